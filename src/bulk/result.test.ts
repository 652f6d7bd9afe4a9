import { describe, expect, test } from 'vitest';
import { check, rowInTown, sheetOf, town } from './testing/run.js';

describe('results', () => {
  test('each row keeps its cells and its place, and says why it has its result', async () => {
    const streets = ['12 Alder St', '12 Alder Rd', '9 Nowhere Ln', 'PO Box 4'];
    const { rows, counts } = await check(sheetOf(...streets.map((street) => rowInTown(street))));
    expect(rows.map(({ Address }) => Address)).toEqual(streets);
    expect(rows).toMatchObject([
      {
        result: 'valid',
        precision: 'address',
        official: '12 Alder Street, Marlow Bend, ND 58501',
        source: 'authoritative.example',
        cause: '',
      },
      {
        result: 'similar',
        official: '',
        suggestions: '12 Alder Street, Marlow Bend, ND 58501',
        changes: 'The street address "12 Alder Road" became "12 Alder Street".',
      },
      { result: 'invalid', cause: 'The address was not found. Check the street address.' },
      { result: 'incomplete', cause: 'Help cannot be sent to a PO box.' },
    ]);
    expect(counts).toMatchObject({ valid: 1, similar: 1, invalid: 1, incomplete: 1, unavailable: 0 });
  });

  test.each([
    ['a direction', '210 3rd St', '210 North 3rd Street'],
    ['a suffix', '110 Maple Ave', '110½ Maple Avenue'],
    ['a type', '12 Alder', '12 Alder Street'],
  ])('%s that the server adds is only a suggestion', async (_, street, suggested) => {
    const { rows } = await check(sheetOf(rowInTown(street)));
    expect(rows).toMatchObject([{ result: 'similar', official: '', suggestions: expect.stringContaining(suggested) }]);
  });

  test("a unit's floor and a missing ZIP are filled in, and said", async () => {
    const { rows } = await check(sheetOf('1,500 E Main Ave,Apt 201,Marlow Bend,ND,'));
    expect(rows[0].result).toBe('valid');
    expect(rows[0].changes).toMatch(/became "Floor 2, Apartment 201". The postal code "58501" was added/);
  });

  test('a valid row says what the server did not confirm', async () => {
    const { rows } = await check(sheetOf(rowInTown('12 Alder St', 'Apt 9'), rowInTown('18 Alder St')));
    expect(rows).toMatchObject([
      { result: 'valid', cause: 'The server did not confirm the unit.' },
      { result: 'valid', precision: 'street', cause: expect.stringContaining('did not confirm the house number') },
    ]);
  });

  test('a note is quoted, since nobody sees it on a screen', async () => {
    const { rows } = await check(
      sheetOf(rowInTown('12 Alder St', 'Brightwell Dental'), rowInTown('12 Alder St', 'Fargo')),
    );
    expect(rows).toMatchObject([
      { result: 'valid', cause: '"Brightwell Dental" was kept as a note, and not checked.' },
      { result: 'similar', cause: '"Fargo" may be a note, or part of the address. Ask the subscriber.' },
    ]);
  });

  test('suggestions that read alike are told apart', async () => {
    const place = { country: 'US', A1: 'ND', A2: 'Burleigh County', PCN: 'Marlow Bend', PC: '58501' };
    const addresses = ['Upper', 'Lower'].map((A3) => ({ ...place, A3, HNO: '1', RD: 'Elm', STS: 'Street' }));
    const { rows } = await check(sheetOf(rowInTown('1 Elm St')), { server: await town({ addresses }) });
    expect(rows[0].suggestions).toMatch(/\((Upper|Lower), Burleigh County\) \| .*\((Upper|Lower), Burleigh County\)/);
  });
});
