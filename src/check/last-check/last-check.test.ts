import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { casesOf } from '../../testing/cases.js';
import { lastCheck } from './last-check.js';

const PLACES = {
  US: { country: 'US', A1: 'VT', PCN: 'Marlow Bend', PC: '05602' },
  CA: { country: 'CA', A1: 'QC', A3: 'Marlow Bend', PC: 'H3G 1P1' },
  AU: { country: 'AU', A1: 'WA', A3: 'Marlow Bend', PC: '6230' },
};

function differences(text, elements, country = 'US', corrections = []) {
  const [street, unit] = text.split(' | ');
  const typed = { street, unit, city: 'Marlow Bend', region: PLACES[country].A1, country };
  return lastCheck(typed, { ...PLACES[country], ...elements }, corrections);
}

const ELM = { HNO: '12', RD: 'Elm', STS: 'Street' };

test.each([
  ['12 elm st.', ELM],
  ['Twelve Fifth Ave', { HNO: '12', RD: '5th', STS: 'Avenue' }],
  ['12 1/2 Elm St', { ...ELM, HNS: '½' }],
  ['194 03 Elm St', { ...ELM, HNP: '194', HNO: '3', HNC: '194-03' }],
  ['12 Elm St, Marlow Bend Vermont 056021234, USA', { ...ELM, PCE: '1234' }],
  ['8 S Hill Rd', { HNO: '8', RD: 'South Hill', STS: 'Road' }],
  ['12 Elm St N', { ...ELM, PRD: 'North' }],
  ['12 Mc Vay St', { ...ELM, RD: 'McVay' }],
  ['12 VT-100', { HNO: '12', STP: 'State Route', RD: '100' }],
  ['12 Rte 2', { HNO: '12', RD: 'US Highway 2' }],
  ['Calle Lirio #27', { HNO: '27', STP: 'Calle', RD: 'Lirio' }],
  ['#12 Elm St', ELM],
  ['12 12 Elm St | 12 Elm St', ELM],
  ['12 Elm St | N/A', ELM],
  ['12 Elm St Apt 4 | #4', { ...ELM, UNIT_VALUE: '4' }],
  ['12/4 Elm St', { ...ELM, UNIT_VALUE: '4' }],
  ['4/12 Elm St', { ...ELM, UNIT: '4' }, 'AU'],
  ['12 Elm St #bsmt', { ...ELM, UNIT_VALUE: 'Basement' }],
  ['12 Elm St | Apt 4 Floor 3', { ...ELM, UNIT_VALUE: '4', FLR: '3' }],
  ['12 Elm St | Bldg A Apt 204', { ...ELM, UNIT_VALUE: 'A204' }],
  ['12 Elm St | Basement Apt', { ...ELM, UNIT_PRETYPE: 'Apartment', UNIT_VALUE: 'Basement' }],
  ['12 Elm St | E', { ...ELM, UNIT_VALUE: 'E' }],
  ['204 Olin Hall, 12 Elm St RR 3 | c/o Bo Li', { ...ELM, LOC: '204 Olin Hall, RR 3, c/o Bo Li' }],
])('accepts %s', (text, address, country) => expect(differences(text, address, country)).toEqual([]));

test.each([
  ['12 County Road 23.5', { HNO: '12', STP: 'County Road', RD: '235' }, 'RD', 'County Road 23.5'],
  ['12 County Road 9A', { HNO: '12', STP: 'County Road', RD: '9', UNIT_VALUE: 'A' }, 'UNIT_VALUE', undefined],
  ['1214 Elm St', { ...ELM, HNP: '12', HNO: '14' }, 'HNO', '1214'],
  ['12-4 Elm St', { ...ELM, UNIT_VALUE: '4' }, 'HNO', '12-4'],
  ['4-12 Elm St', { ...ELM, UNIT_VALUE: '4' }, 'HNO', undefined],
  ['12/4 Elm St', { ...ELM, UNIT: '4' }, 'UNIT', undefined, 'AU'],
  ['4/12 Elm St', { ...ELM, UNIT_VALUE: '4' }, 'HNO', undefined],
  ['12B Elm St', ELM, 'HNO', '12B'],
  ['12 Elm St | Apt 1-2A', { ...ELM, UNIT_VALUE: '12A' }, 'UNIT_VALUE', 'Apt 1-2A'],
  ['Apt 12 Elm St', { ...ELM, LOC: 'Apt' }, 'HNO', undefined],
  ['Lot 12 Elm St', ELM, 'UNIT_VALUE', 'Lot 12'],
  ['Lakeview Apt 12 Elm St', { ...ELM, LOC: 'Lakeview Apt' }, 'LOC', undefined],
  ['PMB 12 Elm St', { ...ELM, LOC: 'PMB' }, 'HNO', undefined],
  ['12th Elm St', ELM, 'HNO', '12th'],
  ['418 #12 Elm St', { ...ELM, UNIT_VALUE: '418' }, 'HNO', '#12'],
  ['12 Elm St # 3 FL', { ...ELM, UNIT_VALUE: '3', LOC: 'FL' }, 'FLR', '# 3 FL'],
  ['12 Elm St', { ...ELM, STS: undefined }, 'RD', 'Elm St'],
  ['12 Elm St | Ste A/B', { ...ELM, UNIT_VALUE: 'A', LOC: '/B' }, 'UNIT_VALUE', 'Ste A/B'],
  ['12 Elm St | Ste A/Bee', { ...ELM, UNIT_VALUE: 'A', LOC: '/Bee' }, 'UNIT_VALUE', 'Ste A/Bee'],
  ['12 Elm St | Ste 4 5', { ...ELM, UNIT_VALUE: '4', LOC: '5' }, 'UNIT_VALUE', 'Ste 4 5'],
  ['12 Elm St | Penthouse 2', { ...ELM, UNIT: '2' }, 'UNIT', 'Penthouse 2'],
  ['12 Elm St | Apt 4', ELM, 'UNIT_VALUE', 'Apt 4'],
  ['12 Elm St Stret', { ...ELM, LOC: 'Stret' }, 'RD', 'Elm St Stret'],
  ['12 US 2', { HNO: '12', RD: 'VT Route 2' }, 'RD', 'US 2'],
  ['12 S Elm St', { ...ELM, PRD: 'North' }, 'RD', 'S Elm St'],
  ['800 Gouin O', { HNO: '800', RD: 'Gouin', UNIT: 'O' }, 'UNIT', undefined, 'CA'],
  ['12 Elm St', { ...ELM, PCN: 'Wing' }, 'PCN', 'Marlow Bend'],
])('finds a mismatch between %s and %j', (text, address, element, from, country) => {
  expect(differences(text, address, country).map((change) => [change.element, change.from])).toContainEqual([
    element,
    from,
  ]);
});

test('another postal code is a mismatch', () => {
  const typed = { street: '12 Elm St', city: 'Marlow Bend', region: 'VT', postalCode: '05601', country: 'US' };
  expect(lastCheck(typed, { ...PLACES.US, ...ELM })).toEqual([
    { element: 'PC', kind: 'changed', from: '05601', to: '05602' },
  ]);
});

test("the server's own correction is no mismatch", () => {
  const correction = { element: 'HNS', kind: 'added', to: '½' };
  expect(differences('12 Elm St', { ...ELM, HNS: '½' })).toHaveLength(1);
  expect(differences('12 Elm St', { ...ELM, HNS: '½' }, 'US', [correction])).toEqual([]);
});

describe('with the numbers of a right address', () => {
  const number = fc.integer({ min: 11, max: 9999 }).filter((each) => !String(each).includes('0'));
  const STREETS = [
    (road) => [`County Rd ${road}`, (RD) => ({ STP: 'County Road', RD })],
    (road) => [`${road} Mile Rd`, (name) => ({ RD: `${name} Mile`, STS: 'Road' })],
    (road) => [`N ${road} W`, (RD) => ({ PRD: 'North', RD, POD: 'West' })],
  ];
  const LAYOUTS = [
    ([house, street, unit, floor]) => `${house} ${street} | Apt ${unit}, Floor ${floor}`,
    ([house, street, unit, floor]) => `${house} ${street} #${unit} Fl ${floor}`,
    ([house, street, unit, floor]) => `Suite ${unit}, ${house} ${street} | ${floor} Fl`,
    ([house, street, unit, floor]) => `Level ${floor}, ${house} ${street} | ${unit}`,
  ];
  const right = fc
    .tuple(
      fc.uniqueArray(number, { minLength: 4, maxLength: 4 }),
      fc.constantFrom(...STREETS),
      fc.constantFrom(...LAYOUTS),
    )
    .map(([drawn, street, layout]) => {
      const numbers = drawn.map(String);
      const [line, elementsOf] = street(numbers[1]);
      const addressWith = ([HNO, road, UNIT_VALUE, FLR]) => ({ HNO, ...elementsOf(road), UNIT_VALUE, FLR });
      return { numbers, addressWith, text: layout(numbers.with(1, line)) };
    });
  const places = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 2, maxLength: 2 });
  const FAULTS = {
    joined: (all, [a, b]) => all.with(a, all[a] + all[b]).with(b, b > 1 ? undefined : all[b]),
    'cut by a mark': (all, [a], mark) => all.with(a, all[a][0] + mark + all[a].slice(1)),
    'cut short': (all, [a]) => all.with(a, all[a].slice(1)),
    'cut in two parts': (all, [a, b]) => all.with(a, all[a][0]).with(b, all[a].slice(1)),
    swapped: (all, [a, b]) => all.with(a, all[b]).with(b, all[a]),
    moved: (all, [a, b]) => all.with(a, all[b]).with(b, b > 1 ? undefined : all[b]),
  };
  const SEEDED = { seed: 5222, numRuns: casesOf(300) };

  test('left alone, it passes', () => {
    const property = fc.property(right, ({ numbers, addressWith, text }) => {
      expect(differences(text, addressWith(numbers))).toEqual([]);
    });
    fc.assert(property, SEEDED);
  });

  test.each(Object.entries(FAULTS))('%s, none passes', (_, fault) => {
    const property = fc.property(
      right,
      places,
      fc.constantFrom(...'.- /'),
      ({ numbers, addressWith, text }, ...how) => {
        expect(differences(text, addressWith(fault(numbers, ...how)))).not.toEqual([]);
      },
    );
    fc.assert(property, SEEDED);
  });
});
