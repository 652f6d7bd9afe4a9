import { expect, test } from 'vitest';
import { buildingKey, isSameBuilding } from './same-building.js';

const HOME = { A2: 'Queens County', PCN: 'Elm', PC: '11412', HNO: '250', RD: 'Linden', STS: 'Street' };

test.each([
  [{}, { RD: 'LINDEN', STS: 'St', A2: 'Queens' }, true],
  [{ UNIT_VALUE: '1' }, { UNIT_VALUE: '2', LOC: 'rear' }, true],
  [{ HNP: '194', HNO: '3' }, { HNP: '194', HNO: '03', HNC: '194-03' }, true],
  [{ HNP: '194', HNO: '3' }, { HNO: '194-03' }, true],
  [{ HNO: '194-3' }, { HNO: '194-03' }, true],
  [{ HNS: '½' }, { HNS: '1/2' }, true],
  [{}, { HNO: '0250' }, false],
  [{ HNO: '194-03' }, { HNO: '19403' }, false],
  [{ HNO: '23.5' }, { HNO: '235' }, false],
  [{}, { HNS: 'A' }, false],
  [{ HNO: undefined, MP: 'Km 7' }, { HNO: undefined, MP: 'Km 8' }, false],
  [{}, { PRD: 'West' }, false],
  [{}, { PC: '11413' }, false],
  [{ A3: 'Oak' }, { A3: 'Ash' }, false],
])('%j and %j are one building: %s', (one, other, isSame) => {
  const [a, b] = [one, other].map((parts) => ({ ...HOME, ...parts }));
  expect([isSameBuilding(a, b), isSameBuilding(b, a), buildingKey(a) === buildingKey(b)]).toEqual(
    Array(3).fill(isSame),
  );
});

test('two sources may split the street differently and say more or less of the place, but must share some of it', () => {
  const listed = { HNO: '8', RD: 'South Hill', STS: 'Road' };
  const official = { ...HOME, ...listed, PRD: 'South', RD: 'Hill', A3: 'Oak' };
  expect(isSameBuilding({ ...listed, PC: HOME.PC }, official)).toBe(true);
  expect(isSameBuilding(listed, official)).toBe(false);
});
