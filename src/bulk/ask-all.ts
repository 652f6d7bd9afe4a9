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
const OF_THE_ENDPOINT: (UnavailableReason | undefined)[] = ['network', 'bad-options', 'not-lost'];

export const isFailure = (outcome: Outcome): outcome is Unavailable =>
  outcome.kind === 'unavailable' && !outcome.isNotCovered;

/** Rows that the server fails on may lie together. In a random order, they cannot look like an outage. */
function shuffled<T>(items: T[]): T[] {
  const mixed: T[] = [];
  for (const item of items) {
    const place = randomInt(mixed.length + 1);
    mixed.push(mixed[place] ?? item);
    mixed[place] = item;
  }
  return mixed;
}

/** The rows that one server decides. */
interface Area {
  /** The next to be asked is last. Those that have failed are first. */
  waiting: string[];
  failuresInARow: number;
  answers: number;
  tries: number;
}

function likeliestToAnswer(areas: Area[]): Area | undefined {
  const open = areas.filter(({ waiting }) => waiting.length);
  return open.sort((a, b) => a.failuresInARow - b.failuresInARow || b.answers - a.answers || a.tries - b.tries)[0];
}

/** Asks until the keys run out, or every area that is left seems to be down. */
async function attempt(areas: Area[], ask: (key: string) => Promise<Outcome>) {
  const failed: [Area, string][] = [];
  let failure: Unavailable | undefined;
  let failuresInARow = 0;
  let hasAnswer = false;
  // One area's server may be down while the next is up, unless it is the endpoint itself that fails.
  const isWorthAsking = (area: Area) =>
    failuresInARow < FAILURES_IN_AN_OUTAGE || (!area.failuresInARow && !OF_THE_ENDPOINT.includes(failure?.reason));
  async function work() {
    for (let area = likeliestToAnswer(areas); area && isWorthAsking(area);) {
      const key = area.waiting.pop() as string;
      area.tries += 1;
      const outcome = await ask(key);
      if (isFailure(outcome)) {
        failed.push([area, key]);
        failure = outcome;
        failuresInARow += 1;
        area.failuresInARow += 1;
      } else if (outcome.kind !== 'incomplete') {
        hasAnswer = true;
        failuresInARow = area.failuresInARow = 0;
        area.answers += 1;
      }
      if (area.failuresInARow || !area.waiting.length) area = likeliestToAnswer(areas);
    }
  }
  await Promise.all(Array.from({ length: AT_A_TIME }, work));
  for (const [area, key] of failed) area.waiting.unshift(key);
  return { failure, hasAnswer };
}

/** Asks about every key, a few at a time, and again about those that fail. Resolves to the last failure if it gives up. */
export async function askAll(
  keysByArea: string[][],
  ask: (key: string) => Promise<Outcome>,
): Promise<Unavailable | undefined> {
  const areas = keysByArea.map((keys) => ({ waiting: shuffled(keys), failuresInARow: 0, answers: 0, tries: 0 }));
  for (let fruitless = 0; ; fruitless++) {
    const { failure, hasAnswer } = await attempt(areas, ask);
    if (hasAnswer) fruitless = 0;
    const pause = PAUSES_MS[fruitless];
    if (!failure || pause === undefined || (!hasAnswer && LASTING.includes(failure.reason))) return failure;
    await sleep(pause);
  }
}
