// The command's POST /verify, for portals in any language.
import { createHash, timingSafeEqual } from 'node:crypto';
import type { Exchange, Incoming } from './exchange.js';
import type { Handled, Reply } from './reply.js';
import { Refusal } from './refusal.js';
import { VERIFY_OPTION_NAMES, readVerifyOptions, type VerifyOptions } from './verify-options.js';
import { createVerify } from './verify.js';

/** Digests have one length, so the time of a comparison says nothing of the secret. */
const digest = (text: string) => createHash('sha256').update(text).digest();

function carriesSecret(incoming: Incoming, secret: string | undefined): boolean {
  const [, given] = /^Bearer +(\S.*)$/i.exec(incoming.header('authorization') ?? '') ?? [];
  return Boolean(secret && given && timingSafeEqual(digest(given), digest(secret)));
}

function readVerifyBody(bytes: Uint8Array): { record: unknown; options: VerifyOptions } {
  const bad = (message: string) => new Refusal(400, 'bad-request', message);
  let body: Record<string, unknown>;
  try {
    body = Object(JSON.parse(new TextDecoder().decode(bytes))) as typeof body;
  } catch {
    throw bad('The body must be JSON.');
  }
  const { record, ...options } = body;
  const known: string[] = ['record', ...VERIFY_OPTION_NAMES];
  // A misspelt "noticeId" would let a record through without its notice.
  if (Object.keys(options).some((name) => !known.includes(name)))
    throw bad(`The body may only have these members: ${known.join(', ')}.`);
  try {
    return { record, options: readVerifyOptions(options) };
  } catch (error) {
    throw bad((error as Error).message);
  }
}

export function verifyRoute(exchange: Exchange, secret?: string): (incoming: Incoming) => Promise<Reply> {
  const verify = createVerify(exchange);

  async function answer(incoming: Incoming): Promise<Handled> {
    if (incoming.header('origin') !== undefined)
      throw new Refusal(403, 'origin-refused', "Only the portal's server may verify a record.");
    if (incoming.method !== 'POST') throw new Refusal(405, 'bad-method', 'Use POST.', { headers: { allow: 'POST' } });
    if (!carriesSecret(incoming, secret)) await exchange.countRequest(incoming, 'query');
    const { record, options } = readVerifyBody(await exchange.readBody(incoming));
    const result = await verify(record, options);
    return {
      status: 200,
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(result),
      log: result.isAccepted ? { outcome: 'verified' } : { outcome: 'not-verified', cause: result.reason },
    };
  }

  return (incoming) => exchange.respond(incoming, answer);
}
