import { checkAddress } from '../check/check-address.js';
import { checkConfirmed } from '../check/check-confirmed.js';
import type { Spellings, WatchedOptions } from '../check/options.js';
import type { Outcome, Unavailable } from '../check/outcome.js';
import type { UnavailableReason } from '../lost/failure.js';
import { LOOK_UP_MEDIA_TYPE } from '../lookup/wire.js';
import type { Listener } from '../tables/command/terminal.js';
import type { CheckJob } from './flags.js';
import { createGentleFetch } from './gentle-fetch.js';
import { describeDuration } from './progress.js';
import type { SubscriberQuestion } from './subscriber.js';

export type Ask = (question: SubscriberQuestion) => Promise<Outcome>;

/** A server may answer so to one of our guesses every time, and then no later run would do better. */
const MAY_BE_THE_QUERYS_FAULT: UnavailableReason[] = ['server-error', 'no-verdict', 'too-large'];
const STATUSES_OF_A_BAD_QUERY = [400, 422, 500];

const isOutOfService = ({ reason, status = 0 }: Unavailable) =>
  !MAY_BE_THE_QUERYS_FAULT.includes(reason) && !STATUSES_OF_A_BAD_QUERY.includes(status);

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
  const spellings: Spellings = new Map();
  async function attempt(question: SubscriberQuestion) {
    const failures: Unavailable[] = [];
    let listFailure: string | undefined;
    const options: WatchedOptions = {
      endpoint,
      headers,
      lookup,
      asOf,
      spellings,
      fetch: withListFirst(gentleFetch),
      // The gentle fetch times each request from the moment that it is sent.
      timeout: Infinity,
      onCutShort: (failure) => failures.push(failure),
      onLookUpFailure: ({ message }) => (listFailure = message),
    };
    const outcome = await ('typed' in question
      ? checkAddress(question.typed, options)
      : checkConfirmed(question.confirmed, options));
    return { outcome, failures, listFailure };
  }
  return async (question) => {
    const first = await attempt(question);
    const { kind } = first.outcome;
    const mayDoBetter = kind !== 'unavailable' && (first.failures.length || (first.listFailure && kind !== 'valid'));
    const { outcome, failures, listFailure } = mayDoBetter ? await attempt(question) : first;
    if (listFailure) notice(`Warning: some rows were checked without the address list. ${listFailure}`);
    const outage = failures.find(isOutOfService);
    if (!outage && failures[0] && outcome.kind !== 'unavailable')
      notice(
        `Warning: some rows may lack a suggestion, as the server failed on part of their search. ${failures[0].detail}`,
      );
    return outage ?? outcome;
  };
}
