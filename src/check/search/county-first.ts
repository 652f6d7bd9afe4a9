// A ZIP may span several counties. A validator ignores the county, so it cannot tell which of them an address is in.
// This file therefore asks the counties' own LoST servers before any validator is asked.
import type { Options } from '../../lost/options.js';
import { extraQueriesOf } from '../options.js';
import { begin, type FirstAnswer, type SearchTask } from './ask.js';
import { isNotCovered, isOutage } from './results.js';

/**
 * True if this county's server knows the house number, exactly or as part of a street's range of numbers. Knowing only
 * the street's name is not enough, since a road may cross the county line.
 */
const hasTheHouse = ({ first: { outcome, accepted } }: FirstAnswer) =>
  accepted.includes('HNO') || (outcome.kind === 'valid' && outcome.precision !== 'area');

/**
 * Sends the first query when the person typed no county. To try the counties' LoST servers before any validator, the
 * queries are marked as guesses, which the proxy never sends to a validator. An unmarked query is the fallback.
 */
export async function beginWithCountyServers(task: SearchTask, options: Options): Promise<FirstAnswer> {
  const { address, hints } = task;
  const others = hints.counties.filter((county) => county !== address.A2);
  if (!others.length || extraQueriesOf(options) <= others.length) return begin(task, options);

  const beginIn = (A2?: string) => begin({ ...task, address: { ...address, A2 } }, options, { isGuess: true });
  const main = await beginIn(address.A2);
  if (!isNotCovered(main.first)) return main;

  const elsewhere = await Promise.all(others.map(beginIn));
  const [holder, secondHolder] = elsewhere.filter(hasTheHouse);
  // If two other counties both have the house, neither is preferred. The search starts from the main county's "not
  // covered" answer, which makes it ask both counties again and offer both addresses.
  const found = secondHolder ? main : (holder ?? elsewhere.find(({ first }) => isOutage(first)));
  const answered = found ?? (await begin(task, options));
  for (const { client } of [main, ...elsewhere])
    if (client !== answered.client) answered.client.requests += client.requests;
  return answered;
}
