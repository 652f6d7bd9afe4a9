import { readNear } from '../widget/options.js';
import type { EmergencyAddressProps } from '../widget/emergency-address.js';

// Frameworks such as Vue set a template's attributes as properties, so both go through the same readers.

/** Gives the option from its text or its value, or undefined if it is neither. */
type Reader = [expected: string, read: (given: unknown) => unknown];

const isText = (given: unknown) => typeof given === 'string';
const isObject = (given: unknown): given is object => typeof given === 'object' && !Array.isArray(given);
const isFunction = (given: unknown) => typeof given === 'function';
const only = (expected: string, ...tests: ((given: unknown) => boolean)[]): Reader => [
  expected,
  (given) => (tests.some((test) => test(given)) ? given : undefined),
];
const oneOf = (...values: unknown[]) => only(values.join(' or '), (given) => values.includes(given));

function parse(given: unknown): unknown {
  try {
    return isText(given) ? JSON.parse(given) : given;
  } catch {
    return undefined;
  }
}

const ANY = only('', () => true);
const TEXT = only('text', isText, (given) => given instanceof URL);
const FUNCTION = only('a function', isFunction);
const FLAG: Reader = ['', (given) => given === '' || (given !== 'false' && Boolean(given))];
const NUMBER: Reader = ['a number', (given) => (Number(given) >= 0 ? Number(given) : undefined)];

function readCountries(given: unknown): unknown {
  const codes = isText(given) ? (given.match(/[^\s,]+/g) ?? []) : given;
  return Array.isArray(codes) && codes.every((code) => /^[a-z]{2}$/i.test(code)) ? codes : undefined;
}

/** The options that have an attribute. Its name is the option's, with hyphens. */
const WITH_ATTRIBUTE = {
  endpoint: TEXT,
  name: TEXT,
  required: FLAG,
  record: ANY,
  places: ['an array or its JSON', (given) => [parse(given)].find(Array.isArray)],
  defaultAddress: ['an object or its JSON', (given) => [parse(given)].find(isObject)],
  countries: ['country codes, such as "US CA"', readCountries],
  allowUnverified: FLAG,
  lookup: ['', (given) => (isFunction(given) ? given : FLAG[1](given))],
  near: ['{ postalCode } or { latitude, longitude }, or its JSON', (given) => readNear(parse(given))],
  locate: FLAG,
  notice: only('text, or { id, text }', isText, (given) => isText(Object(given).text)),
  noticeId: TEXT,
  helpText: ANY,
  theme: oneOf('light', 'dark'),
  lang: TEXT,
  service: TEXT,
  dialect: TEXT,
  additionalLocation: TEXT,
  credentials: oneOf('omit', 'same-origin', 'include'),
  timeout: NUMBER,
  maxExtraQueries: NUMBER,
} satisfies { [option in keyof EmergencyAddressProps | 'noticeId']?: Reader };

const READERS: Record<string, Reader> = {
  ...WITH_ATTRIBUTE,
  headers: only('headers or a function', (given) => typeof given === 'object', isFunction),
  fetch: FUNCTION,
  asOf: only('a Date or text', isText, (given) => given instanceof Date),
  messages: only('an object', isObject),
  onConfirm: FUNCTION,
  onRestore: FUNCTION,
};

export const ATTRIBUTES = Object.keys(WITH_ATTRIBUTE).map((option) => option.replace(/[A-Z]/g, '-$&').toLowerCase());
export const optionOf = (attribute: string): string =>
  attribute.replace(/-(.)/g, (_, first: string) => first.toUpperCase());

/** `lang` is left out, because every HTML element has it already. */
export const PROPERTIES = Object.keys(READERS).filter((option) => option !== 'lang');

/** The option's value, and what is wrong if it cannot be used. It quotes nothing, since the value may be an address. */
export function readOption(option: string, given: unknown): { value?: unknown; fault?: string } {
  const [expected, read] = READERS[option] ?? ANY;
  // Only the readers that take anything can tell what an empty value means.
  if (expected ? (given ?? '') === '' : given === undefined) return {};
  const value = read(given);
  return value === undefined ? { fault: `${option} must be ${expected}, and was ignored.` } : { value };
}
