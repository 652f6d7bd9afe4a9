import { Agent, type ClientRequest, type IncomingHttpHeaders } from 'node:http';
import { Agent as SecureAgent } from 'node:https';
import type { SecureContext } from 'node:tls';
import { LOST_MEDIA_TYPE } from '../lost/namespaces.js';
import { MAX_ANSWER_BYTES } from '../lost/read-body.js';
import { TunnellingAgent, askEgress, senderFor, type Egress } from './egress.js';
import { answerTooLarge, badGateway, gatewayTimeout, type Refusal } from './refusal.js';

export interface UpstreamAnswer {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

const DROPPED = ['ECONNRESET', 'EPIPE'];
/** An idle connection is closed before a server is likely to close it. */
const KEPT = { keepAlive: true, timeout: 4000 };

/** Keep-alive connections to LoST servers. `patience` is the most that opening a tunnel may take. */
export function createConnections(secureContext: SecureContext, egress: Egress | undefined, patience: number) {
  // Stated, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn verification off.
  const tls = { ...KEPT, secureContext, rejectUnauthorized: true };
  const plain = new Agent(KEPT);
  const secure = egress ? new TunnellingAgent(egress, patience, tls) : new SecureAgent(tls);

  function open(url: URL, headers: Record<string, string>): ClientRequest {
    const isSecure = url.protocol === 'https:';
    if (isSecure || !egress) return senderFor(url)(url, { method: 'POST', headers, agent: isSecure ? secure : plain });
    // Egress proxies seldom allow a tunnel to port 80, so plain HTTP is handed to them whole.
    const agent = egress.url.protocol === 'http:' && plain;
    const path = url.origin + url.pathname + url.search;
    return askEgress(egress, secureContext, url.host, { method: 'POST', path, headers, agent });
  }

  /** The whole answer, or a `Refusal`. `deadline` is on the clock of `performance.now`. */
  function post(url: URL, extra: Record<string, string>, body: Uint8Array, deadline: number): Promise<UpstreamAnswer> {
    return new Promise((resolve, reject) => {
      const request = open(url, {
        accept: LOST_MEDIA_TYPE,
        'accept-encoding': 'identity',
        'cache-control': 'no-cache',
        ...extra,
        'content-type': LOST_MEDIA_TYPE,
        'content-length': String(body.length),
      });
      let progress: 'waiting' | 'reading' | 'failed' = 'waiting';
      function fail(refusal: Refusal) {
        progress = 'failed';
        clearTimeout(timer);
        reject(refusal);
        request.destroy();
      }
      const timer = setTimeout(() => fail(gatewayTimeout(url)), Math.max(0, deadline - performance.now()));

      function hearError({ code = 'error' }: NodeJS.ErrnoException) {
        if (progress !== 'waiting' || !request.reusedSocket || !DROPPED.includes(code)) {
          return fail(badGateway(progress === 'reading' ? 'upstream-cut-off' : 'upstream-down', url, code));
        }
        // The server may have closed an idle connection just as it was taken up again.
        clearTimeout(timer);
        resolve(post(url, extra, body, deadline));
      }

      request.on('error', hearError).end(body);
      request.on('response', (response) => {
        progress = 'reading';
        const chunks: Buffer[] = [];
        let size = 0;
        response.on('error', hearError);
        response.on('data', (chunk: Buffer) =>
          (size += chunk.length) > MAX_ANSWER_BYTES ? fail(answerTooLarge(url)) : chunks.push(chunk),
        );
        response.on('end', () => {
          clearTimeout(timer);
          resolve({ status: response.statusCode ?? 0, headers: response.headers, body: Buffer.concat(chunks) });
        });
      });
    });
  }

  return { post, close: () => [plain, secure].forEach((agent) => agent.destroy()) };
}

export type Connections = ReturnType<typeof createConnections>;
