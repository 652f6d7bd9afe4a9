import type { SecureContext } from 'node:tls';
import { Agent, type Dispatcher } from 'undici';
import { LOST_MEDIA_TYPE } from '../lost/namespaces.js';
import { MAX_ANSWER_BYTES } from '../lost/read-body.js';
import { Refusal } from './refusal.js';

export interface UpstreamAnswer {
  status: number;
  headers: Record<string, string | string[] | undefined>;
  body: Buffer;
}

const DROPPED = ['UND_ERR_SOCKET', 'ECONNRESET', 'EPIPE'];

export const badGateway = (outcome: string, url: URL, cause: string): Refusal =>
  new Refusal(502, outcome, 'The LoST server gave no usable answer.', { log: { upstream: url.host, cause } });

export const gatewayTimeout = (url: URL): Refusal =>
  new Refusal(504, 'upstream-timeout', 'The LoST server did not answer in time.', { log: { upstream: url.host } });

/** Keep-alive connections to LoST servers. undici takes much less time a request than node:http. */
export function createConnections(secureContext: SecureContext) {
  // Stated, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn verification off.
  const agent = new Agent({ connect: { secureContext, rejectUnauthorized: true }, allowH2: false });

  /** The whole answer, or a `Refusal`. `deadline` is on the clock of `performance.now`. */
  function post(
    url: URL,
    extra: Record<string, string>,
    body: Uint8Array,
    deadline: number,
    isRepeat = false,
  ): Promise<UpstreamAnswer> {
    return new Promise((resolve, reject) => {
      let request: Dispatcher.DispatchController | undefined;
      let head: Omit<UpstreamAnswer, 'body'> | undefined;
      let failure: Refusal | undefined;
      const chunks: Buffer[] = [];
      let size = 0;
      const fail = (refusal: Refusal) => {
        if (failure) return;
        clearTimeout(timer);
        reject((failure = refusal));
        request?.abort(refusal);
      };
      const timer = setTimeout(() => fail(gatewayTimeout(url)), Math.max(0, deadline - performance.now()));

      const headers = {
        accept: LOST_MEDIA_TYPE,
        'cache-control': 'no-cache',
        ...extra,
        'content-type': LOST_MEDIA_TYPE,
      };
      agent.dispatch(
        { origin: url.origin, path: url.pathname + url.search, method: 'POST', headers, body },
        {
          onRequestStart: (controller) => (failure ? controller.abort(failure) : (request = controller)),
          onResponseStart: (_, status, received) => (head = { status, headers: received }),
          onResponseData(_, chunk) {
            size += chunk.length;
            if (size > MAX_ANSWER_BYTES) fail(badGateway('upstream-too-large', url, 'over 2 MB'));
            else chunks.push(chunk);
          },
          onResponseEnd() {
            clearTimeout(timer);
            resolve({ status: 0, headers: {}, ...head, body: Buffer.concat(chunks) });
          },
          onResponseError(_, { code = 'error' }: NodeJS.ErrnoException) {
            if (failure || head || isRepeat || !DROPPED.includes(code))
              return fail(badGateway(head ? 'upstream-cut-off' : 'upstream-down', url, code));
            // The server may have closed an idle connection just as it was taken up again.
            clearTimeout(timer);
            resolve(post(url, extra, body, deadline, true));
          },
        },
      );
    });
  }

  return { post, close: () => void agent.destroy() };
}

export type Connections = ReturnType<typeof createConnections>;
