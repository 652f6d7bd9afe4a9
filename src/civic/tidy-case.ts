import { elementsOf, type CivicAddress, type CivicElement } from './address.js';

const CODES: CivicElement[] = ['country', 'PC', 'HNP', 'HNO', 'HNS', 'HNC'];

const SHORT_LABELS: CivicElement[] = ['A1', 'UNIT', 'UNIT_VALUE', 'BLD', 'ROOM'];

function tidyWord(word: string, index: number): string {
  const lower = word.toLowerCase();
  if (/^\d+(st|nd|rd|th|e|re|er)$/.test(lower)) return lower;
  if (/\d|^([ns][ew]|us|fm|ii+|iv|mlk|jfk|([a-z])\2+)$/.test(lower)) return word.toUpperCase();
  if (index && /^(of|the|and|de|del|du|des)$/.test(lower)) return lower;
  return lower.replace(/^(mc|[odl]['’])?(.)/u, (_, start: string = '', first: string) =>
    start ? start.charAt(0).toUpperCase() + start.slice(1) + first.toUpperCase() : first.toUpperCase(),
  );
}

/** For display only. Mixed case is somebody's choice, and stays. */
export function tidyValue(element: CivicElement, value: string): string {
  if (element === 'STPS') return value.toLowerCase();
  if (CODES.includes(element) || (SHORT_LABELS.includes(element) && value.length < 4)) return value.toUpperCase();
  if (element === 'LOC' || (value !== value.toUpperCase() && value !== value.toLowerCase())) return value;
  const tidy = value.replace(/[\p{L}\d'’]+/gu, tidyWord);
  // The state's code in "VT Route 12".
  return tidy.replace(/^(?!St|Co)\w\w(?= (Route|Rte|Highway|Hwy) \d)/, (code) => code.toUpperCase());
}

export function tidyCase(address: CivicAddress): CivicAddress {
  const tidy = { ...address };
  for (const element of elementsOf(address)) tidy[element] = tidyValue(element, address[element] ?? '');
  return tidy;
}
