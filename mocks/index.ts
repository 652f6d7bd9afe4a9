import { HttpResponse, delay, http, type HttpHandler } from 'msw';
import type { CivicAddress } from '../src/civic/address.js';
import { LOST_MEDIA_TYPE } from '../src/lost/namespaces.js';
import { LOOK_UP_MEDIA_TYPE } from '../src/lookup/wire.js';
import { answerFromList } from './list.js';
import { answerRequest } from './server.js';
import { TOWN } from './town.js';

export type MockMode = 'suggestions' | 'no-suggestions' | 'needs-municipality' | 'outage' | 'slow' | 'garbled';

export interface MockOptions {
  /** An MSW path. Default: `/lost` on any origin. */
  endpoint?: string;
  /** Default: `suggestions`. */
  mode?: MockMode;
  /** Milliseconds before each answer. Default: 0, or 4,000 when `slow`. */
  delay?: number;
  /** Replaces the built-in town and the drafts' examples. */
  addresses?: CivicAddress[];
}

function lookUpResponse(json: string, addresses: CivicAddress[]): Response {
  try {
    return new HttpResponse(answerFromList(json, addresses), { headers: { 'Content-Type': LOOK_UP_MEDIA_TYPE } });
  } catch (error) {
    return new HttpResponse((error as Error).message, { status: 400 });
  }
}

/** MSW handlers that stand in for a LoST server, behind a proxy whose list holds the same addresses. */
export function lostHandlers(options: MockOptions = {}): HttpHandler[] {
  const { endpoint = '*/lost', mode = 'suggestions', addresses } = options;
  const wait = options.delay ?? (mode === 'slow' ? 4000 : 0);
  const needsMunicipality = mode === 'needs-municipality';
  const rules = { suggests: mode !== 'no-suggestions' && !needsMunicipality, needsMunicipality, addresses };
  return [
    http.post(endpoint, async ({ request }) => {
      const text = await request.text();
      // A mode is the LoST server's. The list is the proxy's, and works whatever that server does.
      if (text.startsWith('{')) return lookUpResponse(text, addresses ?? TOWN);
      const answer = answerRequest(text, rules);
      if (wait) await delay(wait);
      if (mode === 'outage') return new HttpResponse('Service Unavailable', { status: 503 });
      // Cut where a careless reader would still see a valid address.
      const body = mode === 'garbled' ? answer.replace(/<invalid>[^]*|<\/errors>/, '') : answer;
      return new HttpResponse(body, { headers: { 'Content-Type': LOST_MEDIA_TYPE } });
    }),
  ];
}
