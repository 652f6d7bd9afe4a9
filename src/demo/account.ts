import { pointOf } from '../../mocks/points.js';
import type { CivicAddress } from '../core.js';
import type { AddressRecord, SavedPlace } from '../index.js';
import { inTown } from './examples.js';

export interface PhoneLine {
  name: string;
  number: string;
  /** Whose saved places it is offered. */
  owner?: keyof Account['places'];
}

/** What a portal keeps in its database. */
export interface Account {
  /** By the line's number. */
  records: Record<string, AddressRecord | undefined>;
  places: { person: SavedPlace[]; office: SavedPlace[] };
}

/** It has no places, so it opens on the plain form, which the examples need. */
export const NEW_LINE: PhoneLine = { name: 'New line', number: '(701) 555-0142' };
const SOFTPHONE: PhoneLine = { name: 'Softphone', number: '(701) 555-0143', owner: 'person' };
const RENAMED_LINE: PhoneLine = { name: 'Renamed street', number: '(701) 555-0144' };
export const LINES: PhoneLine[] = [
  NEW_LINE,
  SOFTPHONE,
  RENAMED_LINE,
  { name: 'Desk 1', number: '(701) 555-0151', owner: 'office' },
  { name: 'Desk 2', number: '(701) 555-0152', owner: 'office' },
];

const TOWN = { country: 'US', A1: 'ND', A2: 'Burleigh County', A3: 'Marlow Bend', PCN: 'Marlow Bend', PC: '58501' };

const stored = (street: string, address: CivicAddress): AddressRecord => ({
  version: 1,
  status: 'validated',
  address: { ...TOWN, ...address },
  typed: inTown(street),
  precision: 'address',
  confirmedAt: '2026-01-05T15:00:00.000Z',
});
const HOME = { label: 'Home', record: stored('12 Alder St', { HNO: '12', RD: 'Alder', STS: 'Street' }) };
const OFFICE = { label: 'Office', record: stored('60 Depot St', { HNO: '60', RD: 'Depot', STS: 'Street' }) };

/** As the check command leaves it, once Slough Road has become Willow Court. */
export const ON_A_RENAMED_STREET: AddressRecord = {
  ...stored('412 Slough Rd', { HNO: '412', RD: 'Slough', STS: 'Road' }),
  point: pointOf({ ...TOWN, HNO: '412', RD: 'Willow', STS: 'Court' }),
  needsReview: { reason: 'changed', since: '2026-11-01T06:00:00.000Z' },
};

export const OPENING_ACCOUNT: Account = {
  records: { [SOFTPHONE.number]: HOME.record, [RENAMED_LINE.number]: ON_A_RENAMED_STREET },
  places: { person: [HOME, OFFICE], office: [OFFICE] },
};

const keyOf = ({ address }: AddressRecord) => JSON.stringify(Object.entries(address).sort());

/** A known address keeps its label and gets the new record. Any other joins the list. */
function withPlace(places: SavedPlace[], record: AddressRecord): SavedPlace[] {
  const known = places.find((place) => keyOf(place.record) === keyOf(record));
  return known ? places.map((place) => (place === known ? { ...place, record } : place)) : [...places, { record }];
}

export function withSavedRecord(
  { records, places }: Account,
  { number, owner }: PhoneLine,
  record?: AddressRecord,
): Account {
  return {
    records: { ...records, [number]: record },
    places: owner && record ? { ...places, [owner]: withPlace(places[owner], record) } : places,
  };
}
