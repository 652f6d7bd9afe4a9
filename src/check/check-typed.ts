import type { CivicAddress } from '../civic/address.js';
import { countryOf } from '../entry/country.js';
import { withCounty } from '../entry/places.js';
import { readTyped } from '../entry/read-typed.js';
import type { TypedAddress } from '../entry/typed.js';
import { isInOtherState } from '../entry/zip-state.js';
import { extraQueriesOf, type WatchedOptions } from './options.js';
import { candidatesElsewhere, formInNamedPlace } from './other-place.js';
import { incomplete, type Outcome, type Similar } from './outcome.js';
import { withNumberProved } from './prove-number.js';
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

export async function checkTyped(typed: TypedAddress, options: WatchedOptions): Promise<Outcome> {
  options.signal?.throwIfAborted();
  const { address: read, rivals, shorter, route, problems } = readTyped(typed);
  if (problems.length) return incomplete(problems);
  const list = options.lookup ? consultList(typed, options, options.onLookUpFailure) : undefined;
  try {
    const { address, hints } = await withCounty(read);
    // A county that the person did not type is shown to them as added.
    const baseline = read.A2 ? address : read;
    const country = countryOf(address.country ?? '');
    const task = { typed, address, baseline, hints, rivals, shorter, route, country };
    const begun = await (read.A2 ? begin(task, options) : beginWithCountyServers(task, options));
    const outcome = await search(begun, options, list);
    if (outcome.kind === 'similar') return await withNamedPlace(outcome, read, options, begun.client.requests);
    if (outcome.kind === 'valid')
      return begun.client.requests > extraQueriesOf(options) ? outcome : await withNumberProved(outcome, options);
    const isUnknown = outcome.kind === 'invalid' || (outcome.kind === 'unavailable' && outcome.isNotCovered);
    const hasWrongState = isUnknown && hints.doubtsZip && (await isInOtherState(address));
    return hasWrongState ? { kind: 'invalid', fields: ['region'], elements: ['A1'] } : outcome;
  } finally {
    list?.cancel();
  }
}
