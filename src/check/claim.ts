import { civicPartOf } from '../civic/subsets.js';
import { FIELDS, type TypedAddress } from '../entry/typed.js';
import { buildRecord } from './build-record.js';
import { confirmedIn, type Confirmed } from './check-confirmed.js';
import { readRecord, type AddressRecord } from './record.js';

/** What is taken from a record that a browser sent. */
export interface Claim {
  /** It says no more than the person could have said, so it is unverified. */
  record: AddressRecord;
  isValidated: boolean;
  confirmed: Confirmed;
}

/** No real element or field is longer, and reading a longer one takes time. */
const MOST_CHARACTERS = 1000;

/** Throws a `TypeError` that names what is wrong. */
export function readClaim(submitted: unknown): Claim {
  const given = readRecord(submitted);
  const { status, confirmedAt, notice } = given;
  // Extensions go too: one could pose as the number in a PIDF-LO, and a server that has any sends them again.
  const address = civicPartOf(given.address);
  const fields = FIELDS.map((field) => [field, given.typed[field]]).filter(([, text]) => typeof text === 'string');
  const typed = Object.fromEntries(fields) as TypedAddress;
  if (!address.country) throw new TypeError('The address has no country.');
  if ([address, typed].flatMap<string>(Object.values).some((text) => text.length > MOST_CHARACTERS))
    throw new TypeError(`A part of the address has more than ${MOST_CHARACTERS} characters.`);
  const accepted = notice && { id: notice.id, text: notice.text, acceptedAt: notice.acceptedAt };
  return {
    record: buildRecord({ address }, { typed, confirmedAt, notice: accepted ?? undefined }),
    isValidated: status === 'validated',
    confirmed: confirmedIn({ ...given, address }),
  };
}
