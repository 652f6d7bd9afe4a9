// Words that no part of the address accounts for become the note. Here are the few that are asked about whatever the
// data says. Whether a note names another town or street is a question for the data, in ../left-over/.
import { LEAST_TO_MISSPELL, distance } from '../../civic/distance.js';
import { glossary, glossaryEntries } from '../../civic/vocabulary/glossary.js';
import { PLAIN_TYPES } from '../../civic/vocabulary/street-types.js';
import { announced, has, isApart, isLabel } from './claims.js';
import type { Phrase } from './accidental-matches.js';
import type { Word } from './words.js';

/** On mail, these lead a line of their own above the street. */
const lineAbove = glossary('c/o a/s care_of careof attn attention atn atención urb urbanización');
const TYPE_NAMES = [...new Set(glossaryEntries(PLAIN_TYPES).values())].map((name) => name.toLowerCase());
const MOST_WORDS_IN_A_NAME = 3;

const isStreetType = (word?: Word) => has(word, 'plainType', 'leadingType', 'frenchType', 'routeType');
const isMisspeltType = ({ key }: Word) =>
  key.length >= LEAST_TO_MISSPELL &&
  TYPE_NAMES.some((name) => name.length >= LEAST_TO_MISSPELL && name !== key && distance(key, name, 1) <= 1);

/** `endOfLine` is where the house number and the street end in the text. */
const REASONS: Record<string, (note: Phrase, endOfLine: number) => unknown> = {
  /** The 17 of "Pad 17 Quarry Rd" may be no house number. */
  runsIntoTheNumber: ({ words, after }, endOfLine) =>
    words[0].from < endOfLine &&
    (isLabel(after) || after?.part === 'house') &&
    (!isApart(after) || has(words.at(-1), 'preposition', 'box')) &&
    !words[0].meanings.some(({ key }) => lineAbove(key)),
  /** "905 Forest Trail Dirve" */
  misspellsTheType: ({ words: [word, next], before }) =>
    before?.words[0].part === 'street' && (!isApart(word) || !next) && isMisspeltType(word),
  /** "moved to 48 Oak Ave" */
  holdsAnAddress: ({ words }) =>
    words.some(
      (word, at) =>
        word.isNumber && !word.isOrdinal && words.slice(at + 1, at + 2 + MOST_WORDS_IN_A_NAME).some(isStreetType),
    ),
  /** The "Apt 5 upstairs" of "Apt 4, Apt 5 upstairs" */
  namesASecondDoor: ({ words: [word, next] }) => (announced(word) ?? 'note') !== 'note' && isLabel(next),
};

export const needsQuestion = (note: Phrase, endOfLine: number): boolean =>
  Object.values(REASONS).some((holds) => holds(note, endOfLine));
