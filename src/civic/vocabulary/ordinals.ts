import { fold } from '../fold.js';

const SMALL = `First Second Third Fourth Fifth Sixth Seventh Eighth Ninth Tenth Eleventh Twelfth Thirteenth Fourteenth
Fifteenth Sixteenth Seventeenth Eighteenth Nineteenth`.split(/\s/);
const SMALL_CARDINALS = [
  ...'One Two Three Four Five Six Seven Eight Nine Ten Eleven Twelve'.split(' '),
  ...SMALL.filter((word) => word.endsWith('teenth')).map((word) => word.replace(/th$/, '')),
];
const TENS = 'Twent Thirt Fort Fift Sixt Sevent Eight Ninet'.split(' ');
const HUNDRED = 100;

const upTo99 = (small: string[], endOfTens: string) => [
  ...small,
  ...TENS.flatMap((stem) => [stem + endOfTens, ...small.slice(0, 9).map((last) => `${stem}y-${last}`)]),
];
const numbered = (words: string[]) => new Map(words.map((word, index) => [fold(word), index + 1]));
const IN_WORDS = upTo99(SMALL, 'ieth');
const [ORDINALS, CARDINALS] = [numbered(IN_WORDS), numbered(upTo99(SMALL_CARDINALS, 'y'))];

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
  const digits = /^([1-9]\d{0,5}) ?(?:st|nd|rd|th)?$/.exec(folded)?.[1];
  return digits ? Number(digits) : readWords(folded, ORDINALS, 'hundredth');
}

/** "15th", "Fifteenth" and "15", the commonest in official records first. */
export function ordinalForms(number: number): string[] {
  const isTeen = number % 100 > 10 && number % 100 < 14;
  const ending = (!isTeen && ['th', 'st', 'nd', 'rd'][number % 10]) || 'th';
  return [`${number}${ending}`, ...IN_WORDS.slice(number - 1, number), `${number}`];
}
