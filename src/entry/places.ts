import tables from 'virtual:place-tables';
import { cityOf, type CivicAddress } from '../civic/address.js';
import { omit } from '../civic/subsets.js';
import { causeWithout } from '../civic/cause.js';
import { valueKey } from '../civic/compare.js';
import { distance } from '../civic/distance.js';
import { squash } from '../civic/fold.js';
import { cityKey } from '../civic/street/key.js';

/** One state. Each ZIP is given as its distance from the one before, which compresses well. Its main county is first. */
export interface PlaceTable {
  counties: string[];
  zips: [gap: number, city: string, ...counties: number[]][];
}

/** What the table knows of an address's place. It is only a hint. */
export interface PlaceHints {
  /** Every county of the state, by its Census name. */
  all: string[];
  /** Those that the ZIP touches, or else the city, the likeliest first. */
  counties: string[];
  /** The ZIP's own city, if the typed one is unknown and one slip from it. */
  nearCity?: string;
  /** The typed city's counties and ZIPs, if the typed ZIP is not one of them. */
  ofCity?: { counties: string[]; zips: string[] };
  /** The ZIP is one of the city's. */
  fitsCity?: boolean;
  /** The ZIP is unknown, or touches none of the city's main counties. */
  isZipSuspect?: boolean;
  /** Why the table could not be loaded. */
  failure?: Error;
}

export const NO_HINTS: PlaceHints = { all: [], counties: [] };

/** A stalled download must not hold up the check. */
const PATIENCE_MS = 3000;
const ZIP_LENGTH = 5;

interface Zip {
  code: string;
  city: string;
  counties: string[];
}

interface State {
  all: string[];
  zips: Zip[];
}

function unpack({ counties: all, zips }: PlaceTable): State {
  let sum = 0;
  return {
    all,
    zips: zips.map(([gap, city, ...indexes]) => ({
      code: String((sum += gap)).padStart(ZIP_LENGTH, '0'),
      city,
      counties: indexes.flatMap((index) => all[index] ?? []),
    })),
  };
}

/** Importing again would cost every check a turn of the event loop. */
const loaded = new Map<string, State>();

/** Resolves to the error if the table fails to load. */
function stateOf(code: string): State | undefined | Promise<State | Error | undefined> {
  const load = tables[code];
  if (!load || loaded.has(code)) return loaded.get(code);
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS);
    void load()
      .then((table) => loaded.set(code, unpack(table.default)).get(code))
      // The file's name is the state's.
      .catch((error: unknown) => causeWithout({ code }, error))
      .then(resolve)
      .finally(() => clearTimeout(timer));
  });
}

/** Main counties come first, the one with the most ZIPs before the others. */
function countiesOf(zips: Zip[]): string[] {
  const mains = zips.flatMap(({ counties }) => counties[0] ?? []);
  const share = (county: string) => mains.filter((each) => each === county).length;
  return [
    ...new Set([
      ...[...new Set(mains)].sort((a, b) => share(b) - share(a)),
      ...zips.flatMap(({ counties }) => counties),
    ]),
  ];
}

/** Empty where there is no table, or it fails to load. */
export async function hintsFor(address: CivicAddress): Promise<PlaceHints> {
  const { country, A1 = '' } = address;
  const state = country === 'US' ? await stateOf(A1) : undefined;
  if (!state || state instanceof Error) return { ...NO_HINTS, failure: state };
  return hintsIn(state, address);
}

/** The postal city of one of a state's ZIPs. */
export async function cityOfZip(zip: string, A1: string): Promise<string | undefined> {
  const state = await stateOf(A1);
  return state instanceof Error ? undefined : state?.zips.find(({ code }) => code === zip)?.city;
}

// Spelling out every city of a state takes too long for a keystroke, and one that starts otherwise cannot match.
const zipsOf = (city: string, { zips }: State): Zip[] =>
  zips.filter((each) => each.city.charAt(0).toLowerCase() === city[0] && cityKey(each.city) === city);

function hintsIn(state: State, address: CivicAddress): PlaceHints {
  const { all, zips } = state;
  const { PC } = address;
  const city = cityKey(cityOf(address) ?? '');
  const inCity = zipsOf(city, state);
  const zip = zips.find(({ code }) => code === PC);
  const ofCity = { counties: countiesOf(inCity), zips: inCity.map(({ code }) => code) };
  if (!PC || (zip && inCity.includes(zip)))
    return { all, counties: zip?.counties ?? ofCity.counties, fitsCity: Boolean(zip) };

  const counties = zip?.counties ?? ofCity.counties;
  if (inCity.length)
    return {
      all,
      counties,
      ofCity,
      isZipSuspect: !inCity.some((each) => zip?.counties.includes(each.counties[0] ?? '')),
    };
  const isNear = zip && distance(city, cityKey(zip.city), 1) <= 1;
  return { all, counties, nearCity: isNear ? zip.city : undefined, isZipSuspect: !zip };
}

/** The Census name of a typed county. One that the table lacks stays as typed. */
export function censusName(typed: string, { all, counties }: PlaceHints): string {
  const name = typed.replace(/^county of (.*)/i, '$1 County').replace(/^city of (.*)/i, '$1 city');
  // Each is worked out once, since a state may have 254 counties and the name may be long.
  const [key, lowerCase, bare, asCounty, asCity] = [
    valueKey('A2', name),
    name.toLowerCase(),
    ...['', ' County', ' city'].map((last) => squash(name + last)),
  ];
  const isSame = (county: string) => valueKey('A2', county) === key || squash(county) === asCounty;
  const isCity = (county: string) => squash(county) === asCity;
  // "Baltimore" is a county and an independent city, and the ZIP tells which.
  return (
    all.find((county) => county.toLowerCase() === lowerCase) ??
    all.find((county) => squash(county) === bare) ??
    counties.find((county) => isSame(county) || isCity(county)) ??
    all.find(isSame) ??
    all.find(isCity) ??
    typed
  );
}

/** The address with its county named as the Census does, or filled in from the ZIP or the city. */
export async function withCounty(address: CivicAddress): Promise<{ address: CivicAddress; hints: PlaceHints }> {
  const hints = await hintsFor(address);
  const A2 = address.A2 ? censusName(address.A2, hints) : hints.counties[0];
  return { address: omit({ ...address, A2 }), hints };
}
