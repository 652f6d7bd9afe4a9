import { writeCivicAddress } from '../civic/civic-xml.js';
import { LOST, RETURNED_LOCATION } from '../lost/namespaces.js';
import { createChecker } from './create-checker.js';
import { addressLines, changeSentences } from './describe.js';
import en from './messages/en.js';

// Guam has no county list to download.
const TYPED = { street: '1 N Main St', unit: 'Apt 1', city: 'Yigo', region: 'GU', postalCode: '96929', country: 'US' };
const COMPLETE = writeCivicAddress({ A2: 'GUAM', A3: 'YIGO', PRD: 'NORTH', RD: 'MAIN', STS: 'ROAD', HNO: '1' });

const answer = (validation: string) =>
  new Response(`<?xml version="1.0"?><findServiceResponse xmlns="${LOST}" xmlns:rli="${RETURNED_LOCATION}">
<mapping expires="NO-CACHE"><displayName xml:lang="en">A</displayName><uri>B</uri></mapping>
<locationValidation>${validation}</locationValidation></findServiceResponse>`);

const pause = () => new Promise((resolve) => setTimeout(resolve));

async function cannedFetch(_: unknown, init?: RequestInit): Promise<Response> {
  // The pauses leave room for the person's keystrokes.
  await pause();
  if (String(init?.body).includes('<STS>')) return answer('<valid>A1 RD</valid><invalid>STS</invalid>');
  return answer(`<valid>PC RD HNO</valid><rli:completeLocation>${COMPLETE}</rli:completeLocation>`);
}

/**
 * On a slow phone, most of a first check is the engine compiling code and patterns. This runs a made-up one against
 * canned answers while the person types. Nothing is sent, and nothing is kept.
 */
export async function rehearse(): Promise<void> {
  // An engine compiles a pattern to machine code at its second use.
  for (let round = 0; round < 2; round++) {
    await pause();
    const outcome = await createChecker().check(TYPED, { endpoint: '-', fetch: cannedFetch }, () => {});
    for (const { address, changes } of outcome.kind === 'similar' ? outcome.candidates : []) {
      addressLines(address, en);
      changeSentences(changes, address, en);
    }
  }
}
