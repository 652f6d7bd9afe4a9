// Whether what a server sent can be passed on.
import { brotliDecompressSync, inflateRawSync, unzipSync } from 'node:zlib';
import { MAX_ANSWER_BYTES } from '../lost/read-body.js';
import { wellFormed } from '../lost/well-formed.js';
import { decodeXml } from '../lost/xml.js';
import type { UpstreamAnswer } from './connections.js';
import { Refusal, answerTooLarge, badGateway, upstreamRateLimited } from './refusal.js';

const LIMIT = { maxOutputLength: MAX_ANSWER_BYTES };
/** The low half of the first byte of a zlib stream. Some servers send `deflate` without that wrapping. */
const ZLIB_METHOD = 8;
const DECODERS: Record<string, ((body: Buffer) => Buffer) | undefined> = {
  identity: (body) => body,
  gzip: (body) => unzipSync(body, LIMIT),
  'x-gzip': (body) => unzipSync(body, LIMIT),
  deflate: (body) => ((body[0] ?? 0) % 16 === ZLIB_METHOD ? unzipSync : inflateRawSync)(body, LIMIT),
  br: (body) => brotliDecompressSync(body, LIMIT),
};
const HEAD_BYTES = 8192;
const PROLOG = /<\?[^]*?\?>|<!--[^]*?-->/g;
const LOST_ROOT = /^[^<]*<([\w.-]+:)?(findServiceResponse|errors|redirect)[\s/>]/;

/** We ask for no compression, and a gateway may compress all the same. */
export function decompressed(answer: UpstreamAnswer, url: URL): UpstreamAnswer {
  const encoding = answer.headers['content-encoding']?.trim().toLowerCase();
  if (!encoding || !answer.body.length || answer.status >= 300) return answer;
  const decode = DECODERS[encoding];
  if (!decode) throw badGateway('upstream-error', url, 'an unknown Content-Encoding');
  try {
    return { ...answer, body: decode(answer.body) };
  } catch (error) {
    const isTooLarge = (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    throw isTooLarge ? answerTooLarge(url) : badGateway('upstream-cut-off', url, `damaged ${encoding}`);
  }
}

/** By its root element alone, which is quick. Without the zeros, UTF-16 reads as ASCII does. */
const isLost = (body: Buffer) =>
  LOST_ROOT.test(body.toString('latin1', 0, HEAD_BYTES).replaceAll('\0', '').replace(PROLOG, ''));

function isWholeXml(body: Uint8Array): boolean {
  try {
    return Boolean(wellFormed(decodeXml(body)));
  } catch {
    return false;
  }
}

/** Throws a `Refusal` for anything but a whole LoST answer. */
export function expectLost({ status, headers, body }: UpstreamAnswer, url: URL): void {
  // These two are passed on as they are. After 429 the widget stops asking, and after 400 it asks in plain RFC 5222.
  if (status === 429) throw upstreamRateLimited(url.host, headers['retry-after']);
  if (status === 400)
    throw new Refusal(status, 'upstream-error', 'The LoST server refused the query.', {
      log: { upstream: url.host, cause: 'HTTP 400' },
    });
  if (status < 200 || status > 299) throw badGateway('upstream-error', url, `HTTP ${status}`);
  if (!body.length) throw badGateway('upstream-error', url, 'an empty answer');
  if (!isLost(body)) throw badGateway('upstream-error', url, 'not a LoST answer');
  // Without a length or chunks, a dropped connection looks like the end of the answer.
  const isFramed = headers['content-length'] ?? headers['transfer-encoding'];
  if (!isFramed && !isWholeXml(body)) throw badGateway('upstream-cut-off', url, 'connection closed');
}
