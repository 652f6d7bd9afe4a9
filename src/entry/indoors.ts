// The person's own unit, floor, room, block and note, once their building is known.
import { CITY_ELEMENTS, INDOOR_ELEMENTS, type CivicAddress } from '../civic/address.js';
import { sameValue } from '../civic/compare.js';
import { distanceToStart } from '../civic/distance.js';
import { squash } from '../civic/fold.js';
import { omit, pick } from '../civic/subsets.js';
import { cleanField } from './clean.js';
import { countryOf } from './country.js';
import { fittingReading, lostSuffix, ownNote } from './fitting.js';
import { SCOPES, read, withoutPieces, type Reading } from './reader/read.js';
import { MAX_FIELD_LENGTH, type Problem, type TypedAddress } from './typed.js';
import { readUnitField, withUnitField } from './unit-field.js';
import { UNIT_PARTS, readStreetField } from './whole-address.js';
import { PLACEHOLDER } from './words.js';

type Piece = Reading['pieces'][number];

/** A home has only one of each. */
const SINGLE_SLOTS = ['UNIT', 'FLR', 'BLD', 'ROOM'];

export const joinPhrases = (...phrases: (string | undefined)[]): string => phrases.filter(Boolean).join(', ');

const fills = ({ match }: Piece, slot: string): boolean =>
  // "Ground floor" is read as a note, but it is the floor all the same.
  match.taken.some(({ term }) => term.slot === slot || (slot === 'FLR' && term.labels.includes('floorWord')));

/** In "12 Main St, Marl", what reads as a note is the start of the town. */
function startsPlace(text: string, address: CivicAddress): boolean {
  const names = ([...CITY_ELEMENTS, 'A1', 'PC'] as const).flatMap((element) => address[element] ?? []);
  return names.some((name) => distanceToStart(squash(text), squash(`${name}${address.A1}${address.PC}`), 1) <= 1);
}

/** The words of the street field that are the person's own, given that the rest of it stands for `address`. */
export function indoorWordsInStreet(typed: TypedAddress, address: CivicAddress): string {
  const reading = fittingReading(readStreetField(typed), address);
  function ownWordsOf(piece: Piece): string[] {
    const { part, text, match } = piece;
    if (part === 'note') {
      const isPlace = startsPlace(text, address) && !address.LOC?.includes(text);
      return isPlace ? [] : [ownNote(text, reading.address, address)];
    }
    if (UNIT_PARTS.includes(part)) return fills(piece, 'MP') ? [] : [text];
    // In "18/2 Elm St" and "12 Rear Elm St", the unit is written with the number.
    return match.taken.flatMap(({ term, span }) => (term.slot === 'UNIT' ? span.text : []));
  }
  const isSameNumber = sameValue('HNO', reading.address.HNO, address.HNO);
  const words = reading.pieces.flatMap(ownWordsOf).map((text) => text.replace(/ ?[,/-]$/, ''));
  return joinPhrases(isSameNumber ? lostSuffix(reading.address, address) : '', ...words);
}

/** What the unit field and the person's own words in the street field say together, or what is wrong with them. */
export function readIndoors(
  { unit = '', city, country: code }: TypedAddress,
  wordsInStreet: string,
  building: CivicAddress,
): { elements: CivicAddress; problems: Problem[] } {
  const refused = (problem: Problem['code']) => ({
    elements: {},
    problems: [{ field: 'unit' as const, code: problem }],
  });
  if (unit.length > MAX_FIELD_LENGTH) return refused('too-long');
  const country = countryOf(code);
  const readWords = (text: string) => readUnitField(cleanField(text), building, cleanField(city), country);
  const [inStreet, inField] = [readWords(wordsInStreet), readWords(unit)];
  if (inStreet.box || inField.box) return refused('po-box');
  const both = withUnitField(inStreet.address, inField.address, country);
  return both ? { elements: pick(omit(both), INDOOR_ELEMENTS), problems: [] } : refused('conflict');
}

const piecesOf = (text: string, country: string) => read(text, countryOf(country), SCOPES.unitField)[0].pieces;

/** "none" and "N/A" say that the person has no unit. */
export const saysNoUnit = (text: string): boolean => PLACEHOLDER.test(cleanField(text));

/** The floor, room and note among the words. */
export function withoutUnitWords(words: string, country: string): string {
  const text = cleanField(words);
  return withoutPieces(
    text,
    piecesOf(text, country).filter((piece) => fills(piece, 'UNIT')),
  );
}

/** `added`, and what it does not say anew of `earlier`: a new floor replaces the old floor, and leaves the note. */
export function withNewerWords(earlier: string, added: string, country: string): string {
  const [before, newer] = [cleanField(earlier), cleanField(added)];
  if (!newer) return earlier;
  if (saysNoUnit(before)) return newer;
  const newPieces = piecesOf(newer, country);
  const renewed = SINGLE_SLOTS.filter((slot) => newPieces.some((piece) => fills(piece, slot)));
  const isReplaced = (piece: Piece) =>
    renewed.some((slot) => fills(piece, slot)) ||
    (piece.part === 'note' && newPieces.some(({ text }) => squash(text) === squash(piece.text)));
  return joinPhrases(newer, withoutPieces(before, piecesOf(before, country).filter(isReplaced)));
}
