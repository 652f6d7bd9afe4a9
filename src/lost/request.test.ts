import { expect, test } from 'vitest';
import { writeRequest } from './request.js';
import { parseXml } from './xml.js';

const CIVIC = 'urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr';
const elementsIn = (query) => parseXml(writeRequest(query, 'a')).children[0].children[0].children;

test('elements come in schema order, in their own namespaces, extensions last', () => {
  const extensions = [{ namespace: 'urn:example:x', name: 'GATE', value: '3' }];
  const address = {
    extensions,
    UNIT_VALUE: '4',
    STPS: 'of',
    STP: 'Avenue',
    PCN: 'Mars',
    HNO: '1',
    RD: 'A',
    PRM: 'Old',
    country: 'US',
  };
  expect(elementsIn({ address }).map(({ name, namespace }) => [name, namespace])).toEqual([
    ...['country', 'PRM', 'RD', 'HNO', 'PCN'].map((name) => [name, CIVIC]),
    ['STP', `${CIVIC}:ext`],
    ['STPS', 'urn:nena:xml:ns:pidf:nenaCivicAddr'],
    ['UNIT_VALUE', 'urn:nena:xml:ns:pidf:nenaCivicAddr2'],
    ['GATE', 'urn:example:x'],
  ]);
});

test('an element is sent empty only on purpose', () => {
  const address = { country: 'US', A2: '', A3: ' \u0000', RD: '<b> & "c"' };
  expect(elementsIn({ address, blank: ['PRD'] }).map(({ name, text }) => `${name}=${text}`)).toEqual([
    'country=US',
    'PRD=',
    'RD=<b> & "c"',
  ]);
});

test.each([
  [{}, { 'rli:returnAdditionalLocation': 'any' }],
  [{ additionalLocation: 'similar' }, { 'rli:returnAdditionalLocation': 'similar' }],
  [{ additionalLocation: 'none' }, {}],
  [{ dialect: 'completed-location' }, { requestCompletedLocation: 'true' }],
  [{ dialect: 'completed-location', additionalLocation: 'similar' }, {}],
  [{ dialect: 'rfc5222' }, {}],
])('%j asks with %j', (options, expected) => {
  const { attributes } = parseXml(writeRequest({ address: { country: 'US' } }, 'a', options));
  const own = Object.fromEntries(Object.entries(attributes).filter(([name]) => !name.startsWith('xmlns')));
  expect(own).toEqual({ validateLocation: 'true', recursive: 'true', ...expected });
});

test('the service follows the location', () => {
  const { children } = parseXml(writeRequest({ address: { country: 'US' } }, 'a', { service: 'urn:service:sos.fire' }));
  expect(children.map(({ name, text }) => name + text)).toEqual(['location', 'serviceurn:service:sos.fire']);
});
