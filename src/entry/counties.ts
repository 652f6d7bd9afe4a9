import tables from 'virtual:county-tables';
import { omit, type CivicAddress } from '../civic/address.js';
import { sameValue } from '../civic/compare.js';
import { squash } from '../civic/fold.js';

/** A stalled download must not hold up the check. */
const PATIENCE_MS = 3000;

export interface Counties {
  /** Every county of the state, by its Census name. */
  all: string[];
  /** Those that the ZIP touches, the main one first. */
  ofZip: string[];
}

function holds(gaps: number[], zip: number): boolean {
  let sum = 0;
  return gaps.some((gap) => (sum += gap) === zip);
}

type Row = [name: string, mainZips: number[], otherZips: number[]];

/** Importing again would cost every check a turn of the event loop. */
const loaded = new Map<string, Row[]>();

function tableOf(state: string): Row[] | Promise<Row[]> {
  const load = tables[state];
  if (!load || loaded.has(state)) return loaded.get(state) ?? [];
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS, []);
    void load()
      .then((table) => loaded.set(state, table.default))
      .catch(() => {})
      .then(() => {
        clearTimeout(timer);
        resolve(loaded.get(state) ?? []);
      });
  });
}

/** The table is a hint, so this gives empty lists where there is none or it fails to load. */
export async function countiesOf({ country, A1 = '', PC }: CivicAddress): Promise<Counties> {
  const rows = country === 'US' ? await tableOf(A1) : [];
  const holding = (column: 1 | 2) => rows.filter((row) => holds(row[column], Number(PC))).map(([name]) => name);
  return { all: rows.map(([name]) => name), ofZip: [...holding(1), ...holding(2)] };
}

/** The Census name of a typed county. One that the table lacks stays as typed. */
export function censusName(typed: string, { all, ofZip }: Counties): string {
  const name = typed.replace(/^county of (.*)/i, '$1 County').replace(/^city of (.*)/i, '$1 city');
  const isSame = (county: string) => sameValue('A2', county, name) || squash(county) === squash(`${name} County`);
  const isCity = (county: string) => squash(county) === squash(`${name} city`);
  // "Baltimore" is a county and an independent city, and the ZIP tells which.
  return (
    all.find((county) => squash(county) === squash(name)) ??
    ofZip.find((county) => isSame(county) || isCity(county)) ??
    all.find(isSame) ??
    all.find(isCity) ??
    typed
  );
}

/** The address with its county named as the Census does, or filled in from the ZIP. */
export async function withCounty(address: CivicAddress): Promise<{ address: CivicAddress; counties: string[] }> {
  const counties = await countiesOf(address);
  const A2 = address.A2 ? censusName(address.A2, counties) : counties.ofZip[0];
  return { address: omit({ ...address, A2 }), counties: counties.ofZip };
}
