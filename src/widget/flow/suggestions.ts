import type { Picked } from '../../check/check-picked.js';
import { differencesFromTwins } from '../../check/search/listed.js';
import { CITY_ELEMENTS, cityOf, type CivicAddress } from '../../civic/address.js';
import { sameValue } from '../../civic/compare.js';
import { LEAST_TO_MISSPELL, distanceToStart } from '../../civic/distance.js';
import { fold, squash } from '../../civic/fold.js';
import { joinParts, placeParts, streetParts } from '../../civic/format.js';
import { tidyCase } from '../../civic/tidy-case.js';
import { fittingReading, lostSuffix, mayBeUnit, ownNote } from '../../entry/fitting.js';
import type { TypedAddress } from '../../entry/typed.js';
import { UNIT_PARTS, readStreetField } from '../../entry/whole-address.js';
import type { Building } from '../../lookup/building.js';

/** An address from the list, ready to draw. It has not been validated. */
export interface Suggestion extends Picked {
  /** The number and street, in runs of text. `isMatch` was typed, and `isAtOdds` is a direction or suffix that was not. */
  street: { text: string; isMatch: boolean; isAtOdds?: boolean }[];
  /** The city, state and postal code, and the municipality where that is another. */
  place: string;
}

/** How many of the word's first characters the typed word stands for. */
function matchedLength(word: string, typed: string): number {
  if ((['PRD', 'STS', 'RD'] as const).some((element) => sameValue(element, typed, word))) return word.length;
  if (fold(word).startsWith(typed)) return typed.length;
  return typed.length >= LEAST_TO_MISSPELL && distanceToStart(typed, fold(word), 1) <= 1 ? word.length : 0;
}

/** Two buildings that differ only in these are easily taken for one. */
function wordsAtOdds(listed: CivicAddress, typed: CivicAddress): string[] {
  const sides = [listed.PRD, listed.POD].filter((side) => side !== undefined);
  const typedSide = typed.PRD ?? typed.POD;
  const isOtherSide = typedSide && !sides.some((side) => sameValue('PRD', side, typedSide));
  const isOtherSuffix = listed.HNS && !sameValue('HNS', listed.HNS, typed.HNS);
  return [...(isOtherSide ? sides : []), ...(isOtherSuffix ? [streetParts(listed)[0]?.text ?? ''] : [])];
}

function runsOf(line: string, typed: string, atOdds: string[]): Suggestion['street'] {
  const typedWords = fold(typed).split(/[ ,]+/).filter(Boolean);
  return line.split(/( )/).flatMap((word) => {
    if (atOdds.includes(word)) return { text: word, isMatch: false, isAtOdds: true };
    const length = Math.max(0, ...typedWords.map((each) => matchedLength(word, each)));
    const runs = [word.slice(0, length), word.slice(length)].map((text, index) => ({ text, isMatch: !index }));
    return runs.filter(({ text }) => text);
  });
}

export function toSuggestions(buildings: Building[], typed: TypedAddress): Suggestion[] {
  const readings = readStreetField(typed);
  const all = buildings.map(({ address }) => address);
  return buildings.flatMap(({ address, units }) => {
    const { address: read } = fittingReading(readings, address);
    const suffix = lostSuffix(read, address);
    // A pick of 12 would have nowhere to keep the ½ of 12½.
    if (suffix && !mayBeUnit(suffix)) return [];
    const tidy = tidyCase(address);
    const town = joinParts(placeParts(tidy));
    const isElsewhere = tidy.A3 && !sameValue('A3', tidy.A3, cityOf(tidy));
    return {
      address,
      units,
      blank: differencesFromTwins(address, address, all).filter((element) => !address[element]),
      street: runsOf(joinParts(streetParts(tidy)), typed.street, wordsAtOdds(tidy, read)),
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
  const reading = fittingReading(readStreetField(typed), address);
  const indoors = reading.pieces.filter(({ part, text }) =>
    part === 'note' ? !isOfPlace(text) : UNIT_PARTS.includes(part),
  );
  // In "18/2 Elm St" and "12 Rear Elm St", the unit is written with the number.
  const withNumber = reading.pieces
    .filter(({ part }) => !UNIT_PARTS.includes(part))
    .flatMap(({ match }) => match.taken.flatMap(({ term, span }) => (term.slot === 'UNIT' ? span.text : [])));
  const own = [
    lostSuffix(reading.address, address),
    ...withNumber,
    ...indoors.map(({ part, text }) =>
      (part === 'note' ? ownNote(text, reading.address, address) : text).replace(/ ?[,/-]$/, ''),
    ),
  ];
  const moved = own.filter(Boolean).join(', ');
  const line = joinParts(streetParts(tidy));
  const keepsPostalCode = !tidy.PC || typed.postalCode.startsWith(tidy.PC);
  return {
    // With a unit in both fields, the check decides whether they agree.
    street: moved && typed.unit ? `${line}, ${moved}` : line,
    unit: typed.unit || moved,
    city: cityOf(tidy) ?? typed.city,
    region: tidy.A1 ?? typed.region,
    postalCode: keepsPostalCode ? typed.postalCode : tidy.PC,
    county: '',
  };
}
