import type { Country } from './country.js';

export default {
  code: 'AU',
  names: ['Australia'],
  labels: { city: 'suburb', region: 'stateOrTerritory', postalCode: 'postcode' },
  regions: `ACT Australian Capital Territory,NSW New South Wales,NT Northern Territory,QLD Queensland,
SA South Australia,TAS Tasmania,VIC Victoria,WA Western Australia`,
  postalCode: { pattern: /^(?<a>(?!0[01])\d{4})$/, example: '2000' },
  cityElements: ['A3', 'PCN', 'A4'],
  unitElement: 'UNIT',
  writesUnitFirst: true,
} satisfies Country;
