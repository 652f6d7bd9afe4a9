// A ZIP may span several counties, and a carrier's validator would pass the address in any of them. So each county's
// own LoST server is asked first.
import type { Options } from '../../lost/options.js';
import { extraQueriesOf } from '../options.js';
import { begin, type FirstAnswer, type SearchTask } from './ask.js';
import { isNotCovered, isOutage } from './results.js';

/**
 * The server knows the house number. Knowing the street's name is not enough, since a road may cross the county line.
 */
const hasTheHouse = ({ first: { outcome, accepted } }: FirstAnswer) =>
  accepted.includes('HNO') || (outcome.kind === 'valid' && outcome.precision !== 'area');

/**
 * Sends the first query when the person typed no county. Each county's query is marked as a guess at first, because the
 * proxy sends no guesses to a validator.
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
  // If two other counties have the house, keep the main county's answer. The search then asks both, and offers both.
  const found = secondHolder ? main : (holder ?? elsewhere.find(({ first }) => isOutage(first)));
  const answered = found ?? (await begin(task, options));
  for (const { client } of [main, ...elsewhere])
    if (client !== answered.client) answered.client.requests += client.requests;
  return answered;
}
