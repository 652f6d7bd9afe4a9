import type { Candidate, Outcome } from '../check/outcome.js';
import { writeCivicAddress } from '../civic/civic-xml.js';
import type { TypedAddress } from '../entry/typed.js';
import { LOST, RETURNED_LOCATION } from '../lost/namespaces.js';
import { createChecker } from './create-checker.js';
import type { Step } from './reducer.js';

/** A screen of the made-up check. */
export interface Sample {
  typed: TypedAddress;
  step: Step;
}

/** An engine compiles code and patterns well only after several uses. */
const ROUNDS = 6;

// Guam has no county list to download.
const TYPED = { street: '1 N Main St', unit: 'Apt 1', city: 'Yigo', region: 'GU', postalCode: '96929', country: 'US' };
const ON_RECORD = writeCivicAddress({ A2: 'GUAM', A3: 'YIGO', PRD: 'NORTH', RD: 'MAIN', STS: 'ROAD', HNO: '1' });
const MATCHED = `<valid>PC RD HNO</valid><rli:completeLocation>${ON_RECORD}</rli:completeLocation>`;
const DOUBTED = '<valid>A1 RD</valid><invalid>STS</invalid>';
const SUGGESTED = DOUBTED + `<rli:similarLocation>${ON_RECORD}</rli:similarLocation>`.repeat(2);

/** Leaves room for the person's keystrokes. */
const pause = () => new Promise((resolve) => setTimeout(resolve));

/** A server that holds Main Road, and gives `refusal` for Main Street. */
const cannedFetch = (refusal: string) => async (_: unknown, init?: RequestInit) => {
  await pause();
  return new Response(`<?xml version="1.0"?><findServiceResponse xmlns="${LOST}" xmlns:rli="${RETURNED_LOCATION}">
<mapping expires="NO-CACHE"><displayName xml:lang="en">A</displayName><uri>B</uri></mapping>
<locationValidation>${String(init?.body).includes('<STS>Street') ? refusal : MATCHED}</locationValidation>
</findServiceResponse>`);
};

async function check(subject: TypedAddress | Candidate, refusal: string): Promise<Outcome> {
  await pause();
  const outcome = await createChecker().check(subject, { endpoint: '-', fetch: cannedFetch(refusal) }, () => {});
  await pause();
  return outcome;
}

/**
 * On a slow phone, much of a first check is the browser compiling code and setting up styles and fonts. This runs
 * made-up ones against canned answers while the person types, and yields their screens. Nothing is sent or kept.
 */
export async function* rehearse(): AsyncGenerator<Sample> {
  for (let round = 0; round < ROUNDS; round++) {
    const refusal = round % 2 ? SUGGESTED : DOUBTED;
    const similar = await check(TYPED, refusal);
    if (similar.kind !== 'similar' || !similar.candidates[0]) return;
    yield { typed: TYPED, step: { screen: 'similar', outcome: similar } };
    const valid = await check(similar.candidates[0], refusal);
    if (valid.kind !== 'valid') return;
    yield { typed: TYPED, step: { screen: 'confirm', address: valid.address, outcome: valid } };
  }
}
