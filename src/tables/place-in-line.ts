// Some files give the city, state and postal code only at the end of the address: "12 Elm St, Barre, VT 05641".
// This splits them off.
import { countryNamed, type Country } from '../entry/country.js';
import { spreadWholeAddress } from '../entry/whole-address.js';
import { HALF } from './column-scores.js';
import { KNOWN_COUNTRIES } from './column-values.js';
import { cleanCell, type Values } from './values/cell.js';

const LINES_TRIED = 20;

/**
 * Splits an address into the street and the city, state and postal code that follow it. Returns `{}` if it finds
 * neither a state nor a postal code, so that the end of "12 Elm St, Clubhouse" is not taken for a city.
 */
function split(line: string, { code }: Country): Values {
  const form = spreadWholeAddress({ street: cleanCell(line), city: '', region: '', country: code });
  if (form === 'conflict' || !(form.region || form.postalCode)) return {};
  const { street, unit, city, region: A1, postalCode: PC, county: A2 } = form;
  return { street: [street, unit].filter(Boolean).join(', '), city, A1, PC, A2, country: code };
}

/**
 * Returns a function that splits the city, state and postal code off an address, or undefined unless most of the
 * sample ends with a state or postal code. `named` is the file's country, if known. Otherwise each known country
 * is tried, and the one that finds the most states and postal codes is used.
 */
export function placeSplitterFor(sample: string[], named?: string): ((line: string) => Values) | undefined {
  const lines = sample.filter((line) => line.trim()).slice(0, LINES_TRIED);
  const [best] = (named ? [countryNamed(named)] : KNOWN_COUNTRIES)
    .map((country) => {
      const found = lines.map((line) => split(line, country));
      const parts = found.flatMap(({ A1, PC }) => [A1, PC]).filter(Boolean).length;
      return { country, parts, hits: found.filter(({ street }) => street).length };
    })
    .sort((a, b) => b.parts - a.parts);
  return best && best.hits > lines.length * HALF ? (line) => split(line, best.country) : undefined;
}
