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
 * Lists often lack the county, or have "Burleigh" for Burleigh County. This completes the county from the place tables,
 * but only for an address from the list or a stored record. An address from the server is left as it is.
 */
async function withFiledCounty({ address, units, mayBeFiledOtherwise }: Settled): Promise<CivicAddress> {
  const needsTable = !address.A2 || (units && !FULL_COUNTY_NAME.test(address.A2));
  return mayBeFiledOtherwise && needsTable ? (await withCounty(address)).address : omit(address);
}

/**
 * The server may write the street or town differently from the list, so this searches for the building as if it had
 * been typed. Returns `otherwise` if the text is incomplete, or if the match gained a unit, as when Lee Road 240 is
 * taken for Lee Road, unit 240.
 */
async function searchAsText(inquiry: Inquiry, otherwise: Outcome): Promise<Outcome> {
  const { address } = inquiry.settled;
  const options = { ...inquiry.options, maxExtraQueries: inquiry.spare };
  const form = formOfBuilding(address);
  const { outcome, requests } = await searchTyped(form, readTyped(form, doorOf(address)), options);
  inquiry.requests += requests;
  const gainsUnit = (found: Candidate) => unitValueOf(found.address) && !unitValueOf(address);
  if (outcome.kind === 'incomplete' || (outcome.kind === 'valid' && gainsUnit(outcome))) return otherwise;
  // The search was given only one town name, so it may miss a change of municipality or county. Compare those here.
  return mapCandidates(outcome, (found) => {
    const towns = diffAddresses(address, found.address).filter(({ element }) => TOWN.includes(element));
    return { changes: [...found.changes.filter(({ element }) => !TOWN.includes(element)), ...towns] };
  });
}

async function answerFor(inquiry: Inquiry): Promise<Outcome> {
  const { address, fresh, mayBeFiledOtherwise } = inquiry.settled;
  const { first, outcome } = await inquiry.askAsFiled();
  // If the server answers by suggesting the address that we sent, it cannot tell that address from a twin. But when the
  // person has just entered a door, our own check may offer the address back, to ask about that door.
  const isAboutDoor = isFound(outcome) && fresh;
  if (suggestsItself(outcome, address) && !isAboutDoor) return ambiguous();
  if (isFound(outcome)) return outcome;
  const wasNotFound = outcome.kind === 'invalid' && isNotFound(first);
  if (!mayBeFiledOtherwise) return wasNotFound ? { ...outcome, isAmbiguous: true } : outcome;
  const isOutage = outcome.kind === 'unavailable' && !outcome.isNotCovered;
  // A search is pointless after an outage, with no queries left, or if a validator answered: a validator is sent no
  // guesses, so it would only get the same query again.
  if (isOutage || first.isFromValidator || inquiry.spare < 0) return outcome;
  const searched = await searchAsText(inquiry, outcome);
  return suggestsItself(searched, address) ? ambiguous() : searched;
}

/**
 * Validates a building that the person has already picked, chosen or stored. If the server only suggests that same
 * address back, the outcome is `invalid` with `isAmbiguous`, so that the person is not asked to choose it again.
 */
export async function checkSettled(settled: Settled, options: WatchedOptions): Promise<Outcome> {
  options.signal?.throwIfAborted();
  const inquiry = new Inquiry({ ...settled, address: await withFiledCounty(settled) }, withSpellings(options));
  try {
    // The look-up is skipped if the building's units and position are already known. A stored record keeps the position
    // but not the units, so it still needs the look-up.
    const hasListedFacts = settled.units ?? (settled.point && !settled.mayBeFiledOtherwise);
    if (!hasListedFacts) inquiry.consultList();
    const outcome = await finalVerdict(inquiry, await answerFor(inquiry));
    const { address, fresh } = inquiry.settled;
    // A note parsed from the form's text may really be a town or a street, so it is looked into. A note entered on the
    // door screen is certainly a note.
    const meanings = fresh?.words && fresh.address.LOC ? await otherMeanings(address, fresh.address.LOC) : [];
    return await withLeftOverWords(outcome, address, meanings, {
      ...inquiry.options,
      maxExtraQueries: inquiry.spare + 1,
    });
  } finally {
    inquiry.end();
  }
}
