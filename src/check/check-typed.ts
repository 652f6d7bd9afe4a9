// Checks a typed address: reads the form, searches for the building, and then looks into any left-over words.
import { unitValueOf, type CivicAddress } from '../civic/address.js';
import { withoutDoorPart } from '../civic/door.js';
import { isSameBuilding } from '../civic/same-building.js';
import { countryOf } from '../entry/country.js';
import { withCounty } from '../entry/places.js';
import { readTyped, type TypedReadings } from '../entry/read-typed.js';
import type { TypedAddress } from '../entry/typed.js';
import { isInOtherState } from '../entry/zip-state.js';
import type { Building } from '../lookup/building.js';
import { finalVerdict } from './verdict/final-verdict.js';
import { Inquiry } from './settled/inquiry.js';
import { withLeftOverWords } from './left-over/left-over.js';
import { otherMeanings } from './left-over/other-meanings.js';
import { MOST_QUERIES_ABOUT_A_NOTE } from './left-over/other-records.js';
import { extraQueriesOf, withSpellings, type WatchedOptions } from './options.js';
import { incomplete, type Outcome, type Valid } from './outcome.js';
import { begin } from './search/ask.js';
import { beginWithCountyServers } from './search/county-first.js';
import { consultList } from './search/listed.js';
import { search } from './search/search.js';

interface Searched {
  outcome: Outcome;
  /** How many queries were sent. */
  requests: number;
  /**
   * True if the match may really be 110½ where 110 was asked for: the server accepted the address without saying which
   * record it matched, and the list suggests a different one.
   */
  mayHideAdditions?: boolean;
}

/**
 * Whether the list suggests that the server matched more than was asked for. Either the listed building has units and
 * the address names none, or the look-up found only other buildings, such as 110½ for 110.
 */
function isListedOtherwise({ address, units }: Valid, buildings: Building[] = []): boolean {
  const listed = buildings.filter(({ isUnlisted }) => !isUnlisted);
  const lacksUnit = units && !unitValueOf(address);
  return Boolean(lacksUnit) || (listed.length > 0 && !listed.some((each) => isSameBuilding(each.address, address)));
}

/** Searches for the address that was read from `typed`. */
export async function searchTyped(
  typed: TypedAddress,
  readings: TypedReadings,
  options: WatchedOptions,
): Promise<Searched> {
  const { address: read, problems, form, ...others } = readings;
  if (problems.length) return { outcome: incomplete(problems), requests: 0 };
  const list = options.lookup ? consultList(form, options, options.onLookUpFailure) : undefined;
  try {
    const { address, hints } = await withCounty(read);
    // Changes are measured against `baseline`. A county that we filled in is left out of it, so that it shows as added.
    const baseline = read.A2 ? address : read;
    const task = { ...others, typed, address, baseline, hints, country: countryOf(address.country ?? '') };
    const answered = await (read.A2 ? begin(task, options) : beginWithCountyServers(task, options));
    const outcome = await search(answered, options, list);
    const { requests, hasSeenCompletion } = answered.client;
    if (outcome.kind === 'valid') {
      const isWhole = hasSeenCompletion || answered.first.isFromValidator;
      return { outcome, requests, mayHideAdditions: !isWhole && isListedOtherwise(outcome, await list?.within(0)) };
    }
    const isUnknown = outcome.kind === 'invalid' || (outcome.kind === 'unavailable' && outcome.isNotCovered);
    const hasWrongState = isUnknown && hints.isZipSuspect && (await isInOtherState(address));
    return { requests, outcome: hasWrongState ? { kind: 'invalid', fields: ['region'], elements: ['A1'] } : outcome };
  } finally {
    list?.cancel();
  }
}

/**
 * Gives a valid search result the same last step as every other check, `finalVerdict`. Other outcomes are unchanged.
 */
async function settle(
  { outcome: found, requests, mayHideAdditions }: Searched,
  options: WatchedOptions,
): Promise<Searched> {
  if (found.kind !== 'valid') return { outcome: found, requests };
  const inquiry = new Inquiry(found, options, requests);
  // The server may have matched 110½ for 110 without saying so. Asking again with the missing parts blank can reveal
  // that. It costs a query, so it is done only when the list gives a reason to suspect it.
  const needsExactQuery = mayHideAdditions && found.precision === 'address' && inquiry.spare >= 0;
  try {
    const exact = needsExactQuery ? (await inquiry.askExactly()).outcome : undefined;
    const outcome = await finalVerdict(inquiry, exact?.kind === 'valid' ? exact : found);
    return { outcome, requests: inquiry.requests };
  } finally {
    inquiry.end();
  }
}

/** Checks a typed address. If `door` is given, it takes the place of the text in the form's unit field. */
export async function checkTyped(given: TypedAddress, watched: WatchedOptions, door?: CivicAddress): Promise<Outcome> {
  watched.signal?.throwIfAborted();
  const options = withSpellings(watched);
  const typed = door ? { ...given, unit: '' } : given;
  const readings = readTyped(typed, door);
  const { address: read, knownDoor = {}, form } = readings;
  const { LOC: note } = withoutDoorPart(read, knownDoor);
  const meanings = note ? await otherMeanings((await withCounty(read)).address, note, form) : [];

  const allowed = extraQueriesOf(options);
  const forNote = Math.min(meanings.length, MOST_QUERIES_ABOUT_A_NOTE, Math.floor(allowed / 2));
  const forAddress = { ...options, maxExtraQueries: allowed - forNote };
  const { outcome, requests } = await settle(await searchTyped(typed, readings, forAddress), forAddress);
  return withLeftOverWords(outcome, read, meanings, { ...options, maxExtraQueries: allowed + 1 - requests });
}
