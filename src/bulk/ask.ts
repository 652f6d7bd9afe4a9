import { checkAddress } from '../check/check-address.js';
import type { Spellings, WatchedOptions } from '../check/options.js';
import type { Outcome, Unavailable } from '../check/outcome.js';
import { recheck, type Rechecked } from '../check/recheck/recheck.js';
import { LostFailure, type UnavailableReason } from '../lost/failure.js';
import { LOOK_UP_MEDIA_TYPE } from '../lookup/wire.js';
import type { Listener } from '../tables/command/terminal.js';
import { createAskAround } from './ask-around.js';
import type { CheckJob } from './flags.js';
import { createGentleFetch } from './gentle-fetch.js';
import { describeDuration } from './progress.js';
import type { StoredQuestion, SubscriberQuestion } from './subscriber.js';

/** `source` is the first server that answered. */
export type Answer = Rechecked & { source?: string };
export type Ask = (question: SubscriberQuestion) => Promise<Answer>;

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

const plainly = (outcome: Outcome): Answer => ({ outcome, asStored: outcome });

const withoutList = ({ reason, message }: LostFailure): Answer =>
  plainly({ kind: 'unavailable', reason, detail: `The address list failed. ${message}` });

export function createAsk({ endpoint, rate, headers, lookup, asOf }: CheckJob, { notice, progress }: Listener): Ask {
  const gentleFetch = createGentleFetch(rate, (pause) => {
    notice('The server is limiting queries (HTTP 429), so the check waits for it now and then.');
    progress(`Waiting ${describeDuration(pause)} for the server's rate limit`);
  });
  const spellings: Spellings = new Map();
  const { askAround, sayWhatIsUnnoticed } = createAskAround(notice);

  async function askAboutRecord(stored: StoredQuestion, options: WatchedOptions): Promise<Answer> {
    try {
      await sayWhatIsUnnoticed(stored, options);
      return await recheck(stored, (point, country) => askAround(point, country, options), options);
    } catch (error) {
      if (error instanceof LostFailure) return withoutList(error);
      throw error;
    }
  }

  async function attempt(question: SubscriberQuestion) {
    const failures: Unavailable[] = [];
    let listFailure: LostFailure | undefined;
    let source: string | undefined;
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
      onLookUpFailure: (failure) => (listFailure = failure),
      onSource: (name) => (source ??= name),
    };
    const answer =
      'typed' in question
        ? plainly(await checkAddress(question.typed, options))
        : await askAboutRecord(question.stored, options);
    return { answer: { ...answer, source }, failures, listFailure };
  }

  return async (question) => {
    const first = await attempt(question);
    const { kind } = first.answer.outcome;
    const mayDoBetter = kind !== 'unavailable' && (first.failures.length || (first.listFailure && kind !== 'valid'));
    const { answer, failures, listFailure } = mayDoBetter ? await attempt(question) : first;
    // A record that was renewed while the list was down would pass for one whose point had been compared.
    if ('stored' in question && question.stored.point && listFailure && listFailure.reason !== 'bad-options')
      return withoutList(listFailure);
    if (listFailure) notice(`Warning: some rows were checked without the address list. ${listFailure.message}`);
    const outage = failures.find(isOutOfService);
    if (!outage && failures[0] && answer.outcome.kind !== 'unavailable')
      notice(
        `Warning: some rows may lack a suggestion, as the server failed on part of their search. ${failures[0].detail}`,
      );
    return outage ? plainly(outage) : answer;
  };
}
