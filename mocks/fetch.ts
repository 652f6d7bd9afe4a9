import { getResponse } from 'msw';
import { lostHandlers, type MockOptions } from './index.js';

/** The handlers as a `fetch`. It needs no service worker, so it works from any path and over plain HTTP. */
export function mockFetch(options: MockOptions = {}): typeof fetch {
  const handlers = lostHandlers(options);
  return async (input, init) =>
    (await getResponse(handlers, new Request(input, init))) ?? new Response(null, { status: 404 });
}
