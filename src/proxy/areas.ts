// Which upstreams validate where.
import counties from 'virtual:counties';
import { POSTAL_PLACE, type CivicAddress } from '../civic/address.js';
import { valueKey } from '../civic/compare.js';
import { distance } from '../civic/distance.js';
import { countryNamed } from '../entry/country.js';
import { censusName } from '../entry/places.js';
import { readRegion } from '../entry/region.js';
import { remembering } from '../civic/remember.js';
import { pick } from '../civic/subsets.js';
import { likelyAreas } from './likely-areas.js';

/** The area of an upstream that names none. */
const THE_REST = '';
const MOST_REMEMBERED = 10_000;
const MOST_SLIPS_IN_A_COUNTY = 2;

/** Country, state and county in their standard forms, each undefined if it is not known. */
function readArea([countryText = '', stateText = '', countyText = '']: string[]) {
  const country = countryNamed(countryText);
  const state = readRegion(stateText, country);
  const all = (country.code === 'US' && counties[state ?? '']) || undefined;
  return {
    country: country.code,
    state,
    county: all ? censusName(countyText, { all, counties: [] }) : countyText,
    all,
  };
}

const keysOf = ({ country, state = '', county }: ReturnType<typeof readArea>): string[] =>
  [country, valueKey('A1', state), valueKey('A2', county)].map((_, at, parts) => parts.slice(0, at + 1).join('/'));

const isCountry = (code: string) =>
  /^[A-Z]{2}$/.test(code) && new Intl.DisplayNames('en', { type: 'region', fallback: 'none' }).of(code);

function keyOfCovered(text: unknown, who: string): string {
  const parts = typeof text === 'string' ? text.split('/').map((part) => part.trim()) : [];
  const area = readArea(parts);
  const { country, state, county, all } = area;
  const near = all?.find(
    (each) => distance(valueKey('A2', county), valueKey('A2', each), MOST_SLIPS_IN_A_COUNTY) < Infinity,
  );
  const faults: [isSo: unknown, cause: string][] = [
    [!keysOf(area)[parts.length - 1] || parts.includes(''), 'an area looks like US, US/VT or US/OR/Josephine County.'],
    [!isCountry(country), `${parts[0]} is no country's code.`],
    [parts[1] && !state, `${parts[1]} is no state or province of ${country}.`],
    [parts[2] && all && !all.includes(county), `${state} has no such county.${near ? ` Is it ${near}?` : ''}`],
  ];
  const [, cause] = faults.find(([isSo]) => isSo) ?? [];
  if (cause) throw new TypeError(`${who} covers ${JSON.stringify(text)}, but ${cause}`);
  return keysOf(area)[parts.length - 1] ?? THE_REST;
}

export interface Areas<T> {
  /** Those of the narrowest area that holds the address, in the order in which they were given. */
  upstreamsFor(address: CivicAddress): Promise<T[]>;
  /** The address names no county, and some county of its state has an upstream. */
  needsCounty(address: CivicAddress): boolean;
}

/** Throws if an area is misspelt. */
export function readAreas<T extends { covers?: unknown }>(upstreams: T[]): Areas<T> {
  const byArea = new Map<string, T[]>();
  for (const [index, upstream] of upstreams.entries()) {
    const keys = [upstream.covers ?? []].flat().map((text) => keyOfCovered(text, `upstream ${index + 1}`));
    for (const key of new Set(keys.length ? keys : [THE_REST])) byArea.set(key, [...(byArea.get(key) ?? []), upstream]);
  }
  const keysOfPlace = remembering((json) => keysOf(readArea(JSON.parse(json) as string[])), MOST_REMEMBERED);
  const keysFor = ({ country = '', A1 = '', A2 = '' }: CivicAddress) => keysOfPlace(JSON.stringify([country, A1, A2]));
  const areaOf = (address: CivicAddress) => keysFor(address).findLast((key) => byArea.has(key)) ?? THE_REST;
  const hasValidator = (key: string) => byArea.get(key)?.some((upstream) => 'validate' in upstream);

  // A validator may pass an address that its county's server refuses, so the query alone must not decide who is asked.
  async function areaToAsk(address: CivicAddress): Promise<string> {
    const named = areaOf(address);
    const likely = (await likelyAreas(address)).map(areaOf).filter((key) => byArea.has(key));
    const isWithinNamed = (key: string) => key !== named && (named === THE_REST || key.startsWith(`${named}/`));
    const isStricter = (key: string) => hasValidator(named) && !hasValidator(key);
    const rivals = likely.filter((key) => isWithinNamed(key) || isStricter(key));
    return rivals.sort((a, b) => b.split('/').length - a.split('/').length)[0] ?? named;
  }
  const areaFor = remembering((json) => areaToAsk(JSON.parse(json) as CivicAddress), MOST_REMEMBERED);

  return {
    upstreamsFor: async (address) => byArea.get(await areaFor(JSON.stringify(pick(address, POSTAL_PLACE)))) ?? [],
    needsCounty: (address) =>
      !address.A2 && [...byArea.keys()].some((key) => key.startsWith(keysFor(address).at(-1) ?? '')),
  };
}
