import { setTimeout as sleep } from 'node:timers/promises';
import { withDeadline } from '../lost/deadline.js';
import { LostFailure } from '../lost/failure.js';
import { MAX_ANSWER_BYTES, readBody } from '../lost/read-body.js';

const SECOND_MS = 1000;
const TOO_MANY_REQUESTS = 429;
const LONGEST_OWN_PAUSE_MS = 60_000;
/** A limit that has not lifted after this long is a quota, and is better waited out between two runs. */
const PATIENCE_MS = 15 * 60_000;

/** Retry-After is a number of seconds or a date. NaN if it is neither. */
function requestedPause({ headers }: Response): number {
  const text = headers.get('retry-after') ?? '';
  return /^\d+(\.\d+)?$/.test(text) ? Number(text) * SECOND_MS : Date.parse(text) - Date.now();
}

/** The deadline starts only now, so that waiting for a turn is never taken for a slow server. */
const fetchInTime: typeof fetch = (url, init) =>
  withDeadline({ signal: init?.signal ?? undefined }, async (signal) => {
    const response = await fetch(url, { ...init, signal });
    const bytes = await readBody(response.body, MAX_ANSWER_BYTES, signal);
    if (!bytes) throw new LostFailure('too-large', 'The answer is too large.');
    return new Response(bytes.length ? (bytes as Uint8Array<ArrayBuffer>) : null, response);
  });

/** A `fetch` that sends at most `rate` requests a second. After a 429, every request waits. */
export function createGentleFetch(rate: number, onPause: (milliseconds: number) => void): typeof fetch {
  const gap = rate ? SECOND_MS / rate : 0;
  let nextStart = 0;
  let queue = Promise.resolve();

  const takeTurn = () =>
    (queue = queue.then(async () => {
      // A 429 may put the start off again meanwhile.
      while (performance.now() < nextStart) await sleep(nextStart - performance.now());
      nextStart = performance.now() + gap;
    }));

  return async (url, init) => {
    for (let waited = 0; ;) {
      await takeTurn();
      const response = await fetchInTime(url, init);
      if (response.status !== TOO_MANY_REQUESTS) return response;
      const pause = Math.max(SECOND_MS, requestedPause(response) || Math.min(waited, LONGEST_OWN_PAUSE_MS));
      waited += pause;
      if (waited > PATIENCE_MS) return response;
      nextStart = Math.max(nextStart, performance.now() + pause);
      onPause(pause);
    }
  };
}
