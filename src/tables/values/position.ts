// Reads a row's coordinates, and checks that they can lie in the row's state or country.
import stateBoxes from 'virtual:state-boxes';
import type { CivicAddress } from '../../civic/address.js';
import { isPosition, type Position } from '../../civic/position.js';

type Box = [south: number, north: number, west: number, east: number];

// prettier-ignore
const BOXES: Record<string, Box | undefined> = {
  ...Object.fromEntries(Object.entries(stateBoxes).map(([state, box]) => [`US ${state}`, box])),
  CA: [41, 84, -141, -52], 'CA AB': [49, 60, -120, -110], 'CA BC': [48, 60, -139, -114], 'CA MB': [49, 60, -102, -89],
  'CA NB': [44, 48, -69, -63], 'CA NL': [46, 61, -68, -52], 'CA NS': [43, 47, -67, -59], 'CA NT': [60, 79, -137, -102],
  'CA NU': [51, 84, -121, -61], 'CA ON': [41, 57, -95, -74], 'CA PE': [46, 47, -65, -62], 'CA QC': [45, 63, -80, -57],
  'CA SK': [49, 60, -110, -101], 'CA YT': [60, 70, -141, -124],
  AU: [-55, -9, 96, 168], 'AU ACT': [-36, -35, 148, 151], 'AU NSW': [-38, -28, 141, 168], 'AU NT': [-26, -11, 129, 138],
  'AU QLD': [-29, -9, 138, 154], 'AU SA': [-38, -26, 129, 141], 'AU TAS': [-55, -39, 143, 159], 'AU VIC': [-39, -34, 141, 150],
  'AU WA': [-35, -10, 96, 129],
};
/** Every bounding box is widened by this much, since a US state's box covers only its post offices, not all houses. */
const MARGIN_DEGREES = 1;
const WESTMOST_ALEUTIAN = 172;

/**
 * Whether a position is in or near the bounding box of the address's state, or of its country if the state has no box.
 * With no box for either, it is true unless a coordinate is 0, which files write for "no point".
 */
export function mayLieIn({ country, A1 }: CivicAddress, { latitude, longitude }: Position): boolean {
  const box = BOXES[`${country} ${A1}`] ?? BOXES[country ?? ''];
  if (!box) return latitude !== 0 && longitude !== 0;
  const [south, north, west, east] = box;
  const isBetween = (degrees: number, from: number, to: number) =>
    degrees >= from - MARGIN_DEGREES && degrees <= to + MARGIN_DEGREES;
  // The Aleutians reach across the date line.
  const isAleutian = A1 === 'AK' && longitude > WESTMOST_ALEUTIAN;
  return isBetween(latitude, south, north) && (isBetween(longitude, west, east) || isAleutian);
}

/** The northmost point of the United States outside Alaska, at the Lake of the Woods. */
const NORTHWEST_ANGLE = 49.4;

/** Whether a position is in Canada's bounding box, and cannot be in a US state. Canada's box alone overlaps the US. */
export const isSurelyCanadian = (position: Position): boolean =>
  mayLieIn({ country: 'CA' }, position) &&
  !(position.latitude > NORTHWEST_ANGLE ? ['AK'] : Object.keys(stateBoxes)).some((A1) =>
    mayLieIn({ country: 'US', A1 }, position),
  );

const degreesIn = (cell: string) =>
  cell
    ? Number(cell) ||
      Number(
        cell
          .replace(/[\s'"=]/g, '')
          .replace('−', '-')
          .replace(',', '.'),
      )
    : NaN;

/**
 * Returns the positions that the cells may mean: first as labelled, then with latitude and longitude swapped, since
 * files sometimes mix them up. An impossible position is left out, and empty cells give undefined.
 * `both` is a cell that holds the two numbers together, and is used if `latitude` is empty.
 */
export function positionsIn(latitude = '', longitude = '', both = ''): Position[] | undefined {
  const [first = '', second = ''] = latitude.trim() ? [latitude, longitude] : (both.match(/-?\d+\.\d+/g) ?? []);
  if (!first) return undefined;
  const [a, b] = [degreesIn(first), degreesIn(second)];
  return [
    { latitude: a, longitude: b },
    { latitude: b, longitude: a },
  ].filter(isPosition);
}
