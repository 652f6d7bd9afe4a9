import { readBody } from '../lost/read-body.js';
import type { Incoming } from './exchange.js';
import type { Reply } from './reply.js';
import { MAX_REQUEST_BYTES, cutOff, tooLarge, tooSlow } from './refusal.js';

export function fromWeb(request: Request, peer: string | undefined): Incoming {
  const { method, headers, url } = request;
  const { host, protocol } = new URL(url);
  return {
    method,
    peer,
    host: headers.get('host') ?? host,
    isSecure: protocol === 'https:',
    header: (name) => headers.get(name) ?? undefined,
    toRequest: () => new Request(url, { method, headers }),
    async read(timeout) {
      const signal = AbortSignal.timeout(timeout);
      const bytes = await readBody(request.body, MAX_REQUEST_BYTES, signal).catch(() => {
        throw signal.aborted ? tooSlow() : cutOff();
      });
      if (!bytes) throw tooLarge();
      return bytes;
    },
  };
}

export const toWeb = ({ body, ...init }: Reply): Response => new Response(body as BodyInit | undefined, init);
