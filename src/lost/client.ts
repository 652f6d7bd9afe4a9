import { readAnswer, type Answer } from './answer.js';
import { withDeadline } from './deadline.js';
import { LostFailure } from './failure.js';
import { LOST_MEDIA_TYPE } from './namespaces.js';
import type { Options } from './options.js';
import { newQueryId } from './query-id.js';
import { extensionAttributes, writeRequest, type LostQuery } from './request.js';
import { postRequest } from './transport.js';

const BAD_REQUEST = 400;
const RETRY_PAUSE_MS = 200;
export const ADDRESS_ERRORS = ['notFound', 'locationInvalid'];
const PASSING_ERRORS = ['internalError', 'serverError', 'serverTimeout'];

/** An answer about the address: a response, or errors that all concern the address or its area. */
export type AddressAnswer = Exclude<Answer, { kind: 'redirect' }>;

/** The queries of one check. */
export class LostClient {
  /** HTTP requests so far, retries included. */
  requests = 0;
  /** The server has sent its own record of an address, which a server need not do. */
  hasSeenCompletion?: boolean;

  constructor(public options: Options) {}

  /** Throws a `LostFailure` when the service fails, and the signal's reason when aborted. */
  ask(query: LostQuery): Promise<AddressAnswer> {
    // Only the first query is repeated, so that retries never multiply a search.
    const isFirst = this.requests === 0;
    return withDeadline(this.options, async (signal) => {
      try {
        return await this.send(query, signal, isFirst);
      } catch (error) {
        if (!(isFirst && error instanceof LostFailure && error.isPassing)) throw error;
        await new Promise((resolve) => setTimeout(resolve, RETRY_PAUSE_MS));
        return this.send(query, signal, isFirst);
      }
    });
  }

  private write(query: LostQuery, id: string): string {
    try {
      return writeRequest(query, id, this.options);
    } catch (error) {
      throw new LostFailure('bad-options', (error as Error).message);
    }
  }

  private async send(query: LostQuery, signal: AbortSignal, isFirst: boolean): Promise<AddressAnswer> {
    const id = newQueryId(query);
    const request = this.write(query, id);
    this.requests += 1;
    // The base schema allows no foreign attribute, so a strict server may refuse the request for that alone.
    const mayAskPlainly = isFirst && extensionAttributes(this.options);
    const askPlainly = () => {
      this.options = { ...this.options, dialect: 'rfc5222' };
      return this.send(query, signal, isFirst);
    };
    let answer: Answer;
    try {
      answer = readAnswer(await postRequest(request, LOST_MEDIA_TYPE, this.options, signal));
    } catch (error) {
      if (mayAskPlainly && error instanceof LostFailure && error.status === BAD_REQUEST) return askPlainly();
      throw error;
    }
    if (answer.kind === 'redirect') {
      throw new LostFailure('redirect', 'The server redirected the query. The proxy can follow it: see allowRedirect.');
    }
    if (answer.kind === 'response') {
      if (answer.usedIds.every((used) => used === id)) return answer;
      throw new LostFailure('mismatched', 'The answer is to another request. Is something caching it?');
    }

    const names = answer.errors.map(({ name }) => name);
    if (answer.note === 'notCovered') return answer;
    if (names.length && names.every((name) => ADDRESS_ERRORS.includes(name))) return answer;
    if (mayAskPlainly && names.includes('badRequest')) return askPlainly();
    const isPassing = names.some((name) => PASSING_ERRORS.includes(name));
    throw new LostFailure('server-error', `The server answered with the LoST error: ${names.join(', ')}.`, {
      isPassing,
      mayBeRefusal: !names.includes('serverTimeout'),
    });
  }
}
