// Words that belong to no part of the address become the note. These rules find notes whose wording is suspicious
// enough to ask the person about. The rules that need the list or the server are in ../left-over/.
import { LEAST_TO_MISSPELL, distance } from '../../civic/distance.js';
import { glossary, glossaryEntries } from '../../civic/vocabulary/glossary.js';
import { PLAIN_TYPES } from '../../civic/vocabulary/street-types.js';
import { announced, has, isApart, isLabel } from './claims.js';
import type { Phrase } from './accidental-matches.js';
import type { Word } from './words.js';

/** A note that starts with one of these words normally comes before the house number: "c/o Ana Ruiz 17 Quarry Rd". */
const lineAbove = glossary('c/o a/s care_of careof attn attention atn atención urb urbanización');
const TYPE_NAMES = [...new Set(glossaryEntries(PLAIN_TYPES).values())].map((name) => name.toLowerCase());
const MOST_WORDS_IN_A_NAME = 3;

const isStreetType = (word?: Word) => has(word, 'plainType', 'leadingType', 'frenchType', 'routeType');
const isMisspeltType = ({ key }: Word) =>
  key.length >= LEAST_TO_MISSPELL &&
  TYPE_NAMES.some((name) => name.length >= LEAST_TO_MISSPELL && name !== key && distance(key, name, 1) <= 1);

/**
 * The reasons to ask the person about a note. `endOfLine` is an offset in the text: a note that starts before it was
 * typed ahead of the house number or the street.
 */
const REASONS: Record<string, (note: Phrase, endOfLine: number) => unknown> = {
  /** The note comes directly before the house number. In "Pad 17 Quarry Rd", 17 may be the pad's number instead. */
  runsIntoTheNumber: ({ words, after }, endOfLine) =>
    words[0].from < endOfLine &&
    (isLabel(after) || after?.part === 'house') &&
    (!isApart(after) || has(words.at(-1), 'preposition', 'box')) &&
    !words[0].meanings.some(({ key }) => lineAbove(key)),
  /** The note follows the street and is a misspelt street type, as in "905 Forest Trail Dirve". */
  misspellsTheType: ({ words: [word, next], before }) =>
    before?.words[0].part === 'street' && (!isApart(word) || !next) && isMisspeltType(word),
  /** The note holds an address of its own, as in "moved to 48 Oak Ave". */
  holdsAnAddress: ({ words }) =>
    words.some(
      (word, at) =>
        word.isNumber && !word.isOrdinal && words.slice(at + 1, at + 2 + MOST_WORDS_IN_A_NAME).some(isStreetType),
    ),
  /** The note names a second door, like the "Apt 5 upstairs" of "Apt 4, Apt 5 upstairs". */
  namesASecondDoor: ({ words: [word, next] }) => (announced(word) ?? 'note') !== 'note' && isLabel(next),
};

export const needsQuestion = (note: Phrase, endOfLine: number): boolean =>
  Object.values(REASONS).some((holds) => holds(note, endOfLine));
