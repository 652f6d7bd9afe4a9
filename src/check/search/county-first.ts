// Where a ZIP spans counties, their own servers are asked before a validator, which would pass any county.
import type { Options } from '../../lost/options.js';
import { extraQueriesOf } from '../options.js';
import { begin, type FirstAnswer, type SearchTask } from './ask.js';
import { isNotCovered, isOutage } from './results.js';

/** A road may cross the county line, so it is not enough that the server knows the street. */
const hasTheHouse = ({ first: { outcome, accepted } }: FirstAnswer) =>
  accepted.includes('HNO') || (outcome.kind === 'valid' && outcome.precision !== 'area');

/** For a county that was not typed. The proxy keeps guesses from validators, so each county is first asked as one. */
export async function beginWithCountyServers(task: SearchTask, options: Options): Promise<FirstAnswer> {
  const { address, hints } = task;
  const others = hints.counties.filter((county) => county !== address.A2);
  if (!others.length || extraQueriesOf(options) <= others.length) return begin(task, options);

  const beginIn = (A2?: string) => begin({ ...task, address: { ...address, A2 } }, options, { isGuess: true });
  const main = await beginIn(address.A2);
  if (!isNotCovered(main.first)) return main;

  const elsewhere = await Promise.all(others.map(beginIn));
  const [holder, rival] = elsewhere.filter(hasTheHouse);
  // From the main county, the search goes on to both rivals and lets the person choose.
  const found = rival ? main : (holder ?? elsewhere.find(({ first }) => isOutage(first)));
  const answered = found ?? (await begin(task, options));
  for (const { client } of [main, ...elsewhere])
    if (client !== answered.client) answered.client.requests += client.requests;
  return answered;
}
