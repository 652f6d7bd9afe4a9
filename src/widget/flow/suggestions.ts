import type { Picked } from '../../check/check-picked.js';
import { differencesFromTwins } from '../../check/search/listed.js';
import { CITY_ELEMENTS, cityOf } from '../../civic/address.js';
import { sameValue } from '../../civic/compare.js';
import { distanceToStart } from '../../civic/distance.js';
import { fold, squash } from '../../civic/fold.js';
import { joinParts, placeParts, streetParts } from '../../civic/format.js';
import { tidyCase } from '../../civic/tidy-case.js';
import type { TypedAddress } from '../../entry/typed.js';
import { UNIT_PARTS, readStreetField } from '../../entry/whole-address.js';
import type { Building } from '../../lookup/building.js';

/** An address from the list, ready to draw. It has not been validated. */
export interface Suggestion extends Picked {
  /** The number and street, in runs of text that do or do not match what was typed. */
  street: { text: string; isMatch: boolean }[];
  /** The city, state and postal code, and the municipality where that is another. */
  place: string;
}

const LEAST_TO_MISSPELL = 4;

/** How many of the word's first characters the typed word stands for. */
function matchedLength(word: string, typed: string): number {
  if ((['PRD', 'STS', 'RD'] as const).some((element) => sameValue(element, typed, word))) return word.length;
  if (fold(word).startsWith(typed)) return typed.length;
  return typed.length >= LEAST_TO_MISSPELL && distanceToStart(typed, fold(word), 1) <= 1 ? word.length : 0;
}

function runsOf(line: string, typed: string): Suggestion['street'] {
  const typedWords = fold(typed).split(/[ ,]+/).filter(Boolean);
  return line.split(/( )/).flatMap((word) => {
    const length = Math.max(0, ...typedWords.map((each) => matchedLength(word, each)));
    const runs = [word.slice(0, length), word.slice(length)].map((text, index) => ({ text, isMatch: !index }));
    return runs.filter(({ text }) => text);
  });
}

export function toSuggestions(buildings: Building[], typedStreet: string): Suggestion[] {
  const all = buildings.map(({ address }) => address);
  return buildings.map(({ address, units }) => {
    const tidy = tidyCase(address);
    const town = joinParts(placeParts(tidy));
    const isElsewhere = tidy.A3 && !sameValue('A3', tidy.A3, cityOf(tidy));
    return {
      address,
      units,
      blank: differencesFromTwins(address, address, all).filter((element) => !address[element]),
      street: runsOf(joinParts(streetParts(tidy)), typedStreet),
      place: isElsewhere ? `${town} (${tidy.A3})` : town,
    };
  });
}

/** The form after a pick. A unit or note in the street field moves to the unit's, and what the list lacks stays. */
export function fieldsFor({ address }: Suggestion, typed: Required<TypedAddress>): Partial<TypedAddress> {
  const tidy = tidyCase(address);
  const placeNames = [...CITY_ELEMENTS, 'A1', 'PC'] as const;
  const isOfPlace = (text: string) =>
    placeNames.some(
      (element) => distanceToStart(squash(text), squash(`${tidy[element] ?? '-'}${tidy.A1}${tidy.PC}`), 1) <= 1,
    );
  const indoors = readStreetField(typed)[0].pieces.filter(({ part, text }) =>
    part === 'note' ? !isOfPlace(text) : UNIT_PARTS.includes(part),
  );
  const keepsPostalCode = !tidy.PC || typed.postalCode.startsWith(tidy.PC);
  return {
    street: joinParts(streetParts(tidy)),
    unit: [...indoors.map(({ text }) => text.replace(/ ?[,/-]$/, '')), typed.unit].filter(Boolean).join(', '),
    city: cityOf(tidy) ?? typed.city,
    region: tidy.A1 ?? typed.region,
    postalCode: keepsPostalCode ? typed.postalCode : tidy.PC,
    county: '',
  };
}
