import { expect, test } from 'vitest';
import { readRecord } from './record.js';
// Never edit record-v1.json: it is a record as portals have stored it, and must keep opening.
import stored from '../testing/record-v1.json';

test('a version 1 record opens whole, from an object or its text', () => {
  expect(readRecord(structuredClone(stored))).toEqual(stored);
  expect(readRecord(JSON.stringify(stored))).toEqual(stored);
});

test("a portal's own members, and nulls for absent ones, do no harm", () => {
  const record = { ...stored, id: 7, mapping: null, notice: null, revalidateAfter: null };
  expect(readRecord(record)).toEqual(record);
});

test.each([
  ['{"version":1', 'it is not JSON'],
  ['null', 'it is not an object'],
  [[], 'it is not an object'],
  [{ ...stored, version: 2 }, 'it has version 2'],
  [{ ...stored, version: '1' }, 'no version number'],
  [{ ...stored, status: 'ok' }, '"status"'],
  [{ ...stored, address: {} }, '"address"'],
  [{ ...stored, address: { country: 'US' } }, '"address"'],
  [{ ...stored, address: { ...stored.address, HNO: 500 } }, '"address"'],
  [{ ...stored, typed: undefined }, '"typed"'],
  [{ ...stored, precision: undefined }, '"precision"'],
  [{ ...stored, revalidateAfter: 'soon' }, '"revalidateAfter"'],
  [{ ...stored, verifiedAt: 'lately' }, '"verifiedAt"'],
  [{ ...stored, isImported: 'yes' }, '"isImported"'],
  [{ ...stored, row: ['1001'] }, '"row"'],
  [{ ...stored, confirmedAt: undefined }, '"confirmedAt"'],
])('damage is named (case %#)', (record, fault) => {
  expect(() => readRecord(record)).toThrow(fault);
});
