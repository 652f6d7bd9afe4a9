// Sample addresses, canned LoST answers and shortcuts for tests.
import { mockFetch } from '../../../mocks/fetch.js';
import { toPostalAddress } from '../../civic/postal.js';
import { readRequest } from '../../lost/read-request.js';
import { parseXml } from '../../lost/xml.js';
import { readDoorText } from '../../widget/flow/door/read-door.js';
import { checkAddress } from '../check-address.js';
import { checkSettled } from '../settled/check-settled.js';

export const ENDPOINT = 'http://127.0.0.1/lost';
export const ALDER = {
  country: 'US',
  A1: 'ND',
  A2: 'Burleigh County',
  A3: 'Marlow Bend',
  RD: 'Alder',
  STS: 'Street',
  HNO: '12',
};
export const LOST_XMLNS = 'xmlns="urn:ietf:params:xml:ns:lost1" xmlns:rli="urn:ietf:params:xml:ns:lost-rli1"';

export const response = (validation, rest = '', attributes = '') =>
  `<findServiceResponse ${LOST_XMLNS}><locationValidation${attributes}>${validation}</locationValidation>${rest}</findServiceResponse>`;
export const VALID = response('<valid>country A1 A2 A3 RD STS HNO</valid>');
export const lostError = (name) => `<errors ${LOST_XMLNS} source="x.example"><${name} message="No."/></errors>`;

/** A `fetch` that gives these replies in turn, and the last one from then on. */
export function replying(...replies) {
  const fetch = async (_, init) => {
    const reply = replies[Math.min(fetch.requests.push(init), replies.length) - 1];
    const body = typeof reply === 'function' ? await reply(init) : reply;
    return body instanceof Response ? body : new Response(body);
  };
  fetch.requests = [];
  return fetch;
}

export const queriesOf = ({ requests }) =>
  requests.filter(({ body }) => body.startsWith('<')).map(({ body }) => readRequest(parseXml(body)));

/** Checks a form against the mock server, and notes each query. */
export async function checkAgainst(mock, typed, options = {}) {
  const send = mockFetch(mock);
  const fetch = replying((init) => send(ENDPOINT, init));
  const outcome = await checkAddress(typed, { endpoint: ENDPOINT, fetch, ...options });
  return { outcome, queries: queriesOf(fetch) };
}

export const streetOf = ({ address }) => toPostalAddress(address).street;
export const offered = (outcome) => (outcome.kind === 'similar' ? outcome.candidates.map(streetOf) : outcome);

/** Checks a building as if it had been picked from the list, with the unit that the form holds. */
export function checkPicked(typed, { address, units, point }, options) {
  const fresh = readDoorText(typed.unit ?? '', typed, address);
  const settled = { address: { ...address, ...fresh.address }, changes: [], units, point, fresh };
  return checkSettled({ ...settled, mayBeFiledOtherwise: true }, options);
}
