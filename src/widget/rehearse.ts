import type { Candidate, Outcome } from '../check/outcome.js';
import type { TypedAddress } from '../entry/typed.js';
import { REPLIES, cannedAnswer, type Reply } from './canned-server.js';
import { createChecker } from './create-checker.js';
import type { Step } from './reducer.js';

/** A screen of the made-up check. */
export interface Sample {
  typed: TypedAddress;
  step: Step;
}

/** An engine compiles code and patterns well only after several uses. */
const ROUNDS = 4;

// Guam has no county list to download.
const TYPED = { street: '1 N Main St', unit: 'Apt 1', city: 'Yigo', region: 'GU', postalCode: '96929', country: 'US' };

/** Leaves room for the person's keystrokes. */
const pause = () => new Promise((resolve) => setTimeout(resolve));

async function check(subject: TypedAddress | Candidate, reply: Reply, isOver: () => boolean): Promise<Outcome> {
  async function cannedFetch(_: unknown, init?: RequestInit) {
    await pause();
    // A 429 ends a search at once.
    return isOver() ? new Response(null, { status: 429 }) : new Response(cannedAnswer(String(init?.body), reply));
  }
  await pause();
  const outcome = await createChecker().check(subject, { endpoint: '-', fetch: cannedFetch }, () => {});
  await pause();
  return outcome;
}

/**
 * On a slow phone, much of a first check is the browser compiling code and setting up styles and fonts. This runs
 * made-up ones against canned answers while the person types, and yields their screens. Nothing is sent or kept.
 */
export async function* rehearse(isOver: () => boolean): AsyncGenerator<Sample> {
  for (const reply of Array.from({ length: ROUNDS }, () => REPLIES).flat()) {
    if (isOver()) return;
    const first = await check(TYPED, reply, isOver);
    if (first.kind === 'invalid') yield { typed: TYPED, step: { screen: 'not-found', ...first, missing: [] } };
    if (first.kind !== 'similar' || !first.candidates[0]) continue;
    yield { typed: TYPED, step: { screen: 'similar', outcome: first } };
    const valid = await check(first.candidates[0], reply, isOver);
    if (valid.kind === 'valid')
      yield { typed: TYPED, step: { screen: 'confirm', address: valid.address, outcome: valid } };
  }
}
