// The check of a building that the person has settled on: a pick, a suggestion or a stored record.
import { unitValueOf, type CivicAddress, type CivicElement } from '../../civic/address.js';
import { diffAddresses } from '../../civic/diff.js';
import { doorOf } from '../../civic/door.js';
import { omit } from '../../civic/subsets.js';
import { withCounty } from '../../entry/places.js';
import { readTyped } from '../../entry/read-typed.js';
import { searchTyped } from '../check-typed.js';
import { finalVerdict } from '../verdict/final-verdict.js';
import { Inquiry, isNotFound } from './inquiry.js';
import { withLeftOverWords } from '../left-over/left-over.js';
import { otherMeanings } from '../left-over/other-meanings.js';
import { withSpellings, type WatchedOptions } from '../options.js';
import { mapCandidates, type Candidate, type Invalid, type Outcome } from '../outcome.js';
import { formOfBuilding, isFound, suggestsItself, type Settled } from './settled.js';

const FULL_COUNTY_NAME = / (county|parish|borough|census area|municipio|municipality|city)$/i;
const TOWN: CivicElement[] = ['A2', 'A3'];

const ambiguous = (): Invalid => ({ kind: 'invalid', fields: ['street'], elements: [], isAmbiguous: true });

/**
 * Lists often lack the county, or have "Burleigh" for Burleigh County, so it is completed from the place tables. A
 * county that came from the server is left as it is.
 */
async function withFiledCounty({ address, units, mayBeFiledOtherwise }: Settled): Promise<CivicAddress> {
  const needsTable = !address.A2 || (units && !FULL_COUNTY_NAME.test(address.A2));
  return mayBeFiledOtherwise && needsTable ? (await withCounty(address)).address : omit(address);
}

/**
 * The server may split the street or name the town differently, so the building is searched for as if it were typed. If
 * a valid match has turned a word of the street into a unit (the 240 of Lee Road 240), `otherwise` is returned.
 */
async function searchAsText(inquiry: Inquiry, otherwise: Outcome): Promise<Outcome> {
  const { address } = inquiry.settled;
  const options = { ...inquiry.options, maxExtraQueries: inquiry.spare };
  const form = formOfBuilding(address);
  const { outcome, requests } = await searchTyped(form, readTyped(form, doorOf(address)), options);
  inquiry.requests += requests;
  const gainsUnit = (found: Candidate) => unitValueOf(found.address) && !unitValueOf(address);
  if (outcome.kind === 'incomplete' || (outcome.kind === 'valid' && gainsUnit(outcome))) return otherwise;
  // The form had only one town name, so the search cannot notice another municipality or county. Compare those here.
  return mapCandidates(outcome, (found) => {
    const towns = diffAddresses(address, found.address).filter(({ element }) => TOWN.includes(element));
    return { changes: [...found.changes.filter(({ element }) => !TOWN.includes(element)), ...towns] };
  });
}

async function answerFor(inquiry: Inquiry): Promise<Outcome> {
  const { address, fresh, mayBeFiledOtherwise } = inquiry.settled;
  const { first, outcome } = await inquiry.askAsFiled();
  // A server that suggests the very address it was asked cannot tell it from a twin. The exception is a door that was
  // just given: the address may be offered back because that door is questioned.
  const isAboutDoor = isFound(outcome) && fresh;
  if (suggestsItself(outcome, address) && !isAboutDoor) return ambiguous();
  if (isFound(outcome)) return outcome;
  const wasNotFound = outcome.kind === 'invalid' && isNotFound(first);
  if (!mayBeFiledOtherwise) return wasNotFound ? { ...outcome, isAmbiguous: true } : outcome;
  const isOutage = outcome.kind === 'unavailable' && !outcome.isNotCovered;
  // Do not search after an outage or with no queries left. Nor after a validator, which would get the same query again.
  if (isOutage || first.isFromValidator || inquiry.spare < 0) return outcome;
  const searched = await searchAsText(inquiry, outcome);
  return suggestsItself(searched, address) ? ambiguous() : searched;
}

/** Validates exactly this building. Its street is not read again, and it is never offered back as a suggestion. */
export async function checkSettled(settled: Settled, options: WatchedOptions): Promise<Outcome> {
  options.signal?.throwIfAborted();
  const inquiry = new Inquiry({ ...settled, address: await withFiledCounty(settled) }, withSpellings(options));
  try {
    // A stored record has the list's point but not its units, so the list is still asked for those.
    const hasListedFacts = settled.units ?? (settled.point && !settled.mayBeFiledOtherwise);
    if (!hasListedFacts) inquiry.consultList();
    const outcome = await finalVerdict(inquiry, await answerFor(inquiry));
    const { address, fresh } = inquiry.settled;
    // Only a note that was read from the form's text can be questioned. One from the door screen is meant as a note.
    const meanings = fresh?.words && fresh.address.LOC ? await otherMeanings(address, fresh.address.LOC) : [];
    return await withLeftOverWords(outcome, address, meanings, {
      ...inquiry.options,
      maxExtraQueries: inquiry.spare + 1,
    });
  } finally {
    inquiry.end();
  }
}
