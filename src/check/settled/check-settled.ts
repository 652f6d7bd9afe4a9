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

/** Lists often lack the county, or its last word. A county that came from the server is left as it is. */
async function withFiledCounty({ address, units, mayBeFiledOtherwise }: Settled): Promise<CivicAddress> {
  const needsTable = !address.A2 || (units && !FULL_COUNTY_NAME.test(address.A2));
  return mayBeFiledOtherwise && needsTable ? (await withCounty(address)).address : omit(address);
}

/** The server may split the street, or name the place, in another way. No word of the street may become a unit. */
async function searchAsText(inquiry: Inquiry, otherwise: Outcome): Promise<Outcome> {
  const { address } = inquiry.settled;
  const options = { ...inquiry.options, maxExtraQueries: inquiry.spare };
  const form = formOfBuilding(address);
  const { outcome, requests } = await searchTyped(form, readTyped(form, doorOf(address)), options);
  inquiry.requests += requests;
  const gainsUnit = (found: Candidate) => unitValueOf(found.address) && !unitValueOf(address);
  if (outcome.kind === 'incomplete' || (outcome.kind === 'valid' && gainsUnit(outcome))) return otherwise;
  // The text names no municipality beside the postal city, so a search cannot mark that it found another.
  return mapCandidates(outcome, (found) => {
    const towns = diffAddresses(address, found.address).filter(({ element }) => TOWN.includes(element));
    return { changes: [...found.changes.filter(({ element }) => !TOWN.includes(element)), ...towns] };
  });
}

async function answerFor(inquiry: Inquiry): Promise<Outcome> {
  const { address, fresh, mayBeFiledOtherwise } = inquiry.settled;
  const { first, outcome } = await inquiry.askAsFiled();
  // Only a door that the person has just given can make a question of the very address that was asked.
  const isAboutDoor = isFound(outcome) && fresh;
  if (suggestsItself(outcome, address) && !isAboutDoor) return ambiguous();
  if (isFound(outcome)) return outcome;
  const isDenied = outcome.kind === 'invalid' && isNotFound(first);
  if (!mayBeFiledOtherwise) return isDenied ? { ...outcome, isAmbiguous: true } : outcome;
  const isOut = outcome.kind === 'unavailable' && !outcome.isNotCovered;
  // A validator would only be asked the same again.
  if (isOut || first.isFromValidator || inquiry.spare < 0) return outcome;
  const searched = await searchAsText(inquiry, outcome);
  return suggestsItself(searched, address) ? ambiguous() : searched;
}

/** Validates that very building. Its street is sent as it stands, and it is never offered back as a suggestion. */
export async function checkSettled(settled: Settled, options: WatchedOptions): Promise<Outcome> {
  options.signal?.throwIfAborted();
  const inquiry = new Inquiry({ ...settled, address: await withFiledCounty(settled) }, withSpellings(options));
  try {
    // A record keeps the list's point, but not its units.
    const hasListedFacts = settled.units ?? (settled.point && !settled.mayBeFiledOtherwise);
    if (!hasListedFacts) inquiry.consultList();
    const outcome = await finalVerdict(inquiry, await answerFor(inquiry));
    const { address, fresh } = inquiry.settled;
    // Only a note that was read from text is looked into. One from the door screen is never questioned.
    const meanings = fresh?.words && fresh.address.LOC ? await otherMeanings(address, fresh.address.LOC) : [];
    return await withLeftOverWords(outcome, address, meanings, {
      ...inquiry.options,
      maxExtraQueries: inquiry.spare + 1,
    });
  } finally {
    inquiry.end();
  }
}
