import { unitValueOf, type CivicAddress } from '../civic/address.js';
import { isSameBuilding } from '../civic/same-building.js';
import { countryOf } from '../entry/country.js';
import { withCounty } from '../entry/places.js';
import { readTyped } from '../entry/read-typed.js';
import type { TypedAddress } from '../entry/typed.js';
import { isInOtherState } from '../entry/zip-state.js';
import type { Building } from '../lookup/building.js';
import { finalVerdict } from './final-verdict.js';
import { Inquiry } from './inquiry.js';
import { extraQueriesOf, type WatchedOptions } from './options.js';
import { candidatesElsewhere, formInNamedPlace } from './other-place.js';
import { incomplete, type Outcome, type Similar, type Valid } from './outcome.js';
import { begin } from './search/ask.js';
import { beginWithCountyServers } from './search/county-first.js';
import { consultList } from './search/listed.js';
import { search } from './search/search.js';

/** Where the note names another place, the address there is offered too. */
async function withNamedPlace(
  outcome: Similar,
  read: CivicAddress,
  options: WatchedOptions,
  spent: number,
): Promise<Similar> {
  const [form] = outcome.candidates.flatMap((candidate) => formInNamedPlace(read, candidate) ?? []);
  const maxExtraQueries = extraQueriesOf(options) - spent;
  if (!form || maxExtraQueries < 0) return outcome;
  const elsewhere = candidatesElsewhere(await checkTyped(form, { ...options, maxExtraQueries }), read);
  return { ...outcome, candidates: [...outcome.candidates, ...elsewhere] };
}

interface Searched {
  outcome: Outcome;
  /** How many queries it took. */
  requests: number;
  /** The server found it valid without sending its record, and the list hints that the match was 110½ for 110. */
  mayHideAdditions?: boolean;
}

/** The list has buildings that fit, and this address, as it stands, is none of them. */
function isListedOtherwise({ address, units }: Valid, buildings: Building[] = []): boolean {
  const listed = buildings.filter(({ isUnlisted }) => !isUnlisted);
  const lacksUnit = units && !unitValueOf(address);
  return Boolean(lacksUnit) || (listed.length > 0 && !listed.some((each) => isSameBuilding(each.address, address)));
}

/** Reads the form, and searches for its address. A `door` that is already known stands in for the unit field. */
export async function searchTyped(form: TypedAddress, options: WatchedOptions, door?: CivicAddress): Promise<Searched> {
  options.signal?.throwIfAborted();
  const typed = door ? { ...form, unit: '' } : form;
  const { address: read, problems, ...readings } = readTyped(typed, door);
  if (problems.length) return { outcome: incomplete(problems), requests: 0 };
  const list = options.lookup ? consultList(typed, options, options.onLookUpFailure) : undefined;
  try {
    const { address, hints } = await withCounty(read);
    // A county that the person did not type is shown to them as added.
    const baseline = read.A2 ? address : read;
    const task = { ...readings, typed, address, baseline, hints, country: countryOf(address.country ?? '') };
    const begun = await (read.A2 ? begin(task, options) : beginWithCountyServers(task, options));
    const outcome = await search(begun, options, list);
    const { requests, hasSeenCompletion } = begun.client;
    if (outcome.kind === 'valid') {
      const isWhole = hasSeenCompletion || begun.first.isFromValidator;
      return { outcome, requests, mayHideAdditions: !isWhole && isListedOtherwise(outcome, await list?.within(0)) };
    }
    if (outcome.kind === 'similar')
      return { requests, outcome: await withNamedPlace(outcome, read, options, requests) };
    const isUnknown = outcome.kind === 'invalid' || (outcome.kind === 'unavailable' && outcome.isNotCovered);
    const hasWrongState = isUnknown && hints.doubtsZip && (await isInOtherState(address));
    return { requests, outcome: hasWrongState ? { kind: 'invalid', fields: ['region'], elements: ['A1'] } : outcome };
  } finally {
    list?.cancel();
  }
}

/** Searches for the form's address, and then treats what it found as a settled building. */
export async function checkTyped(form: TypedAddress, options: WatchedOptions, door?: CivicAddress): Promise<Outcome> {
  const { outcome: found, requests, mayHideAdditions } = await searchTyped(form, options, door);
  if (found.kind !== 'valid') return found;
  const inquiry = new Inquiry(found, options, requests);
  // Any other answer is the one that the exact query would get, so it is not asked for again.
  const needsExactQuery = mayHideAdditions && found.precision === 'address' && inquiry.spare >= 0;
  try {
    const exact = needsExactQuery ? (await inquiry.askExactly()).outcome : undefined;
    return await finalVerdict(inquiry, exact?.kind === 'valid' ? exact : found);
  } finally {
    inquiry.end();
  }
}
