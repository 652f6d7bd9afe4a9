// Words that went into the note may still be part of the address. No list of dangerous words could be complete, so they
// are judged by their shape, and only what is known to be harmless is listed.
import { LEAST_TO_MISSPELL, distance } from '../../civic/distance.js';
import { glossary, glossaryEntries } from '../../civic/vocabulary/glossary.js';
import { PLAIN_TYPES } from '../../civic/vocabulary/street-types.js';
import { announced, has, isApart, isLabel } from './claims.js';
import type { Phrase } from './doubts.js';
import type { Word } from './words.js';

/** What a note is judged against. */
export interface NoteContext {
  /** The street field, a line break and the unit field. */
  text: string;
  /** Where the house number and the street end in it. */
  endOfLine: number;
  /** Its words that say a name or code of the address's own place. */
  ownPlace: Word[];
  /** Whether the address's state has a town of this name. */
  isTown: (name: string) => boolean;
}

const addressee = glossary('c/o a/s care_of careof attn attention atn atención urb urbanización');
const access =
  glossary(`call lock key drop mail ext extension cell código clave portón puerta buzón teléfono llamar tocar toque marcar
porte portail interphone digicode casier téléphone poste appeler sonner sonnez composez`);
const counted = glossary('times am pm h veces fois left right puerta porte casa maison');
const filler = glossary('is the at for me de del la el al es du le au est');
const premises =
  glossary(`apartments apts hall tower towers mall manor garage shed barn desk reception residence dog knock
inc llc ltd corp company casa entrada frente detrás atrás junto perro edificio maison entrée face derrière arrière près chien`);
/** As a state's code, these count only in capitals. */
const EVERYDAY_WORD = /^(in|or|me|ok|hi|on|oh|la|de|al|pa|ma)$/;
/** As in "lock box" and "parking space". */
const HOLDER = /^(box|space|spot)$/;
const HALL = /^(hall|tower|building|bldg)$/;
const HARMLESS_LABELS = ['accessWord', 'nearWord', 'noteWord', 'sideWord', 'preposition', 'floorWord', 'unitWord'];
const TYPE_NAMES = [...new Set(glossaryEntries(PLAIN_TYPES).values())].map((name) => name.toLowerCase());

const MOST_WORDS_IN_A_NAME = 3;
const PHONE_NUMBER = /(\b1[ .-]?)?\(?\d{3}\)?[ .-]?\d{3}[ .-]?\d{4}\b|\b\d{3}-\d{4}\b/g;

const isAccess = (word?: Word) => has(word, 'accessWord', 'ruralRoute') || Boolean(access(word?.key));
const isHarmless = (word: Word) => has(word, ...HARMLESS_LABELS) || isAccess(word) || Boolean(premises(word.key));
const isStreetType = (word?: Word) => has(word, 'plainType', 'leadingType', 'frenchType', 'routeType');
const namesAddressee = ([first]: Word[]) => Boolean(first?.meanings.some(({ key }) => addressee(key)));

/** "gate code 4417", "2nd door" and a phone number. */
function isExplained(words: Word[], at: number, { text, endOfLine }: NoteContext): boolean {
  const word = words[at] as Word;
  const isOfCode = (each: Word) =>
    isLabel(each) || has(each, 'numberSign') || filler(each.key) || HOLDER.test(each.key);
  const before = words
    .slice(0, at)
    .reverse()
    .find((each) => !isOfCode(each));
  const [next, afterNext] = words.slice(at + 1);
  const phone = [...text.matchAll(PHONE_NUMBER)];
  const isCounting = (each?: Word) =>
    counted(each?.key) || (word.isOrdinal && each && isHarmless(each) && !announced(each));
  return Boolean(
    isAccess(before) ||
    words.slice(0, at).some(({ meanings }) => meanings.some(({ key }) => key === 'rr') && words.at(-1) === word) ||
    // A name above the address: "5 Star Nails, 418 Alder St"
    (word.from < endOfLine && words[0]?.isNumber && !isLabel(words.at(-1))) ||
    // A room in a named building: "204 Olin Hall"
    (!at && HALL.test(words.at(-1)?.key ?? '')) ||
    (announced(before) && has(words[0], 'nearWord')) ||
    isCounting(next) ||
    (word.isOrdinal && isAccess(next)) ||
    // The "e" of "2e porte"
    (next?.gap === '' && (isAccess(afterNext) || isCounting(afterNext))) ||
    phone.some(({ 0: digits, index }) => word.from >= index && word.to <= index + digits.length),
  );
}

/** The words without the names and codes of the address's own place. */
const withoutOwnPlace = (words: Word[], { ownPlace }: NoteContext) => words.filter((word) => !ownPlace.includes(word));

function namesPlace(words: Word[], { text, endOfLine, isTown }: NoteContext): boolean {
  const written = (word: Word) => text.slice(word.from, word.to);
  const isState = (word: Word) => has(word, 'region') && !announced(word) && !EVERYDAY_WORD.test(written(word));
  const name = words.filter((word, at) => !word.isNumber && !(at ? isState(word) : /^(in|en|a)$/.test(word.key)));
  const [first, last] = [name[0], words.at(-1)];
  if (!first || !last || first.from < endOfLine) return false;
  if (isTown(name.map(written).join(' '))) return true;
  // In Québec, the borough is written in brackets after the street.
  if (name.length > MOST_WORDS_IN_A_NAME || name.some(isHarmless) || first.gap.includes('('))
    return isState(last) && !name.some(isHarmless);
  // In the street field, a short phrase after the street stands where the town goes, whatever its case.
  const isInStreetField = !text.slice(0, first.from).includes('\n');
  const isCapitalised = name.every((word) => /^\p{Lu}/u.test(written(word)) || filler(word.key));
  return isState(last) || isCapitalised || (isInStreetField && (name.length === 1 || text === text.toLowerCase()));
}

/** Why the words of a note are asked about. The first that holds is the reason. */
const REASONS = {
  /** "Pad 17 Quarry Rd" */
  beforeNumber: ({ words, after }, { endOfLine }) =>
    words[0].from < endOfLine &&
    (isLabel(after) || after?.part === 'house') &&
    !isApart(after) &&
    !namesAddressee(words),
  /** "410 Main St, Evans" */
  place: ({ words }, context) => !namesAddressee(words) && namesPlace(withoutOwnPlace(words, context), context),
  /** "905 Forest Trail Dirve" */
  misspeltType: ({ words: [{ key }, next], words, before }) =>
    before?.words[0].part === 'street' &&
    !words[0].gap.trim() &&
    !isApart(words[0]) &&
    key.length >= LEAST_TO_MISSPELL &&
    !isHarmless(words[0]) &&
    (!next ||
      TYPE_NAMES.some((name) => name.length >= LEAST_TO_MISSPELL && distance(key, name, 1) <= 1 && name !== key)),
  /** "moved to 48 Oak Ave", "Pad 18" */
  number({ words: all }, context) {
    const words = withoutOwnPlace(all, context);
    const startsAddress = (word: Word, at: number) =>
      !word.isOrdinal && words.slice(at + 1, at + 1 + MOST_WORDS_IN_A_NAME).some(isStreetType);
    const isPronoun = ({ from, to }: Word) => /^one$/i.test(context.text.slice(from, to));
    return words.some(
      (word, at) => word.isNumber && !isPronoun(word) && (startsAddress(word, at) || !isExplained(words, at, context)),
    );
  },
  /** "Across from" and "RR 2 Box", once they have been parted from their number. */
  dangling: ({ words }) => /^(from|of|to|de|du|box)$/.test(words.at(-1)?.key ?? ''),
} satisfies Record<string, (phrase: Phrase, context: NoteContext) => unknown>;

export const reasonToAsk = (note: Phrase, context: NoteContext): keyof typeof REASONS | undefined =>
  (Object.keys(REASONS) as (keyof typeof REASONS)[]).find((reason) => REASONS[reason](note, context));
