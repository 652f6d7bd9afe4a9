import type { CivicAddress } from '../civic/address.js';
import { sameValue } from '../civic/compare.js';
import { glossary } from '../civic/vocabulary/glossary.js';
import { readOrdinal } from '../civic/vocabulary/ordinals.js';
import { unitName, unitType } from '../civic/vocabulary/words.js';
import { wordsOf } from './clean.js';
import type { Country } from './country.js';

export const partElement = glossary('BLD building bldg édifice edificio,FLR floor fl level lvl étage piso,ROOM rm');
export const GENERAL_UNIT_TYPES = /^(Apartment|Suite|Unit|Flat)$/;

/** "4", "4B", "#12" or "C", but not "above". */
export const isLabel = (word = ''): boolean =>
  /^#?(\p{L}{0,3}-?\d[\p{L}\d./-]{0,7}|\p{L}|(\p{L})\2|[A-Z]-[A-Z])$/u.test(word);

const readFloor = (word = '') =>
  /^(-?\d+)(e|er|re|[eè]me|o)?$/.exec(word.replace('#', ''))?.[1] ?? readOrdinal(word)?.toString();

function unitOf(value: string, type: string | undefined, { unitElement }: Country): CivicAddress {
  if (unitElement === 'UNIT_VALUE') return { UNIT_VALUE: value, ...(type && { UNIT_PRETYPE: type }) };
  // UNIT has no place for a type, and "Shop 3" is not unit 3.
  return { UNIT: type && !GENERAL_UNIT_TYPES.test(type) ? `${type} ${value}` : value };
}

/** The unit, floor, building or room that `words` begin with, and how many words it takes. */
export function readIndoorPart(words: string[], country: Country): [CivicAddress, number] | undefined {
  const [first = '', second = ''] = words;
  const [, keyword, attached] = /^(\p{L}{2,11})[-:]?((?<=[-:]).+|\d.*)?$/u.exec(first) ?? [];
  const [element, type] = [partElement(keyword), unitType(keyword)];

  // "3rd Floor 2" is on the third, but "12 Floor 3" is not on the twelfth.
  const isFloorFirst = partElement(second) === 'FLR' && (/\p{L}/u.test(first) || !readFloor(words[2]));
  if (!element && !type && isFloorFirst && readFloor(first)) {
    return [{ FLR: readFloor(first) }, 2];
  }
  const isNumbered = /^(no|number)$/i.test(first) && /\d/.test(second);
  if (!element && !type && !isNumbered && !/^#./.test(first)) return undefined;

  let length = attached || first.startsWith('#') ? 1 : /^(no|number|-)$/i.test(second) ? 3 : 2;
  let value = (attached ?? words[length - 1] ?? '').replace('#', '');
  if (element === 'FLR') return readFloor(value) ? [{ FLR: readFloor(value) }, length] : undefined;

  // A word is a name only where nothing follows it: "Building North", but not "room above the garage".
  const endsAt = (index: number) => !words[index] || unitType(words[index]) || partElement(words[index]);
  const mayBeNamed = element === 'BLD' || GENERAL_UNIT_TYPES.test(type ?? 'Unit');
  if (!isLabel(value) && !/^ph$/i.test(value) && !(value && endsAt(length) && mayBeNamed)) return undefined;
  const next = words[length] ?? '';
  const isSplit = /^\d+ ([a-z]|\d\/\d)$|^([a-z]|ph) \d+$/i.test(`${value} ${next}`);
  if (isSplit && element !== 'BLD' && endsAt(length + 1)) {
    value += next.includes('/') ? ` ${next}` : next;
    length += 1;
  }
  return [element ? { [element]: value } : unitOf(value, type, country), length];
}

/** Sorts text about the inside of a building. What cannot be sorted, or contradicts an earlier part, is the note. */
export function readIndoors(text: string, country: Country): CivicAddress {
  const found: CivicAddress = {};
  const notes: string[] = [];
  for (const segment of text.split(/[,;]/)) {
    // A leading dash is only punctuation, and "4 B" or "A 101" is one label.
    const words = wordsOf(segment.replace(/^ *- |^ *(?:(\d+) ([a-z])|([a-z]|ph) (\d+)) *$/i, '$1$2$3$4'));
    const note: string[] = [];
    for (let index = 0; index < words.length;) {
      const ahead = words.slice(index, index + 5);
      const [word = ''] = ahead;
      const isAlone = ahead.length === 1 && !note.length;
      const bare = isAlone && (isLabel(word) ? word : unitName(word));
      // Inside a sentence, "unit 4" may be the neighbour's.
      const inSentence = /^(to|of|from|by|behind|near|above|below|over|under|beside|opposite|past)$/i.test(
        note.at(-1) ?? '',
      );
      const [part, length] = (!inSentence && readIndoorPart(ahead, country)) || [
        bare && unitOf(bare, undefined, country),
        1,
      ];
      const clashes = (['UNIT', 'UNIT_VALUE', 'FLR', 'BLD', 'ROOM'] as const).some(
        (element) => part && part[element] && found[element] && !sameValue(element, part[element], found[element]),
      );
      if (part && !clashes) Object.assign(found, part);
      else note.push(...ahead.slice(0, length));
      index += length;
    }
    if (note.length) notes.push(note.length === words.length ? segment.trim() : note.join(' '));
  }
  return notes.length ? { ...found, LOC: notes.join(', ') } : found;
}
