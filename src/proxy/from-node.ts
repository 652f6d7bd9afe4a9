import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Incoming } from './exchange.js';
import type { Reply } from './reply.js';
import { isLookUp } from './look-up.js';
import { parseUrl } from './options.js';
import { MAX_REQUEST_BYTES, Refusal, cutOff, tooLarge, tooSlow } from './refusal.js';

/** What Express and its body parsers add. */
type NodeRequest = IncomingMessage & { body?: unknown; originalUrl?: string };

function alreadyRead({ body: given, headers }: NodeRequest): Uint8Array {
  const isParsed = isLookUp(headers['content-type']) && typeof given === 'object' && !(given instanceof Uint8Array);
  const body = isParsed ? JSON.stringify(given) : given;
  if (typeof body !== 'string' && !(body instanceof Uint8Array)) {
    throw new Refusal(400, 'bad-request', 'A body parser took the XML for something else. Mount the proxy before it.');
  }
  const bytes = Buffer.from(body);
  if (bytes.length > MAX_REQUEST_BYTES) throw tooLarge();
  return bytes;
}

function readStream(request: NodeRequest, timeout: number): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    if (request.destroyed) return reject(cutOff());
    const chunks: Buffer[] = [];
    let size = 0;
    const fail = (refusal: Refusal) => {
      clearTimeout(timer);
      request.off('data', collect);
      reject(refusal);
    };
    const collect = (chunk: Buffer) =>
      (size += chunk.length) > MAX_REQUEST_BYTES ? fail(tooLarge()) : chunks.push(chunk);
    const timer = setTimeout(() => fail(tooSlow()), timeout);
    request.on('data', collect);
    request.on('error', () => fail(cutOff()));
    request.on('end', () => {
      clearTimeout(timer);
      resolve(Buffer.concat(chunks));
    });
  });
}

export function fromNode(request: NodeRequest): Incoming {
  const { method = '', headers, socket } = request;
  const isSecure = 'encrypted' in socket;
  const header = (name: string) => headers[name]?.toString();
  return {
    method,
    peer: socket.remoteAddress,
    host: headers.host,
    isSecure,
    header,
    read: async (timeout) => (request.readableEnded ? alreadyRead(request) : readStream(request, timeout)),
    toRequest() {
      const url = parseUrl(`${isSecure ? 'https' : 'http'}://${headers.host}${request.originalUrl ?? request.url}`);
      const names = Object.keys(headers).filter((name) => !name.startsWith(':'));
      return new Request(url ?? 'http://localhost/', {
        method,
        headers: names.map((name): [string, string] => [name, header(name) ?? '']),
      });
    },
  };
}

function sendToNode({ status, headers, body }: Reply, response: ServerResponse): void {
  if (response.headersSent) return;
  // Closing spares us the rest of a body that was refused unread.
  if (!response.req.complete) response.setHeader('connection', 'close');
  if (body !== undefined) response.setHeader('content-length', Buffer.byteLength(body));
  response.writeHead(status, headers).end(body);
}

export const listenerOf =
  (handle: (incoming: Incoming) => Promise<Reply>) =>
  (request: IncomingMessage, response: ServerResponse): void => {
    handle(fromNode(request))
      .then((reply) => sendToNode(reply, response))
      .catch(() => response.destroy());
  };
