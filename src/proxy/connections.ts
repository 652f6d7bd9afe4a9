import http from 'node:http';
import https from 'node:https';
import type { SecureContext } from 'node:tls';
import { LOST_MEDIA_TYPE } from '../lost/namespaces.js';
import { MAX_ANSWER_BYTES } from '../lost/read-body.js';
import { Refusal } from './refusal.js';

export interface UpstreamAnswer {
  status: number;
  headers: http.IncomingHttpHeaders;
  body: Buffer;
}

const IDLE_MS = 30_000;

export const badGateway = (outcome: string, url: URL, cause: string): Refusal =>
  new Refusal(502, outcome, 'The LoST server gave no usable answer.', { log: { upstream: url.host, cause } });

export const gatewayTimeout = (url: URL): Refusal =>
  new Refusal(504, 'upstream-timeout', 'The LoST server did not answer in time.', { log: { upstream: url.host } });

/** Keep-alive connections to LoST servers. */
export function createConnections(secureContext: SecureContext) {
  const pooling = { keepAlive: true, timeout: IDLE_MS };
  const plain = new http.Agent(pooling);
  // Stated, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn verification off.
  const secure = new https.Agent({ ...pooling, secureContext, rejectUnauthorized: true });

  /** The whole answer, or a `Refusal`. `deadline` is on the clock of `performance.now`. */
  function post(url: URL, extra: Record<string, string>, body: Uint8Array, deadline: number): Promise<UpstreamAnswer> {
    return new Promise((resolve, reject) => {
      const headers = {
        accept: LOST_MEDIA_TYPE,
        'cache-control': 'no-cache',
        ...extra,
        'content-type': LOST_MEDIA_TYPE,
        'content-length': body.length,
      };
      const [client, agent] = url.protocol === 'https:' ? [https, secure] : [http, plain];
      const request = client.request(url, { method: 'POST', headers, agent });
      let isOpen = true;
      let isAnswering = false;
      const settle = (how: () => void) => {
        if (!isOpen) return;
        isOpen = false;
        clearTimeout(timer);
        how();
      };
      const fail = (refusal: Refusal) =>
        settle(() => {
          reject(refusal);
          request.destroy();
        });
      const timer = setTimeout(() => fail(gatewayTimeout(url)), Math.max(0, deadline - performance.now()));

      request.on('error', ({ code = 'error' }: NodeJS.ErrnoException) => {
        // The server closed an idle connection just as it was taken up again.
        const wasStale = request.reusedSocket && !isAnswering && (code === 'ECONNRESET' || code === 'EPIPE');
        if (wasStale) settle(() => resolve(post(url, extra, body, deadline)));
        else fail(badGateway('upstream-down', url, code));
      });
      request.on('response', (response) => {
        isAnswering = true;
        const chunks: Buffer[] = [];
        let size = 0;
        response.on('data', (chunk: Buffer) => {
          size += chunk.length;
          if (size > MAX_ANSWER_BYTES) fail(badGateway('upstream-too-large', url, 'over 2 MB'));
          else chunks.push(chunk);
        });
        response.on('error', () => fail(badGateway('upstream-cut-off', url, 'connection closed')));
        response.on('end', () =>
          settle(() =>
            resolve({ status: response.statusCode ?? 0, headers: response.headers, body: Buffer.concat(chunks) }),
          ),
        );
      });
      request.end(body);
    });
  }

  return {
    post,
    close() {
      plain.destroy();
      secure.destroy();
    },
  };
}

export type Connections = ReturnType<typeof createConnections>;
