// The person's own unit, floor, room and note in the street field, once their building is known.
import { CITY_ELEMENTS, unitValueOf, type CivicAddress } from '../civic/address.js';
import { sameValue } from '../civic/compare.js';
import { distanceToStart } from '../civic/distance.js';
import { doorOf, joinPhrases } from '../civic/door.js';
import { squash } from '../civic/fold.js';
import { omit } from '../civic/subsets.js';
import { cleanField } from './clean.js';
import type { Country } from './country.js';
import { isRoadNumber, lostSuffix, ownNote } from './fitting.js';
import type { Reading } from './reader/read.js';
import { UNIT_PARTS } from './whole-address.js';

/** A door as some text gave it. The last check compares the two. */
export interface ReadDoor {
  address: CivicAddress;
  words: string;
}

type Piece = Reading['pieces'][number];

/** A shorter word is one slip from the start of many a town: "rear" from Reading, and "red" too. */
const LEAST_TO_MISSPELL_A_TOWN = 6;

/** In "12 Main St, Marl", what reads as a note is the half-typed town. */
function startsPlace(text: string, building: CivicAddress): boolean {
  const typed = squash(text);
  const slips = typed.length < LEAST_TO_MISSPELL_A_TOWN ? 0 : 1;
  const names = ([...CITY_ELEMENTS, 'A1', 'PC'] as const).flatMap((element) => building[element] ?? []);
  return names.some((name) => distanceToStart(typed, squash(`${name}${building.A1}${building.PC}`), slips) <= slips);
}

/** What is left of a note once the building has taken the words that are its own street or town. */
function ownPartOf(note: Piece, { address, pieces, place }: Reading, building: CivicAddress): string {
  const at = pieces.indexOf(note);
  const isLast = pieces.slice(at + 1).every(({ part }) => part === 'gap');
  if (isLast && !place.city && startsPlace(note.text, building)) return '';
  const followsStreet = ['street', 'routeNumber', 'back'].includes(pieces[at - 1]?.part ?? '');
  return followsStreet ? ownNote(note.text, address, building) : note.text;
}

function doorWordsIn({ part, text, match }: Piece): string[] {
  const isMilepost = match.taken.some(({ term }) => term.slot === 'MP');
  if (UNIT_PARTS.includes(part)) return isMilepost ? [] : [text.replace(/ ?[,/-]$/, '')];
  // In "18/2 Elm St" and "12 Rear Elm St", the unit is written with the number.
  return match.taken.flatMap(({ term, span }) => (term.slot === 'UNIT' ? span.text : []));
}

/** The door in a reading of the street field, given that the rest of the text stands for `building`. */
export function doorInStreet(reading: Reading, building: CivicAddress, { unitElement }: Country): ReadDoor {
  const isRoadsOwn = isRoadNumber(reading.address, building);
  const door = omit(doorOf(reading.address), isRoadsOwn ? [unitElement] : []);
  const words: string[] = [];
  let note = door.LOC ?? '';
  for (const piece of reading.pieces) {
    if (piece.part === 'note') {
      const own = ownPartOf(piece, reading, building);
      note = note.replace(piece.text, () => own);
      words.push(own);
    } else if (!isRoadsOwn || piece.part !== 'bareUnit') words.push(...doorWordsIn(piece));
  }
  // The B of 12B is never dropped because the building is plain 12.
  const suffix = sameValue('HNO', reading.address.HNO, building.HNO) ? lostSuffix(reading.address, building) : '';
  const placed = unitValueOf(door) ? { LOC: joinPhrases(suffix, cleanField(note)) } : { [unitElement]: suffix };
  return { address: omit({ ...door, LOC: cleanField(note), ...placed }), words: joinPhrases(suffix, ...words) };
}
