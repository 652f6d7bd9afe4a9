import type { CivicAddress, CivicElement } from '../src/civic/address.js';
import { escapeXml, writeCivicAddress } from '../src/civic/civic-xml.js';
import { CIVIC_NAMESPACES, prefixOf } from '../src/civic/namespaces.js';
import { LOST, RETURNED_LOCATION } from '../src/lost/namespaces.js';

export interface MockAnswer {
  /** Whose way of returning addresses to use. Default: the current draft's. */
  style?: 'similar-location' | 'marshall-00' | 'rosen-00';
  centre: { name: string; uri: string; number: string };
  valid: CivicElement[];
  invalid?: CivicElement[];
  unchecked?: CivicElement[];
  complete?: CivicAddress;
  similar?: CivicAddress[];
  omitted?: number;
}

const SOURCE = 'authoritative.example';
const indent = (text: string) => text.replace(/^/gm, '  ');
const block = (tag: string, attributes: string, lines: string[]) =>
  [`<${tag}${attributes}>`, ...lines.filter(Boolean).map(indent), `</${tag}>`].join('\n');

export function writeAnswer(answer: MockAnswer, id: string): string {
  const { style = 'similar-location', centre, complete, similar = [], omitted } = answer;
  const list = (name: 'valid' | 'invalid' | 'unchecked') =>
    `<${name}>${(answer[name] ?? []).map((element) => `${prefixOf(element)}:${element}`).join(' ')}</${name}>`;
  const located = (tag: string, address: CivicAddress | undefined, more = '') =>
    address ? block(tag, `${more} profile="civic"`, [writeCivicAddress(address)]) : '';
  const prefixes = Object.entries({ rli: RETURNED_LOCATION, ...CIVIC_NAMESPACES });

  return block(
    'findServiceResponse',
    ` xmlns="${LOST}"${prefixes.map(([prefix, uri]) => `\n    xmlns:${prefix}="${uri}"`).join('')}`,
    [
      block(
        'mapping',
        ` expires="NO-CACHE" lastUpdated="2006-11-01T01:00:00Z" source="${SOURCE}" sourceId="8799e346000098aa3e"`,
        [
          `<displayName xml:lang="en">${escapeXml(centre.name)}</displayName>`,
          '<service>urn:service:sos</service>',
          `<uri>${centre.uri}</uri>`,
          `<serviceNumber>${centre.number}</serviceNumber>`,
        ],
      ),
      block('locationValidation', omitted ? ` similarLocationsOmitted="${omitted}"` : '', [
        list('valid'),
        list('invalid'),
        list('unchecked'),
        style === 'similar-location' ? located('rli:completeLocation', complete) : '',
        ...similar.map((each) =>
          style === 'marshall-00' ? writeCivicAddress(each) : located('rli:similarLocation', each),
        ),
      ]),
      style === 'rosen-00' ? located('location', complete, ' id="completed"') : '',
      `<path><via source="${SOURCE}"/></path>`,
      `<locationUsed id="${escapeXml(id)}"/>`,
    ],
  );
}

export const writeError = (name: string, message: string): string =>
  block('errors', ` xmlns="${LOST}" source="${SOURCE}"`, [`<${name} message="${escapeXml(message)}" xml:lang="en"/>`]);
