// Reads a record that a browser submitted. Nothing in it is trusted, so its sizes and shapes are checked.
import { NUMBER_ELEMENTS, cityOf, type CivicAddress, type CivicElement } from '../../civic/address.js';
import { civicPartOf, pick } from '../../civic/subsets.js';
import { withoutControls } from '../../entry/clean.js';
import { FIELDS, type TypedAddress } from '../../entry/typed.js';
import { buildRecord } from './build-record.js';
import { confirmedIn, type Confirmed } from '../settled/check-confirmed.js';
import { FORM_ELEMENTS, misshapenElements } from './form-shapes.js';
import { REVIEW_REASONS, UNVERIFIED_REASONS, readRecord, type AddressRecord } from './record.js';

/** What is taken from a record that a browser sent. */
export interface Claim {
  /** The record, without the results of validation. Its status is `unverified`, whatever the browser claimed. */
  record: AddressRecord;
  isValidated: boolean;
  confirmed: Confirmed;
}

/** The most characters allowed, since a huge record is slow to read. Each is well above what the form produces. */
const LIMITS = {
  json: 100_000,
  address: 1200,
  element: 500,
  /**
   * The limit for a direction or a part of a house number that does not have the usual shape. Such text is not refused
   * outright, because an official record may hold something like "1/2 REAR".
   */
  oddPart: 16,
  typedField: 1000,
  noticeId: 500,
  noticeText: 30_000,
};
const SHORT_PARTS: CivicElement[] = [...NUMBER_ELEMENTS, 'PRD', 'POD'];
/** A time as JavaScript or a database writes it. `Date.parse` is too lax: it takes any text with a year in it. */
const TIME = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d(\.\d{1,9})?)? ?(Z|[+-]\d\d(:?\d\d)?)?)?$/;
const LINE_BREAKS_AND_TABS = /[\t\r\n]/;

function expectAtMost(most: number, what: string, ...texts: string[]): void {
  if (texts.some((text) => text.length > most)) throw new TypeError(`${what} has more than ${most} characters.`);
}

function expectTime(name: string, time: string): string {
  if (!TIME.test(time)) throw new TypeError(`"${name}" must be a time in ISO 8601.`);
  return time;
}

const mapTexts = <T extends object>(texts: T, change: (text: string) => string): T =>
  Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, change(text as string)])) as T;

function readAddress(given: CivicAddress): CivicAddress {
  // An extension element could pose as the house number in the PIDF-LO (the XML form of the address), so all are
  // removed. If the official record has extensions, the server sends them back.
  const civic = civicPartOf(given);
  const texts = Object.values(civic) as string[];
  expectAtMost(LIMITS.element, 'A part of the address', ...texts);
  // Addresses are normalised before they are compared, which can lengthen them: the one character ﷺ becomes 18. So the
  // limits apply to the normalised text too.
  const unfolded = texts.map((text) => text.normalize('NFKC'));
  expectAtMost(LIMITS.element, 'A part of the address', ...unfolded);
  expectAtMost(LIMITS.address, 'The address', unfolded.join(''));
  const address = civicPartOf(mapTexts(civic, withoutControls));
  const required = {
    country: address.country,
    street: address.RD,
    'city or postal code': cityOf(address) ?? address.PC,
  };
  for (const [name, value] of Object.entries(required)) if (!value) throw new TypeError(`The address has no ${name}.`);
  for (const element of misshapenElements(address).filter((each) => SHORT_PARTS.includes(each)))
    expectAtMost(LIMITS.oddPart, element, address[element] ?? '');
  return address;
}

/** No server checks an unverified address, so it may hold only what the form can produce. */
function asUnverified(address: CivicAddress): CivicAddress {
  const own = pick(address, FORM_ELEMENTS);
  const misshapen = misshapenElements(own);
  if (misshapen.length) throw new TypeError(`The form cannot have produced this ${misshapen.join(' or ')}.`);
  return own;
}

function readTypedFields(given: TypedAddress): TypedAddress {
  const fields = FIELDS.map((field) => [field, given[field]]).filter(([, text]) => typeof text === 'string');
  const typed = Object.fromEntries(fields) as TypedAddress;
  expectAtMost(LIMITS.typedField, 'A typed field', ...(Object.values(typed) as string[]));
  return mapTexts(typed, withoutControls);
}

function readNotice({ id, text, acceptedAt }: NonNullable<AddressRecord['notice']>): AddressRecord['notice'] {
  expectAtMost(LIMITS.noticeId, "The notice's id", id);
  expectAtMost(LIMITS.noticeText, 'The notice', text);
  const plain = (each: string) => each.replace(/\p{Cc}/gu, (sign) => (LINE_BREAKS_AND_TABS.test(sign) ? sign : ''));
  return { id: plain(id), text: plain(text), acceptedAt: expectTime('acceptedAt', acceptedAt) };
}

const readReview = ({ reason, since }: NonNullable<AddressRecord['needsReview']>): AddressRecord['needsReview'] => ({
  reason: REVIEW_REASONS.includes(reason) ? reason : 'changed',
  since: expectTime('since', since),
});

/** Reads a submitted record, as JSON text or an object. Throws a `TypeError` that names what is wrong. */
export function readClaim(submitted: unknown): Claim {
  if (typeof submitted === 'string') expectAtMost(LIMITS.json, 'The record', submitted);
  const given = readRecord(submitted);
  const isValidated = given.status === 'validated';
  const address = readAddress(given.address);
  const provenance = {
    typed: readTypedFields(given.typed),
    confirmedAt: expectTime('confirmedAt', given.confirmedAt),
    notice: given.notice ? readNotice(given.notice) : undefined,
    unverifiedBecause: UNVERIFIED_REASONS.find((reason) => reason === given.unverifiedBecause),
    // After a renumbering, the old address may still be valid, but for another house. So passing validation does not
    // clear this flag. Only the person can, by confirming the address again.
    needsReview: given.needsReview ? readReview(given.needsReview) : undefined,
    isImported: given.isImported || undefined,
  };
  return {
    record: buildRecord({ address: isValidated ? address : asUnverified(address) }, provenance),
    isValidated,
    confirmed: confirmedIn({ ...given, address }),
  };
}
