import { expect, test } from 'vitest';
import { check, results } from './testing/run.js';

const TOWN = 'Marlow Bend,ND,58501';
const [RIGHT, ABSENT] = [`12 Alder St,${TOWN}`, `9 Nowhere Ln,${TOWN}`];
const PLAIN = 'Address,City,State,ZIP';
const marked = (mark) => PLAIN.replace(/\w+/g, `${mark}$&`);
const run = (lines, ...flags) => check(lines.join('\n'), { flags });

test.each([
  [
    `${PLAIN},${marked('E911 ')}`,
    [`${RIGHT},${ABSENT}`, `${RIGHT},same,same,same,same`, `${RIGHT},Same,,,`],
    'invalid valid valid',
  ],
  [`${marked('e911_')},${PLAIN}`, [`${ABSENT},${RIGHT}`, `12 Alder St,same,same,same,${ABSENT}`], 'invalid valid'],
  [`${PLAIN},Emergency Address,City,State,ZIP`, [`1 Elm St,Fargo,ND,58102,${RIGHT}`], 'valid'],
  [
    `${PLAIN},Dispatchable Location`,
    [`${RIGHT},"${ABSENT}"`, `${RIGHT},same`, `${RIGHT},`],
    'invalid valid incomplete',
  ],
  [`${PLAIN},9-1-1 Address (if different)`, [`${RIGHT},"${ABSENT}"`, `${RIGHT},`], 'invalid valid'],
  [`${PLAIN},E911 Address`, [`${RIGHT},`, `${ABSENT},`], 'valid invalid'],
  [`${PLAIN},E911 Address`, [`${RIGHT},12 Alder St`, `${RIGHT},same as above`], 'valid incomplete'],
  ['Address,E911 Address,City,State,ZIP', [`12 Alder St,${ABSENT}`, `12 Alder St,same,${TOWN}`], 'invalid valid'],
  ['House Number,Street Name,City,State,ZIP,E911 Address', [`12,Alder St,${TOWN},"${ABSENT}"`], 'invalid'],
  [
    `${PLAIN},E911 House Number,E911 Street Name,E911 City,E911 State`,
    [`${RIGHT},9,Nowhere Ln,Marlow Bend,ND`],
    'invalid',
  ],
  [`${marked('Billing ')},${marked('E911 ')}`, [`${RIGHT},same as billing,,,`, `${RIGHT},${ABSENT}`], 'valid invalid'],
  [`${marked('Billing ')},${PLAIN},E911 Address`, [`${ABSENT},${RIGHT},same as billing`], 'incomplete'],
  [`${PLAIN},Emergency Contact Address,E911 Status`, [`${RIGHT},"${ABSENT}",Active`], 'valid'],
  [`${PLAIN},${marked('E911 ')}`, [`${RIGHT},,Fargo,ND,58102`], 'incomplete'],
  ['Address,ZIP', ['12 Alder St,00000'], 'incomplete'],
  [
    `Account,Name,${PLAIN}`,
    [`2,",${ABSENT}`, `3,",${RIGHT}`, '4,Al,12 Alder St,",",58501'],
    'invalid valid incomplete',
  ],
  [`${PLAIN},Note`, [`${ABSENT},"`, `${RIGHT},"`, `${RIGHT},"\nring twice"`], 'invalid valid valid'],
])('%s (%#)', async (header, rows, expected) => {
  expect(results(await run([header, ...rows]))).toBe(expected);
});

test('of two addresses neither is chosen, and the one that is named keeps its own place', async () => {
  const lines = ['Address A,City A,State A,ZIP A,Address B,City B,State B,ZIP B', `1 Elm St,Fargo,ND,58102,${RIGHT}`];
  await expect(run(lines)).rejects.toThrow('--column "street=Address B"');
  expect((await run(lines, '--column', 'street=Address B')).said).toContain('12 Alder St | Marlow Bend | ND | 58501');
});

test('the plain address is checked if it is named', async () => {
  const lines = [`${PLAIN},${marked('E911 ')}`, `${RIGHT},1 Elm St,Fargo,ND,58102`];
  expect(results(await run(lines, '--column', 'street=Address'))).toBe('valid');
});

test.each([
  [`${PLAIN},Apt,Suite`, ',200', '200'],
  [`${PLAIN},Apt,Suite`, '4,200', '4, 200'],
  [`${PLAIN},Apt,Lot`, ',7', 'lot 7'],
  [`${PLAIN},Location,CountryOrRegion`, 'Floor 2,US', 'Floor 2'],
  [`${PLAIN},Dispatchable Location`, 'Room 5', 'Room 5'],
  [`${PLAIN},Level`, '2', 'Floor 2'],
  [`${PLAIN},Location`, 'North branch', ''],
  ['address_line1,city,state_code,zip,level', '2', ''],
])('the unit of %s with %s is "%s"', async (header, cells, unit) => {
  const { said } = await run([header, `${RIGHT},${cells}`]);
  expect(said).toContain(['12 Alder St', unit, 'Marlow Bend'].filter(Boolean).join(' | '));
});

test('a ZIP stands in for the city and state', async () => {
  const { asked } = await run(['Address,ZIP', '12 Elm St,5602']);
  expect(asked[0].body).toMatch(/<A1>VT<.*Montpelier/s);
});

test.each([RIGHT, `PO Box 4,${TOWN}`])('a sheet that starts with %s is told to add a header', async (first) => {
  await expect(run([first, RIGHT, ABSENT])).rejects.toThrow(/has no header/);
});

test('a column that looks like a part is named with its flag, unless it is read', async () => {
  const { said } = await run([`${PLAIN},Apt,Suite,Unit ID`, `${RIGHT},4,200,B7`]);
  expect(said.match(/Warning.*/g)).toEqual([expect.stringContaining('UNIT=Unit ID')]);
});

test('an emergency place with no street is not joined to the plain street', async () => {
  await expect(run([`${PLAIN},E911 City,E911 ZIP`, `${RIGHT},Fargo,58102`])).rejects.toThrow(/street was not found/);
});

test('a row whose parts do not spell its whole line gets no verdict, unless the parts are named', async () => {
  const rows = [...Array(20).fill(`12,Alder,St,${RIGHT}`), `12,Alder,St,${ABSENT}`];
  const lines = [`House Number,Street Name,Street Type,${PLAIN}`, ...rows];
  expect(results(await run(lines))).toMatch(/^(valid ){20}incomplete$/);
  expect(results(await run(lines, '--column', 'RD=Street Name'))).toMatch(/^(valid ?){21}$/);
});
