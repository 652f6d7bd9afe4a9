import type { CivicAddress } from '../src/civic/address.js';

// Marlow Bend is invented. Its ZIPs and counties are real, so that the county table applies to it.

const MAIL = { country: 'US', A1: 'ND', A2: 'Burleigh County', PCN: 'Marlow Bend', PC: '58501' };
const IN_TOWN = { ...MAIL, A3: 'Marlow Bend' };
/** A municipality whose mail says Marlow Bend. */
const PINE_HOLLOW = { ...MAIL, A3: 'Pine Hollow', PC: '58504' };
/** A ZIP that spans two counties, outside any municipality. */
const COUNTRYSIDE = { ...MAIL, PC: '58579' };

const street = (place: CivicAddress, name: CivicAddress, numbers: number[]): CivicAddress[] =>
  numbers.map((number) => ({ ...place, ...name, HNO: String(number) }));

const units = (building: CivicAddress, UNIT_PRETYPE: string, values: string[]): CivicAddress[] =>
  values.map((UNIT_VALUE) => ({ ...building, UNIT_PRETYPE, UNIT_VALUE }));

/** `count` houses, on both sides of the street. */
const block = (first: number, count: number) => Array.from({ length: count }, (_, index) => first + index);

/** Streets whose only job is to give type-ahead something to choose among. */
const QUIET_STREETS: [CivicAddress, CivicAddress, firstNumber: number][] = [
  [IN_TOWN, { RD: 'Magnolia', STS: 'Street' }, 100],
  [IN_TOWN, { RD: 'Marigold', STS: 'Lane' }, 96],
  [IN_TOWN, { RD: 'Market', STS: 'Street' }, 100],
  [IN_TOWN, { RD: 'Meadowlark', STS: 'Drive' }, 100],
  [IN_TOWN, { RD: 'Cottonwood', STS: 'Circle' }, 1],
  [IN_TOWN, { RD: 'Chokecherry', STS: 'Lane' }, 1],
  [IN_TOWN, { RD: 'Depot', STS: 'Street' }, 10],
  [IN_TOWN, { RD: 'Lewis and Clark', STS: 'Boulevard' }, 1200],
  [IN_TOWN, { PRD: 'North', RD: 'Prairie Rose', STS: 'Avenue' }, 600],
  [IN_TOWN, { PRD: 'South', RD: 'Prairie Rose', STS: 'Avenue' }, 610],
  [PINE_HOLLOW, { RD: 'Mallard', STS: 'Court' }, 90],
  [PINE_HOLLOW, { RD: 'Juniper', STS: 'Way' }, 1],
  [PINE_HOLLOW, { RD: 'Sakakawea', STS: 'Trail' }, 300],
  [COUNTRYSIDE, { RD: 'Schoolhouse', STS: 'Road' }, 2100],
];
const HOUSES_A_STREET = 20;

export const TOWN: CivicAddress[] = [
  ...street(IN_TOWN, { RD: 'Maple', STS: 'Avenue' }, [100, 101, 102, 104, 108, 120]),
  ...street(IN_TOWN, { RD: 'Maple', STS: 'Avenue', HNS: '½' }, [110]),
  ...street(IN_TOWN, { RD: 'Alder', STS: 'Street' }, [10, 12, 14, 25]),
  ...street(IN_TOWN, { RD: 'Alder', STS: 'Street', HNS: 'A' }, [25]),
  ...street(IN_TOWN, { PRD: 'North', RD: '3rd', STS: 'Street' }, [200, 210, 214]),
  ...street(IN_TOWN, { PRD: 'South', RD: '3rd', STS: 'Street' }, [200, 305]),
  ...street(IN_TOWN, { RD: 'South Hill', STS: 'Road' }, [8, 16]),
  ...street(IN_TOWN, { RD: 'Saint Marys', STS: 'Drive' }, [300]),
  ...street(IN_TOWN, { RD: 'Willow', STS: 'Court' }, [410, 412]),
  ...street(IN_TOWN, { RD: 'Ferry', STS: 'Road' }, [40]),
  ...street(IN_TOWN, { PRD: 'West', RD: 'Ferry', STS: 'Road' }, [40]),
  ...['101', '102', '201', '202'].flatMap((UNIT_VALUE) =>
    street(
      IN_TOWN,
      { PRD: 'East', RD: 'Main', STS: 'Avenue', UNIT_PRETYPE: 'Apartment', UNIT_VALUE, FLR: UNIT_VALUE.charAt(0) },
      [500],
    ),
  ),
  ...street(PINE_HOLLOW, { RD: 'Heron', STS: 'Drive' }, [70, 72]),
  ...street(PINE_HOLLOW, { RD: 'Maple', STS: 'Avenue' }, [100, 105]),
  ...street(COUNTRYSIDE, { STP: 'County Road', RD: '12' }, [4500]),
  ...street({ ...COUNTRYSIDE, A2: 'McLean County' }, { RD: 'Boundary', STS: 'Road' }, [50]),
  ...street({ ...COUNTRYSIDE, A2: 'Burleigh County' }, { RD: 'Quarry', STS: 'Lane' }, [7]),
  ...QUIET_STREETS.flatMap(([place, name, first]) => street(place, name, block(first, HOUSES_A_STREET))),
  ...street(IN_TOWN, { RD: 'Depot', STS: 'Street' }, [60]),
  ...units({ ...IN_TOWN, RD: 'Depot', STS: 'Street', HNO: '60' }, 'Suite', ['1', '2']),
  ...street(IN_TOWN, { RD: 'Lee Road 240' }, [12]),
  ...units({ ...IN_TOWN, RD: 'Lee Road 240', HNO: '14' }, 'Lot', ['4', '5']),
  ...street({ country: 'CA', A1: 'ON', A3: 'Marlow Bend', PC: 'K1A 0B1' }, { RD: 'Alder', STS: 'Street' }, [345]),
  ...street(
    { country: 'CA', A1: 'QC', A3: 'Val-Marlow', PC: 'H3G 1P1' },
    { STP: 'Rue', RD: 'Sainte-Anne', POD: 'Ouest' },
    [1234],
  ),
];
