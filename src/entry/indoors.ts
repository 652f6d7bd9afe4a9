import type { CivicAddress } from '../civic/address.js';
import { sameValue } from '../civic/compare.js';
import { glossary } from '../civic/vocabulary/glossary.js';
import { readOrdinal } from '../civic/vocabulary/ordinals.js';
import { unitName, unitType } from '../civic/vocabulary/words.js';
import { wordsOf } from './clean.js';
import type { Country } from './country.js';

const partElement = glossary('BLD building bldg édifice edificio,FLR floor fl level lvl étage piso,ROOM rm');
const GENERAL_TYPES = /^(Apartment|Suite|Unit|Flat)$/;

/** "4", "4B", "#12" or "C", but not "above". */
export const isLabel = (word = ''): boolean =>
  /^#?(\p{L}{0,3}-?\d[\p{L}\d./-]{0,7}|\p{L}|(\p{L})\2|[A-Z]-[A-Z])$/u.test(word);

const readFloor = (word = '') =>
  /^(-?\d+)(e|er|re|[eè]me|o)?$/.exec(word.replace('#', ''))?.[1] ?? readOrdinal(word)?.toString();

function unitOf(value: string, type: string | undefined, { unitElement }: Country): CivicAddress {
  if (unitElement === 'UNIT_VALUE') return { UNIT_VALUE: value, ...(type && { UNIT_PRETYPE: type }) };
  // UNIT has no place for a type, and "Shop 3" is not unit 3.
  return { UNIT: type && !GENERAL_TYPES.test(type) ? `${type} ${value}` : value };
}

/** The unit, floor, building or room that `words` begin with, and how many words it takes. */
export function readIndoorPart(words: string[], country: Country): [CivicAddress, number] | undefined {
  const [first = '', second = ''] = words;
  const joined = /^(\p{L}{2,9})[-:]?(\d.*)?$/u.exec(first);
  const keyword = joined?.[1];
  const [element, type] = [partElement(keyword), unitType(keyword)];

  if (!element && !type && partElement(second) === 'FLR' && !readFloor(words[2]) && readFloor(first)) {
    return [{ FLR: readFloor(first) }, 2];
  }
  const isNumbered = /^(no|number)$/i.test(first) && /\d/.test(second);
  if (!element && !type && !isNumbered && !/^#./.test(first)) return undefined;

  let length = joined?.[2] || first.startsWith('#') ? 1 : /^(no|number|-)$/i.test(second) ? 3 : 2;
  let value = (joined?.[2] ?? words[length - 1] ?? '').replace('#', '');
  if (element === 'FLR') return readFloor(value) ? [{ FLR: readFloor(value) }, length] : undefined;

  // A word is a name only where nothing follows it: "Building North", but not "room above the garage".
  const endsPart = words.length === length || unitType(words[length]) || partElement(words[length]);
  const mayBeNamed = element === 'BLD' || GENERAL_TYPES.test(type ?? 'Unit');
  if (!isLabel(value) && !(value && endsPart && mayBeNamed)) return undefined;
  const next = words[length] ?? '';
  const isSplit = /^\d+ ([a-z]|\d\/\d)$|^[a-z] \d+$/i.test(`${value} ${next}`);
  if (isSplit && element !== 'BLD' && words.length === length + 1) {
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
    const words = wordsOf(segment.replace(/^ *- |(?<=^ *\d+) (?=[a-z] *$)/i, ''));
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
