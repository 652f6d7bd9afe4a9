import { checkAddress } from '../check/check-address.js';
import type { WatchedOptions } from '../check/options.js';
import type { Outcome } from '../check/outcome.js';
import { validateAddress } from '../check/validate-address.js';
import { LOOK_UP_MEDIA_TYPE } from '../lookup/wire.js';
import type { Listener } from '../tables/command/terminal.js';
import type { CheckJob } from './flags.js';
import { createGentleFetch } from './gentle-fetch.js';
import { describeDuration } from './progress.js';
import type { SubscriberQuestion } from './subscriber.js';

export type Ask = (question: SubscriberQuestion) => Promise<Outcome>;

/** A check waits only a moment for the list, as suits a person. Here its answer comes first, however long it was held up. */
function withListFirst(send: typeof fetch): typeof fetch {
  let lookUp: Promise<unknown> | undefined;
  return async (url, init) => {
    const isLookUp = new Headers(init?.headers).get('content-type') === LOOK_UP_MEDIA_TYPE;
    if (lookUp) await lookUp;
    const response = send(url, init);
    if (isLookUp) lookUp = response.catch(() => {});
    return response;
  };
}

export function createAsk({ endpoint, rate, headers, lookup, asOf }: CheckJob, { notice, progress }: Listener): Ask {
  const gentleFetch = createGentleFetch(rate, (pause) => {
    notice('The server is limiting queries (HTTP 429), so the check waits for it now and then.');
    progress(`Waiting ${describeDuration(pause)} for the server's rate limit`);
  });
  return (question) => {
    const options: WatchedOptions = {
      endpoint,
      headers,
      lookup,
      asOf,
      fetch: withListFirst(gentleFetch),
      // The gentle fetch times each request from the moment that it is sent.
      timeout: Infinity,
      onLookUpFailure: ({ message }) => notice(`Warning: some rows were checked without the address list. ${message}`),
    };
    return 'typed' in question
      ? checkAddress(question.typed, options)
      : validateAddress(question.confirmed, { ...options, asConfirmed: true });
  };
}
