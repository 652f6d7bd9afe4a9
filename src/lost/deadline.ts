import { LostFailure } from './failure.js';
import type { Options } from './options.js';

const DEFAULT_TIMEOUT_MS = 10_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Settles in time even if `work` ignores its signal, as a portal's own `fetch` or `headers` may. */
export async function withDeadline<T>(
  { signal, timeout }: Pick<Options, 'signal' | 'timeout'>,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  signal?.throwIfAborted();
  const limit = Math.min(timeout ?? DEFAULT_TIMEOUT_MS, LONGEST_TIMER_MS);
  const controller = new AbortController();
  const stopped = new Promise<never>((_, reject) => {
    controller.signal.onabort = () => reject(controller.signal.reason);
  });
  const abort = () => controller.abort(signal?.reason);
  const timer = setTimeout(() => controller.abort(new LostFailure('timeout', `No answer in ${limit} ms.`)), limit);
  signal?.addEventListener('abort', abort);
  try {
    return await Promise.race([stopped, work(controller.signal)]);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }
}
