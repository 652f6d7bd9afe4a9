import { parse } from 'csv-parse/browser/esm/sync';
import type { CivicAddress } from '../civic/address.js';
import { withCounty } from '../entry/places.js';
import { SAMPLE_ROWS, couldBeHeader, findColumns } from '../tables/columns.js';
import { findHeader } from '../tables/header.js';
import { createRowReader } from '../tables/rows.js';

const MOST_MEGABYTES = 20;
const LENIENT = { relax_quotes: true, relax_column_count: true };
const UTF_16_BY_FIRST_BYTE: Record<number, string> = { 0xff: 'utf-16le', 0xfe: 'utf-16be' };

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(UTF_16_BY_FIRST_BYTE[bytes[0] ?? 0], { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** Throws an error that the visitor can act on. */
export async function readCsv(file: File): Promise<{ addresses: CivicAddress[]; skipped: number }> {
  if (file.size > MOST_MEGABYTES * 1e6)
    throw new Error(`The demo takes ${MOST_MEGABYTES} MB at most. Try one town’s rows.`);
  const text = decode(new Uint8Array(await file.arrayBuffer())).replace(/\r\n?/g, '\n');
  const split = (line: string, delimiter: string) => parse(line, { ...LENIENT, delimiter })[0];
  const { index, separator, columns } = findHeader(text, split, couldBeHeader);
  const body = text
    .split('\n')
    .slice(index + 1)
    .join('\n');
  const table = parse(body, { ...LENIENT, delimiter: separator });
  const sample = table.slice(0, SAMPLE_ROWS);
  const { positions, hasAddresses, ambiguities } = findColumns(columns, sample);
  if (!hasAddresses || ambiguities.length)
    throw new Error(
      `${ambiguities[0]?.question ?? ''} It needs a header such as NUMBER, STREET, CITY, STATE, ZIP.`.trim(),
    );

  const read = createRowReader(positions, {}, sample);
  const rows = table.map((cells) => read({ cells })).filter((row) => row !== 'empty');
  const points = rows.filter((row) => typeof row !== 'string').filter(({ place }) => place.A1);
  if (!points.length) throw new Error('No row has a number, a street and a state.');
  // The mock is as strict as a real server, which always holds a county.
  const places = new Map<CivicAddress, CivicAddress>();
  for (const { place } of points) if (!places.has(place)) places.set(place, (await withCounty(place)).address);
  const all = points.map(({ place, street, number, unit }) => ({
    ...places.get(place),
    ...street,
    ...number,
    ...unit,
  }));
  const addresses = [...new Map(all.map((address) => [JSON.stringify(address), address])).values()];
  return { addresses, skipped: rows.length - addresses.length };
}
