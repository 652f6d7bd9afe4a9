import type { MockMode } from '../../mocks/index.js';
import type { TypedAddress } from '../core.js';

export interface Example {
  title: string;
  typed: TypedAddress;
  mode: MockMode;
}

export const inTown = (street: string, more: Partial<TypedAddress> = {}): TypedAddress => ({
  street,
  city: 'Marlow Bend',
  region: 'ND',
  postalCode: '58501',
  country: 'US',
  ...more,
});
const onFifteenth = (street: string, city: string, more: Partial<TypedAddress> = {}): TypedAddress => ({
  street,
  city,
  region: 'WA',
  country: 'US',
  ...more,
});

export const TOWN_EXAMPLES: Example[] = [
  { title: 'An apartment', typed: inTown('500 E Main Ave', { unit: 'Apt 201' }), mode: 'suggestions' },
  { title: 'Postal city is not the town', typed: inTown('70 Heron Dr', { postalCode: '58504' }), mode: 'suggestions' },
  { title: 'A building with units', typed: inTown('500 E Main Ave'), mode: 'no-suggestions' },
  { title: 'Number not on record', typed: inTown('220 N 3rd St'), mode: 'no-suggestions' },
  { title: 'A misspelt street', typed: inTown('101 Mapel Ave'), mode: 'no-suggestions' },
  { title: 'North or South', typed: inTown('200 3rd St'), mode: 'no-suggestions' },
  { title: 'Twin streets', typed: inTown('40 Ferry Rd'), mode: 'suggestions' },
  { title: 'Beside a lettered house', typed: inTown('25 Alder St'), mode: 'no-suggestions' },
  { title: 'A numbered road', typed: inTown('14 Lee Road 240', { unit: 'Lot 4' }), mode: 'no-suggestions' },
  { title: 'ZIP spans two counties', typed: inTown('7 Quarry Ln', { postalCode: '58579' }), mode: 'no-suggestions' },
  { title: 'Not found', typed: inTown('9 Nowhere Ln'), mode: 'suggestions' },
  { title: 'A PO box', typed: inTown('PO Box 65'), mode: 'suggestions' },
  {
    title: 'An area that is not covered',
    typed: inTown('8 Elm St', { city: 'Montpelier', region: 'VT', postalCode: '05602' }),
    mode: 'suggestions',
  },
  {
    title: 'Checked by the carrier',
    typed: inTown('12 Alder St', { city: 'Dayton', region: 'OH', postalCode: '45402' }),
    mode: 'suggestions',
  },
  { title: 'Server is down', typed: inTown('12 Alder St'), mode: 'outage' },
  { title: 'Server is slow', typed: inTown('12 Alder St'), mode: 'slow' },
  { title: 'Garbled answer', typed: inTown('12 Alder St'), mode: 'garbled' },
];

export const DRAFT_EXAMPLES: Example[] = Object.entries({
  'Completed (-19)': onFifteenth('6000 15th Ave NW', 'Leets'),
  'Similar, Australia (-19)': {
    street: '98 Shirley St',
    city: 'Pimpana',
    region: 'QLD',
    postalCode: '4209',
    country: 'AU',
  },
  'Similar (-17)': onFifteenth('6000 15th Ave', 'Leets', { postalCode: '98106', county: 'Showak County' }),
  'Similar (-10)': onFifteenth('6000 15th Ave', 'Seattle', { postalCode: '98106' }),
  'Similar (2011)': onFifteenth('6000 15th Ave', 'Seattle'),
  'Mars and Pine (2010)': { street: '470 Conrad Dr', city: 'Mars', region: 'PA', postalCode: '16046', country: 'US' },
}).map(([title, typed]) => ({ title, typed, mode: 'suggestions' }));
