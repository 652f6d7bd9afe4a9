import { isCivicElement, type CivicAddress } from '../civic/address.js';
import { isCivicNamespace } from '../civic/namespaces.js';
import { LostFailure } from './failure.js';
import { LOST_NAMESPACES, PLANNED_CHANGE, PROXY, RETURNED_LOCATION } from './namespaces.js';
import { civicAddressesIn, isCivicAddress, readCivicAddress } from './read-civic.js';
import { attributeIn, childrenOf, parseXml, splitName, type XmlElement } from './xml.js';

/** A LoST error or warning. */
export interface Exception {
  name: string;
  message?: string;
}

export interface ServiceMapping {
  service?: string;
  displayNames: { lang: string; text: string }[];
  serviceNumber?: string;
  uris: string[];
  expires?: string;
}

/** The three lists name civic elements plainly, and any other as `{namespace}name`. */
export interface Validation {
  valid: string[];
  invalid: string[];
  unchecked: string[];
  complete?: CivicAddress;
  similar: CivicAddress[];
  omitted: number;
  revalidateAfter?: string;
  /** A server that used the query's `asOf` repeats it. */
  echoesAsOf?: true;
}

/** From the proxy: no upstream takes the area, or the answer is that of the provider's own validator. */
export type ProxyNote = 'notCovered' | 'validator';

export type Answer =
  | {
      kind: 'response';
      mappings: ServiceMapping[];
      validation?: Validation;
      warnings: Exception[];
      usedIds: string[];
      source?: string;
      note?: ProxyNote;
    }
  | { kind: 'errors'; errors: Exception[]; source?: string; note?: ProxyNote }
  | { kind: 'redirect'; target: string; source?: string };

const lost = (parent: XmlElement, name?: string) => childrenOf(parent, LOST_NAMESPACES, name);
const readException = ({ name, attributes }: XmlElement): Exception => ({ name, message: attributes.message });

/** The reference server writes a space for the T. */
const readTime = (time: string | undefined) => time?.replace(/^(\d{4}-\d\d-\d\d) /, '$1T');

function readNames(list: XmlElement): string[] {
  return (list.text.match(/\S+/g) ?? []).map((qualified) => {
    const [prefix, name] = splitName(qualified);
    // RFC 5222's own examples use no prefix, so only a declared, foreign one makes a name foreign.
    const namespace = prefix && list.scope(prefix);
    return isCivicElement(name) && (!namespace || isCivicNamespace(namespace)) ? name : `{${namespace ?? ''}}${name}`;
  });
}

const readMapping = (mapping: XmlElement): ServiceMapping => ({
  service: lost(mapping, 'service')[0]?.text,
  displayNames: lost(mapping, 'displayName').map(({ attributes, text }) => ({
    lang: attributes['xml:lang'] ?? '',
    text,
  })),
  serviceNumber: lost(mapping, 'serviceNumber')[0]?.text,
  uris: lost(mapping, 'uri').map(({ text }) => text),
  expires: readTime(mapping.attributes.expires),
});

function readOmitted(validation: XmlElement): number {
  const [count] = ['similarLocationsOmitted', 'similarLocationsLimited'].flatMap(
    (name) => attributeIn(validation, RETURNED_LOCATION, name) ?? validation.attributes[name] ?? [],
  );
  return count && /^\+?\d{1,9}$/.test(count) ? Number(count) : 0;
}

function readValidation(root: XmlElement): Validation | undefined {
  // The schema allows one. Should there be more, an invalid element in any of them still counts.
  const all = lost(root, 'locationValidation');
  const [first] = all;
  if (!first) return undefined;
  const names = (list: string) => all.flatMap((each) => lost(each, list)).flatMap(readNames);
  const returned = (name: string) => childrenOf(first, [RETURNED_LOCATION], name).flatMap(civicAddressesIn);
  // The 2011 draft has bare addresses; the 2010 draft has two names for its completed location.
  const bare = first.children.filter(isCivicAddress).map(readCivicAddress);
  const completed = [...lost(root, 'location'), ...lost(root, 'responseCompletedLocation')].flatMap(civicAddressesIn);
  const planned = (name: string) =>
    [first, root].flatMap((parent) => childrenOf(parent, [PLANNED_CHANGE], name))[0]?.text;
  const revalidateAfter = readTime(planned('revalidateAfter'));
  return {
    valid: names('valid'),
    invalid: names('invalid'),
    unchecked: names('unchecked'),
    complete: returned('completeLocation')[0] ?? completed[0],
    similar: [...returned('similarLocation'), ...bare],
    omitted: readOmitted(first),
    // NO-EXPIRATION says the same as no time at all.
    revalidateAfter: revalidateAfter && Date.parse(revalidateAfter) ? revalidateAfter : undefined,
    ...(planned('asOf') && { echoesAsOf: true }),
  };
}

/** Reads an answer in any dialect. Throws a `LostFailure` if it is not one. */
export function readAnswer(xml: string): Answer {
  const root = parseXml(xml);
  const note = childrenOf(root, [PROXY])[0]?.name as ProxyNote | undefined;
  switch (LOST_NAMESPACES.includes(root.namespace) && root.name) {
    case 'findServiceResponse':
      return {
        kind: 'response',
        mappings: lost(root, 'mapping').map(readMapping),
        validation: readValidation(root),
        warnings: lost(root, 'warnings').flatMap((warnings) => lost(warnings).map(readException)),
        usedIds: lost(root, 'locationUsed').map(({ attributes }) => attributes.id ?? ''),
        source: (lost(root, 'mapping')[0] ?? lost(root, 'path')[0]?.children.at(-1))?.attributes.source,
        note,
      };
    case 'errors':
      return { kind: 'errors', errors: lost(root).map(readException), source: root.attributes.source, note };
    case 'redirect':
      return { kind: 'redirect', target: root.attributes.target ?? '', source: root.attributes.source };
    default:
      throw new LostFailure('not-lost', 'The answer is XML, but no LoST answer to findService. Check the endpoint.');
  }
}
