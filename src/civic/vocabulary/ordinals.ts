import { fold } from '../fold.js';

const SMALL = `First Second Third Fourth Fifth Sixth Seventh Eighth Ninth Tenth Eleventh Twelfth Thirteenth Fourteenth
Fifteenth Sixteenth Seventeenth Eighteenth Nineteenth`.split(/\s/);
const SMALL_CARDINALS = [
  ...'One Two Three Four Five Six Seven Eight Nine Ten Eleven Twelve'.split(' '),
  ...SMALL.filter((word) => word.endsWith('teenth')).map((word) => word.replace(/th$/, '')),
];
const TENS = 'Twent Thirt Fort Fift Sixt Sevent Eight Ninet'.split(' ');
const HUNDRED = 100;
export const FRACTIONS: Record<string, string> = { '1/2': '½', '1/4': '¼', '3/4': '¾', '1/3': '⅓', '2/3': '⅔' };

const upTo99 = (small: string[], endOfTens: string) => [
  ...small,
  ...TENS.flatMap((stem) => [stem + endOfTens, ...small.slice(0, 9).map((last) => `${stem}y-${last}`)]),
];
const numbered = (words: string[]) => new Map(words.map((word, index) => [fold(word), index + 1]));
const IN_WORDS = upTo99(SMALL, 'ieth');
const COUNTED = upTo99(SMALL_CARDINALS, 'y');
const [ORDINALS, CARDINALS] = [numbered(IN_WORDS), numbered(COUNTED)];

export const cardinalForm = (number: number): string | undefined => COUNTED[number - 1];

function readWords(folded: string, below100: Map<string, number>, hundred: string): number | undefined {
  const [, hundreds = '', word, rest] = /^(.+) (hundred(?:th)?)(?: (?:and )?(.+))?$/.exec(folded) ?? [];
  if (!word) return below100.get(folded);
  const ones = rest ? below100.get(rest) : 0;
  const isWhole = rest ? word === 'hundred' : word === hundred;
  return (isWhole && (CARDINALS.get(hundreds) ?? NaN) * HUNDRED + (ones ?? NaN)) || undefined;
}

/** 25 for "Twenty Five", and 1100 for "Eleven Hundred". */
export const readCardinal = (text: string): number | undefined => readWords(fold(text), CARDINALS, 'hundred');

/** 15 for "15", "15th" or "Fifteenth". */
export function readOrdinal(text: string): number | undefined {
  const folded = fold(text);
  const digits = /^([1-9]\d{0,5}) ?(?:st|nd|rd|th)?$/.exec(/\d\.\d/.test(text) ? '' : folded)?.[1];
  return digits ? Number(digits) : readWords(folded, ORDINALS, 'hundredth');
}

/** "15th" and, below a hundred, "Fifteenth". */
export function ordinalForms(number: number): string[] {
  const isTeen = number % 100 > 10 && number % 100 < 14;
  const ending = (!isTeen && ['th', 'st', 'nd', 'rd'][number % 10]) || 'th';
  return [`${number}${ending}`, ...IN_WORDS.slice(number - 1, number)];
}
