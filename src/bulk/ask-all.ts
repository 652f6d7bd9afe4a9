import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Outcome, Unavailable } from '../check/outcome.js';
import type { UnavailableReason } from '../lost/failure.js';

const AT_A_TIME = 4;
/** This many failures in a row are the server's, and no address's. */
const FAILURES_IN_AN_OUTAGE = 8;
/** Between attempts that all fail. After the last, the server is given up. */
const PAUSES_MS = [1000, 2000, 4000, 8000];
/** No short pause mends these. A rate limit has been waited for already. */
const LASTING: UnavailableReason[] = ['bad-options', 'redirect', 'not-lost', 'rate-limited'];

export const isFailure = (outcome: Outcome): outcome is Unavailable =>
  outcome.kind === 'unavailable' && !outcome.isNotCovered;

/** Sheets are often sorted by state. In a random order, one state's broken server cannot look like an outage of all. */
function shuffled<T>(items: T[]): T[] {
  const mixed: T[] = [];
  for (const item of items) {
    const place = randomInt(mixed.length + 1);
    mixed.push(mixed[place] ?? item);
    mixed[place] = item;
  }
  return mixed;
}

/** Asks until the keys run out or the server seems to be down. */
async function attempt(keys: string[], ask: (key: string) => Promise<Outcome>) {
  const waiting = shuffled(keys);
  const failed: string[] = [];
  let failure: Unavailable | undefined;
  let failuresInARow = 0;
  let hasAnswer = false;
  async function work() {
    while (waiting.length && failuresInARow < FAILURES_IN_AN_OUTAGE) {
      const key = waiting.pop() as string;
      const outcome = await ask(key);
      if (isFailure(outcome)) {
        failed.push(key);
        failure = outcome;
        failuresInARow += 1;
      } else if (outcome.kind !== 'incomplete') {
        hasAnswer = true;
        failuresInARow = 0;
      }
    }
  }
  await Promise.all(Array.from({ length: AT_A_TIME }, work));
  return { left: waiting.concat(failed), failure, hasAnswer };
}

/** Asks about every key, a few at a time, and again about those that fail. Resolves to the last failure if it gives up. */
export async function askAll(keys: string[], ask: (key: string) => Promise<Outcome>): Promise<Unavailable | undefined> {
  let waiting = keys;
  for (let fruitless = 0; ; fruitless++) {
    const { left, failure, hasAnswer } = await attempt(waiting, ask);
    if (hasAnswer) fruitless = 0;
    const pause = PAUSES_MS[fruitless];
    if (!failure || pause === undefined || (!hasAnswer && LASTING.includes(failure.reason))) return failure;
    waiting = left;
    await sleep(pause);
  }
}
