// The server's side of an answer, for the proxy and the mocks.
import type { CivicAddress, CivicElement } from '../civic/address.js';
import { escapeXml, writeCivicAddress } from '../civic/civic-xml.js';
import { CIVIC_NAMESPACES, prefixOf } from '../civic/namespaces.js';
import type { ProxyNote } from './answer.js';
import { LOST, PROXY, RETURNED_LOCATION } from './namespaces.js';

export interface WrittenAnswer {
  /** Whose way of returning addresses to use. Default: the current draft's. */
  style?: 'similar-location' | 'marshall-00' | 'rosen-00';
  /** Default: `authoritative.example`. */
  source?: string;
  note?: ProxyNote;
  centre?: { name: string; uri: string; number: string };
  valid: CivicElement[];
  invalid?: CivicElement[];
  unchecked?: CivicElement[];
  complete?: CivicAddress;
  similar?: CivicAddress[];
  omitted?: number;
}

const SOURCE = 'authoritative.example';
const writeNote = (note?: ProxyNote) => (note ? `<${note} xmlns="${PROXY}"/>` : '');
const indent = (text: string) => text.replace(/^/gm, '  ');
const block = (tag: string, attributes: string, lines: string[]) =>
  [`<${tag}${attributes}>`, ...lines.filter(Boolean).map(indent), `</${tag}>`].join('\n');

export function writeAnswer(answer: WrittenAnswer, id: string): string {
  const { style = 'similar-location', centre, complete, similar = [], omitted } = answer;
  const source = escapeXml(answer.source ?? SOURCE);
  const list = (name: 'valid' | 'invalid' | 'unchecked') =>
    `<${name}>${(answer[name] ?? []).map((element) => `${prefixOf(element)}:${element}`).join(' ')}</${name}>`;
  const located = (tag: string, address: CivicAddress | undefined, more = '') =>
    address ? block(tag, `${more} profile="civic"`, [writeCivicAddress(address)]) : '';
  const prefixes = Object.entries({ rli: RETURNED_LOCATION, ...CIVIC_NAMESPACES });

  return block(
    'findServiceResponse',
    ` xmlns="${LOST}"${prefixes.map(([prefix, uri]) => `\n    xmlns:${prefix}="${uri}"`).join('')}`,
    [
      centre
        ? block(
            'mapping',
            ` expires="NO-CACHE" lastUpdated="2006-11-01T01:00:00Z" source="${source}" sourceId="8799e346000098aa3e"`,
            [
              `<displayName xml:lang="en">${escapeXml(centre.name)}</displayName>`,
              '<service>urn:service:sos</service>',
              `<uri>${centre.uri}</uri>`,
              `<serviceNumber>${centre.number}</serviceNumber>`,
            ],
          )
        : '',
      block('locationValidation', omitted ? ` rli:similarLocationsOmitted="${omitted}"` : '', [
        list('valid'),
        list('invalid'),
        list('unchecked'),
        style === 'similar-location' ? located('rli:completeLocation', complete) : '',
        ...similar.map((each) =>
          style === 'marshall-00' ? writeCivicAddress(each) : located('rli:similarLocation', each),
        ),
      ]),
      style === 'rosen-00' ? located('location', complete, ' id="completed"') : '',
      `<path><via source="${source}"/></path>`,
      `<locationUsed id="${escapeXml(id)}"/>`,
      writeNote(answer.note),
    ],
  );
}

export const writeError = (name: string, message: string, source = SOURCE, note?: ProxyNote): string =>
  block('errors', ` xmlns="${LOST}" source="${escapeXml(source)}"`, [
    `<${name} message="${escapeXml(message)}" xml:lang="en"/>`,
    writeNote(note),
  ]);

/** A client that does not know the note sees an error about the service, and so never calls the address wrong. */
export const writeNotCovered = (source?: string): string =>
  writeError('serviceNotImplemented', 'No server validates addresses in this area.', source, 'notCovered');
