import type { Country } from '../country.js';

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
  street: {
    unitSeparator: '-',
    types: 'Bay,Close,Concession conc,Crescent cr,Gate,Line,Private pvt,Rise,Sideroad,Wynd',
    leadingTypes: `Allée,Autoroute aut,Avenue av ave,Boulevard boul bd blvd,Carré,Chemin ch,Côte,Cours,Croissant crois,
Impasse imp,Montée,Place pl,Promenade prom,Rang,Route rte,Rue,Ruelle,Terrasse tsse`,
    leadingTypeDirections: 'Nord n,Sud s,Est e,Ouest o,Nord-Est ne,Nord-Ouest no,Sud-Est se,Sud-Ouest so',
  },
} satisfies Country;
