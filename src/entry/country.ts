import au from './countries/au.js';
import ca from './countries/ca.js';
import type { Country } from './countries/country.js';
import us from './countries/us.js';

export type { Country };

/** How many countries' words and patterns are kept ready. */
export const MOST_COUNTRIES = 20;
const COUNTRIES: Country[] = [us, ca, au];

export function countryOf(typedCode: string): Country {
  const code = typedCode.trim().toUpperCase();
  return (
    COUNTRIES.find((country) => country.code === code) ?? {
      code,
      names: [],
      labels: { city: 'city', region: 'region', postalCode: 'postalCode' },
      cityElements: ['A3', 'PCN', 'A4'],
      unitElement: 'UNIT',
    }
  );
}

/** By its code or any of its names. */
export const countryNamed = (text: string): Country =>
  COUNTRIES.find(({ names }) => names.some((name) => name.toUpperCase() === text.toUpperCase())) ?? countryOf(text);

const REGIONS = new Map(
  COUNTRIES.map(({ code, regions }) => [
    code,
    regions
      ?.split(/,\s*/)
      .map((entry) => ({ code: entry.replace(/ .*/, ''), names: entry.replace(/\S+ /, '').split('|') })),
  ]),
);

export const regionsOf = ({ code }: Country): { code: string; names: string[] }[] => REGIONS.get(code) ?? [];
