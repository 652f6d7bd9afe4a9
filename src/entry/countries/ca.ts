import type { Country } from './country.js';

export default {
  code: 'CA',
  names: ['Canada'],
  labels: { city: 'city', region: 'province', postalCode: 'postalCode' },
  regions: `AB Alberta,BC British Columbia|Colombie-Britannique,MB Manitoba,NB New Brunswick|Nouveau-Brunswick,
NL Newfoundland and Labrador|Newfoundland|Terre-Neuve-et-Labrador,NT Northwest Territories|Territoires du Nord-Ouest,
NS Nova Scotia|Nouvelle-Écosse,NU Nunavut,ON Ontario|Ont,PE Prince Edward Island|PEI|Île-du-Prince-Édouard,
QC Québec|PQ,SK Saskatchewan,YT Yukon`,
  postalCode: { pattern: /^(?!.*[DFIOQU])(?<a>[A-VXY]\d[A-Z])(?<b>\d[A-Z]\d)$/, example: 'K1A 0B1' },
  cityElements: ['A3', 'PCN', 'A4'],
  unitElement: 'UNIT',
  writesUnitFirst: true,
} satisfies Country;
