import { expect, test } from 'vitest';
import { createRowReader } from './rows.js';

function read(row, position) {
  const all = { HNO: '12', ...(!row.street && { RD: 'ELM', STS: 'ST' }), ...row };
  const roles = Object.keys(all).filter((role) => all[role] !== undefined);
  const point = createRowReader(Object.fromEntries(roles.map((role, at) => [role, at])))({
    cells: roles.map((role) => all[role]),
    position,
  });
  return typeof point === 'string'
    ? point
    : { ...point.place, ...point.street, ...point.number, ...point.unit, position: point.position };
}
const YELLOWKNIFE = { latitude: 62.45, longitude: -114.37 };
const DARWIN = { latitude: -12.4, longitude: 130.85 };

test.each([
  [{ HNO: '47-08' }, { HNP: '47', HNO: '8', HNC: '47-08' }],
  [{ HNO: '91-001A' }, { HNP: '91', HNO: '1', HNS: 'A', HNC: '91-001A' }],
  [{ HNO: 'W140N9700' }, { HNP: 'W140N', HNO: '9700' }],
  [{ HNO: '2S510' }, { HNP: '2S', HNO: '510' }],
  [{ HNO: '18.5' }, { HNO: '18', HNS: '½' }],
  [{ HNO: '18 1/2' }, { HNO: '18', HNS: '½' }],
  [{ HNO: '18.1' }, { HNO: '18', HNS: '.1' }],
  [{ HNS: 'BLDG17' }, { HNO: '12', BLD: '17' }],
  [{ HNO: '18 E' }, { HNO: '18', HNS: 'E' }],
  [
    { HNO: '98-100', A1: 'VIC' },
    { HNO: '98-100', country: 'AU' },
  ],
  [
    { HNO: undefined, street: '94-015 FIR ST' },
    { HNC: '94-015', RD: 'Fir' },
  ],
  [{ street: 'FIR ST STE 3' }, { RD: 'Fir', STS: 'Street', UNIT_VALUE: '3' }],
  [
    { street: 'FIR ST #3', PRD: 'N' },
    { PRD: 'North', RD: 'Fir', UNIT_VALUE: '3' },
  ],
  [{ street: 'KEY WEST AVE' }, { RD: 'Key West' }],
  [{ street: 'NULL FIR ST <Null>' }, { RD: 'Fir', STS: 'Street' }],
  [{ street: 'NULL RD' }, { RD: 'Null', STS: 'Road' }],
  [{ street: 'FIR LA' }, { RD: 'Fir', STS: 'Lane' }],
  [
    { RD: 'NAN', STS: 'LA' },
    { RD: 'Nan', STS: 'Lane' },
  ],
  [{ STP: 'VIA', RD: 'SOL', STS: '' }, { STP: 'Via' }],
  [{ PC: '24,348' }, { PC: '24348', A1: 'VA', country: 'US' }],
  [{ PC: 'j8y6k8' }, { PC: 'J8Y 6K8', A1: 'QC', country: 'CA' }],
  [
    { A1: 'WA', PC: '6230' },
    { PC: '6230', country: 'AU' },
  ],
  [{ A1: 'WA', PC: '98106' }, { country: 'US' }],
  [
    { A1: 'NT', PC: '810' },
    { PC: '0810', country: 'AU' },
  ],
  [{ A1: 'NT' }, { country: 'AU' }, DARWIN],
  [{ A1: '61' }, { A1: 'NT', country: 'CA' }, YELLOWKNIFE],
  [
    { A1: '24', PC: '21227' },
    { A1: 'MD', country: 'US' },
  ],
  [{ A1: 'VIC', UNIT_PRETYPE: 'SHOP', UNIT_VALUE: '3' }, { UNIT: 'Shop 3' }],
  [
    { A1: 'QC', RD: 'Gouin', STS: 'BOUL', POD: 'E' },
    { STP: 'Boulevard', POD: 'Est' },
  ],
  [
    { A1: 'QC', RD: '12e', STS: 'AV', POD: 'O' },
    { STS: 'Avenue', POD: 'Ouest' },
  ],
  [
    { A1: 'ON', RD: 'Bank', STS: 'AVE', POD: 'E' },
    { STS: 'Avenue', POD: 'East' },
  ],
])('%j is read as %j', (row, address, position) => expect(read(row, position)).toMatchObject(address));

test.each([
  [{ city: 'Unincorporated Lane County' }, 'PCN'],
  [{ PCN: 'NOT STATED' }, 'PCN'],
  [{ A1: 'OH', A2: 'TRU' }, 'A2'],
  [{ PC: '3984' }, 'A1'],
])('%j gives no %s', (row, element) => expect(read(row)).not.toHaveProperty(element));

test.each([
  [{ status: 'Proposed' }, 'proposed or not yet in effect'],
  [{ effective: '2222-01-01' }, 'proposed or not yet in effect'],
  [{ RD: 'nan', STS: '' }, 'no street'],
])('%j is skipped as %s', (row, cause) => expect(read(row)).toBe(cause));

test.each([
  [
    { latitude: '44.26', longitude: '-72.58' },
    { latitude: 44.26, longitude: -72.58 },
  ],
  [
    { latitude: '-72,58', longitude: '44,26' },
    { latitude: 44.26, longitude: -72.58 },
  ],
  [{ coordinates: 'POINT (-72.58 44.26)' }, { latitude: 44.26, longitude: -72.58 }],
  [{ latitude: '0', longitude: '0' }, 'unusable'],
  [{ latitude: '195000', longitude: '493000' }, 'unusable'],
  [{ latitude: '', longitude: '' }, undefined],
  [{}, 'unusable', YELLOWKNIFE],
])('in Vermont, %j lies at %j', (row, position, ofGeometry) => {
  expect(read({ A1: 'VT', ...row }, ofGeometry).position).toEqual(position);
});
