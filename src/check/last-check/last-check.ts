// The last check before an address is called valid. It trusts neither the reader nor the search, and uses neither.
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
import { isDoubtful, phrasesOf, type Phrase } from './accidental-matches.js';
import { needsQuestion } from './left-over.js';
import { placeDifferences } from './place.js';
import { splitterFor } from './words.js';

/** The elements of each part. A difference in it is reported under the first. */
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
  /** The parts of all the words before it. */
  earlier: Set<ClaimedPart | undefined>;
}

/** Where a word that no part has claimed seems to belong. */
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

/** Where the first house number and street have both been said. */
const endOfLine = (words: Claimed[]) =>
  Math.max(...['house', 'street'].map((wanted) => words.find(({ part }) => part === wanted)?.to ?? 0));

/**
 * What `official` has otherwise than it was typed: a part that no typed words say, or typed words that no part accounts
 * for. `corrections` are what the server itself changed in the query. They are its word, and are not doubted.
 */
export function lastCheck(typed: TypedAddress, official: CivicAddress, corrections: Change[] = []): Change[] {
  const address = undoChanges(official, corrections);
  const country = countryOf(typed.country ?? '');
  const split = splitterFor(lexiconOf(country), official.A1);
  const unit = cleanField(typed.unit);
  const street = clean(String(typed.street ?? '').replace(/[\r\n]+/g, ', '));
  const text = `${street}\n${PLACEHOLDER.test(unit) ? '' : unit}`;
  const words: Claimed[] = split(text);
  const doubted = new Set(claimWords(words, address, split));

  const context = { country, street: split(spokenStreet(official)) };
  const lineEnd = endOfLine(words);
  const textOf = (phrase: Phrase) => text.slice(phrase.words[0].from, phrase.words.at(-1)?.to);
  const leftOver: Change[] = [];
  const unsure: Claimed[] = [];
  for (const phrase of phrasesOf(words)) {
    const { part } = phrase.words[0];
    // "No" may also be short for North.
    const isDirection = phrase.words.every((word) => has(word, 'direction'));
    if (!part && PLACEHOLDER.test(textOf(phrase)) && !isDirection) for (const word of phrase.words) word.part = 'place';
    const isUnsure = isDoubtful(phrase, context);
    // A note that a comma parts from the rest is no piece of another part.
    if (isUnsure && !(part === 'note' && isApart(phrase.words[0]))) unsure.push(...phrase.words);
    if (part === 'note' && (isUnsure || needsQuestion(phrase, lineEnd)))
      leftOver.push({ ...changeOf('LOC', '', textOf(phrase)), leftOver: 'words' });
    else if (part && isUnsure) doubted.add(part);
  }
  const inNote = new Set(unsure.filter(({ part }) => part === 'note'));
  for (const word of unsure) word.part = undefined;

  const announcers = words.map((word, at) => announcerOf(words, word.key === '#' ? at + 1 : at));
  const isLacking = remembering((part) => !toChange(part as ClaimedPart, '', official).to);
  const earlier = new Set<ClaimedPart | undefined>();
  for (const [at, word] of words.entries()) {
    earlier.add(words[at - 1]?.part);
    if (word.part) continue;
    word.part = likelyPart(words, at, { announcer: announcers[at], isInUnitField: word.from > street.length, earlier });
    // Words that are kept in the note have not also been removed from a part that the address lacks.
    const isKept = inNote.has(word) && (word.part === 'note' || isLacking(word.part));
    if (!isKept) doubted.add(word.part);
  }

  const typedAs = (part: ClaimedPart) =>
    phrasesOf(words)
      .filter((phrase) => phrase.words[0].part === part)
      .map(textOf)
      .join(', ');
  const differences = [...doubted].map((part) => toChange(part, typedAs(part), official));
  return [...differences, ...leftOver, ...placeDifferences(typed, address, split)];
}

const partOf = (element: CivicElement) => Object.values(ELEMENTS_OF).find((each) => each.includes(element)) ?? element;

/** `changes`, and each of `more` whose part of the address they do not mention yet. */
export const withChanges = (changes: Change[], more: Change[]): Change[] => [
  ...changes,
  ...more.filter(
    ({ element, leftOver }) =>
      leftOver || changes.every((change) => partOf(change.element) !== partOf(element) || isOnlyFilledIn(change)),
  ),
];

const isOnlyFilledIn = ({ kind, element }: Change) =>
  kind === 'added' && (CITY_ELEMENTS.includes(element) || element === 'UNIT_PRETYPE' || element === 'HNC');
