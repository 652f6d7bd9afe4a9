// What else the words of a note could mean: another town, more of the street, or an address of their own.
import {
  CITY_ELEMENTS,
  INDOOR_ELEMENTS,
  ON_THE_STREET,
  POSTAL_PLACE,
  type CivicAddress,
  type CivicElement,
} from '../../civic/address.js';
import { sameValue } from '../../civic/compare.js';
import { doorOf, joinPhrases, phrasesOfNote, withoutDoorPart } from '../../civic/door.js';
import { joinParts, streetParts } from '../../civic/format.js';
import { streetKey } from '../../civic/street/key.js';
import { omit, pick } from '../../civic/subsets.js';
import { glossary } from '../../civic/vocabulary/glossary.js';
import { cleanField } from '../../entry/clean.js';
import { countryOf, type Country } from '../../entry/country.js';
import { hintsFor } from '../../entry/places.js';
import { readPostalCode } from '../../entry/postal-code.js';
import { readRegion } from '../../entry/region.js';
import { parseStreetLine } from '../../entry/street-line.js';
import type { TypedAddress } from '../../entry/typed.js';

export interface OtherMeaning {
  kind: 'town' | 'neighbourhood' | 'street' | 'address';
  /** The words, as the note has them. */
  words: string;
  /** The building that the words would point to. */
  building: CivicAddress;
  /** The person's door (unit, floor, note) under this meaning, in which `words` are no longer part of the note. */
  door: CivicAddress;
  /** True if the words are known to name a town. That town may or may not have this address. */
  isKnownPlace?: boolean;
}

export const isOfPlace = ({ kind }: OtherMeaning): boolean => kind === 'town' || kind === 'neighbourhood';

export const PLACE_NAMES: CivicElement[] = [...CITY_ELEMENTS, 'A5'];

const neighbourhoodWord = glossary('urb urbanización barrio bo colonia col sector quartier secteur');
/** The longest text that is tried as a town. It allows for names such as "Niagara on the Lake". */
const MOST_WORDS_IN_A_TOWN = 5;
/** The longest text that is tried as a state or province. It allows for "Prince Edward Island". */
const MOST_WORDS_IN_A_REGION = 3;
const FROM_A_HOUSE_NUMBER = /(?<![\p{L}\d#-])\d+\S* +\S*\p{L}.*/u;

const withoutBrackets = (text: string) => cleanField(text.replace(/[()]/g, ' '));

/** Splits a text such as "Xenia OH 45385" into a name, a region and a postal code. */
function placeIn(text: string, country: Country): { name: string; A1?: string; PC?: string } {
  const words = text.split(/[ ,]+/);
  function takeEnd<T>(most: number, read: (end: string) => T | undefined): T | undefined {
    for (let count = Math.min(most, words.length); count > 0; count -= 1) {
      const value = read(words.slice(-count).join(' '));
      if (value && words.splice(-count)) return value;
    }
    return undefined;
  }
  const PC = country.postalCode && takeEnd(2, (end) => readPostalCode(end, country)?.PC);
  const A1 = country.regions && takeEnd(MOST_WORDS_IN_A_REGION, (end) => readRegion(end, country));
  return { name: words.join(' '), A1, PC };
}

async function asPlace(address: CivicAddress, words: string): Promise<OtherMeaning[]> {
  const country = countryOf(address.country ?? '');
  const text = withoutBrackets(words).replace(/^(in|en|à) /i, '');
  const door = withoutDoorPart(doorOf(address), { LOC: words });
  const [first = '', ...rest] = text.split(' ');
  if (neighbourhoodWord(first) && rest.length) {
    const building = { ...omit(address, INDOOR_ELEMENTS), A5: rest.join(' ') };
    return [{ kind: 'neighbourhood', words, building, door }];
  }
  const parts = placeIn(text, country);
  // "Washington" alone is likelier a town than a state.
  const { name, A1 = address.A1, PC } = parts.name ? parts : { name: text, A1: undefined, PC: undefined };
  if (!/^[\p{L}' .-]+$/u.test(name) || name.split(' ').length > MOST_WORDS_IN_A_TOWN) return [];
  const [county] = (await hintsFor({ country: country.code, A1, PCN: name })).counties;
  // The place tables give a county only for a postal city (PCN). Any other name is tried as a municipality (A3).
  const town = county ? { A2: county, PCN: name } : { A2: A1 === address.A1 ? address.A2 : '', A3: name };
  const building = omit({ ...pick(address, ['country', ...ON_THE_STREET]), A1, ...town, PC });
  return [
    { kind: 'town', words, building, door, isKnownPlace: Boolean(county ?? (parts.A1 && PC && PC !== address.PC)) },
  ];
}

/**
 * Parses a street line such as "48 Oak Ave Apt 2" as a building in the same town as `address`. Any unit or note in the
 * line is added to `door`.
 */
function onLine(address: CivicAddress, line: string, door: CivicAddress): Pick<OtherMeaning, 'building' | 'door'> {
  const read = parseStreetLine(line, address.country ?? '');
  const place = pick(address, POSTAL_PLACE);
  return {
    building: { ...place, ...pick(read, ON_THE_STREET) },
    door: omit({ ...door, ...doorOf(read), LOC: joinPhrases(read.LOC, door.LOC) }),
  };
}

function asStreet(address: CivicAddress, words: string, typed?: TypedAddress): OtherMeaning[] {
  const text = withoutBrackets(words);
  const [ownLine] = FROM_A_HOUSE_NUMBER.exec(text) ?? [];
  // In "5 Elm St Apt 2, moved to 48 Oak Ave", Apt 2 belongs to the old address and must not be added to the new one.
  const leftBehind = ownLine && typed ? doorOf(parseStreetLine(typed.street, address.country ?? '')) : {};
  const door = withoutDoorPart(doorOf(address), { ...leftBehind, LOC: words });
  const meant = onLine(address, ownLine ?? `${joinParts(streetParts(address))} ${text}`, door);
  const isSameLine =
    sameValue('HNO', meant.building.HNO, address.HNO) && streetKey(meant.building) === streetKey(address);
  return meant.building.HNO && meant.building.RD && !isSameLine
    ? [{ kind: ownLine ? 'address' : 'street', words, ...meant }]
    : [];
}

/** Reads the unit field as the address, for a person who put a name such as "One Marlow Plaza" in the street field. */
function asSecondLine(address: CivicAddress, words: string, { street, unit = '' }: TypedAddress): OtherMeaning[] {
  const first = parseStreetLine(street, address.country ?? '');
  const door = { ...doorOf(first), LOC: cleanField(street) };
  const meant = onLine(address, cleanField(unit), door);
  return meant.building.HNO && meant.building.RD ? [{ kind: 'address', words, ...meant }] : [];
}

/** Splits a note at its commas, but keeps a state or postal code with the town before it, as in "Mandan, ND 58554". */
function phrasesOf(note: string, country: Country): string[] {
  return phrasesOfNote({ LOC: note }).reduce<string[]>((phrases, phrase) => {
    const endsPlace = phrases.length > 0 && !placeIn(phrase, country).name;
    return endsPlace ? [...phrases.slice(0, -1), joinPhrases(phrases.at(-1), phrase)] : [...phrases, phrase];
  }, []);
}

/**
 * Lists what else `note` could mean, such as another town or street. `address` is the parsed form of `typed`. `note`
 * holds only those words of the address's note that the person has not yet been shown as a note.
 */
export async function otherMeanings(
  address: CivicAddress,
  note: string,
  typed?: TypedAddress,
): Promise<OtherMeaning[]> {
  const phrases = phrasesOf(note, countryOf(address.country ?? ''));
  const inUnitField = phrases.find((phrase) => cleanField(typed?.unit).includes(phrase));
  const isSecondLine = typed && inUnitField && FROM_A_HOUSE_NUMBER.exec(cleanField(typed.unit))?.index === 0;
  const places = await Promise.all(phrases.map((phrase) => asPlace(address, phrase)));
  const streets = phrases.flatMap((phrase) =>
    isSecondLine && phrase === inUnitField ? asSecondLine(address, phrase, typed) : asStreet(address, phrase, typed),
  );
  // There are queries for only a few of the meanings, so those that name a known town go first.
  return [...streets, ...places.flat()].sort(
    (a, b) => Number(Boolean(b.isKnownPlace)) - Number(Boolean(a.isKnownPlace)),
  );
}
