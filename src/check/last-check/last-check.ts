// Compares a matched address with the typed text, before the address is called valid. This is meant to catch mistakes
// made in parsing the text or in the search, so it does not rely on their results.
import {
  CITY_ELEMENTS,
  NUMBER_ELEMENTS,
  STREET_ELEMENTS,
  unitValueOf,
  type Change,
  type CivicAddress,
  type CivicElement,
} from '../../civic/address.js';
import { changeOf, undoChanges } from '../../civic/diff.js';
import { houseNumber, spokenStreet } from '../../civic/format.js';
import { remembering } from '../../civic/remember.js';
import { clean, cleanField } from '../../entry/clean.js';
import { countryOf } from '../../entry/country.js';
import { lexiconOf } from '../../entry/lexicon.js';
import type { TypedAddress } from '../../entry/typed.js';
import { PLACEHOLDER } from '../../entry/words.js';
import {
  announced,
  announcerOf,
  claimWords,
  has,
  isApart,
  isJoined,
  isLabel,
  type Claimed,
  type ClaimedPart,
} from './claims.js';
import { isAccidentalMatch, phrasesOf, type Phrase } from './accidental-matches.js';
import { needsQuestion } from './left-over.js';
import { placeMismatches } from './place.js';
import { splitterFor } from './words.js';

/** The elements of each part of an address. A mismatch in a part is reported under its first element. */
const ELEMENTS_OF: Record<ClaimedPart, [CivicElement, ...CivicElement[]]> = {
  house: ['HNO', ...NUMBER_ELEMENTS],
  marker: ['MP'],
  street: ['RD', ...STREET_ELEMENTS],
  unit: ['UNIT_VALUE', 'UNIT', 'UNIT_PRETYPE'],
  floor: ['FLR'],
  building: ['BLD'],
  room: ['ROOM'],
  note: ['LOC'],
  place: ['PCN', ...CITY_ELEMENTS],
};

interface Surroundings {
  announcer: Claimed | undefined;
  isInUnitField: boolean;
  /** The parts of the address (house, street and so on) that appear in the text before this word. */
  earlier: Set<ClaimedPart | undefined>;
}

/** Guesses which part an unclaimed word was meant for, so that the mismatch is reported under that part. */
function likelyPart(words: Claimed[], at: number, { announcer, isInUnitField, earlier }: Surroundings): ClaimedPart {
  const word = words[at] as Claimed;
  const before = words[at - 1]?.part;
  const isAfter = (part: ClaimedPart) => earlier.has(part);
  const cases: [isSo: boolean, part: ClaimedPart | undefined][] = [
    [isLabel(word), announced(announcer)],
    [isLabel(words[at + 1]) || isAfter('street'), announced(word)],
    [isJoined(word), before],
    [isInUnitField, isApart(word) ? 'unit' : before],
    [isLabel(word) && !isAfter('house') && !isAfter('street'), 'house'],
    [!isAfter('street'), 'street'],
    [!isApart(word), before],
  ];
  return cases.find(([isSo, part]) => isSo && part)?.[1] ?? 'note';
}

function toChange(part: ClaimedPart, from: string, address: CivicAddress): Change {
  const whole = { house: houseNumber(address), street: spokenStreet(address), unit: unitValueOf(address) };
  const isOtherUnitElement = part === 'unit' && !address.UNIT_VALUE && (address.UNIT ?? address.country !== 'US');
  const element = isOtherUnitElement ? 'UNIT' : ELEMENTS_OF[part][0];
  const to = part in whole ? whole[part as keyof typeof whole] : address[element];
  return changeOf(element, from, to);
}

/** The offset in the text just after the first word of the house number or of the street, whichever comes later. */
const endOfLine = (words: Claimed[]) =>
  Math.max(...['house', 'street'].map((wanted) => words.find(({ part }) => part === wanted)?.to ?? 0));

/**
 * Lists the parts of `official` that the person did not type, and the typed words that fit no part of it. `corrections`
 * are changes that the server itself made to the address. They are trusted, so they are not listed.
 */
export function lastCheck(typed: TypedAddress, official: CivicAddress, corrections: Change[] = []): Change[] {
  const address = undoChanges(official, corrections);
  const country = countryOf(typed.country ?? '');
  const split = splitterFor(lexiconOf(country), official.A1);
  const unit = cleanField(typed.unit);
  const street = clean(String(typed.street ?? '').replace(/[\r\n]+/g, ', '));
  const text = `${street}\n${PLACEHOLDER.test(unit) ? '' : unit}`;
  const words: Claimed[] = split(text);
  const mismatched = new Set(claimWords(words, address, split));

  const context = { country, street: split(spokenStreet(official)) };
  const lineEnd = endOfLine(words);
  const textOf = (phrase: Phrase) => text.slice(phrase.words[0].from, phrase.words.at(-1)?.to);
  const leftOver: Change[] = [];
  const accidental: Claimed[] = [];
  for (const phrase of phrasesOf(words)) {
    const { part } = phrase.words[0];
    // A placeholder such as "none" is harmless, so it is given a part to keep it from being reported. The exception is
    // "No", which may be short for North.
    const isDirection = phrase.words.every((word) => has(word, 'direction'));
    if (!part && PLACEHOLDER.test(textOf(phrase)) && !isDirection) for (const word of phrase.words) word.part = 'place';
    const isAccidental = isAccidentalMatch(phrase, context);
    // Words that matched by accident lose their part, and `likelyPart` chooses one for them below. A note that follows
    // a comma stays a note, because the comma shows that it is not a piece of what comes before it.
    if (isAccidental && !(part === 'note' && isApart(phrase.words[0]))) accidental.push(...phrase.words);
    if (part === 'note' && (isAccidental || needsQuestion(phrase, lineEnd)))
      leftOver.push({ ...changeOf('LOC', '', textOf(phrase)), leftOver: 'words' });
    else if (part && isAccidental) mismatched.add(part);
  }
  const inNote = new Set(accidental.filter(({ part }) => part === 'note'));
  for (const word of accidental) word.part = undefined;

  const announcers = words.map((word, at) => announcerOf(words, word.key === '#' ? at + 1 : at));
  const isLacking = remembering((part) => !toChange(part as ClaimedPart, '', official).to);
  const earlier = new Set<ClaimedPart | undefined>();
  for (const [at, word] of words.entries()) {
    earlier.add(words[at - 1]?.part);
    if (word.part) continue;
    word.part = likelyPart(words, at, { announcer: announcers[at], isInUnitField: word.from > street.length, earlier });
    // A stray word in the note, such as a lone "Apt", was reported above as left over. It is reported again only if it
    // seems meant for another part that the official address has, such as its unit.
    const isKept = inNote.has(word) && (word.part === 'note' || isLacking(word.part));
    if (!isKept) mismatched.add(word.part);
  }

  const typedAs = (part: ClaimedPart) =>
    phrasesOf(words)
      .filter((phrase) => phrase.words[0].part === part)
      .map(textOf)
      .join(', ');
  const mismatches = [...mismatched].map((part) => toChange(part, typedAs(part), official));
  return [...mismatches, ...leftOver, ...placeMismatches(typed, address, split)];
}

const partOf = (element: CivicElement) => Object.values(ELEMENTS_OF).find((each) => each.includes(element)) ?? element;

/** Adds `more` to `changes`, except for parts of the address (house, street and so on) that already have a change. */
export const withChanges = (changes: Change[], more: Change[]): Change[] => [
  ...changes,
  ...more.filter(
    ({ element, leftOver }) =>
      leftOver || changes.every((change) => partOf(change.element) !== partOf(element) || isOnlyFilledIn(change)),
  ),
];

const isOnlyFilledIn = ({ kind, element }: Change) =>
  kind === 'added' && (CITY_ELEMENTS.includes(element) || element === 'UNIT_PRETYPE' || element === 'HNC');
