import { fold } from '../fold.js';

const SMALL = `First Second Third Fourth Fifth Sixth Seventh Eighth Ninth Tenth Eleventh Twelfth Thirteenth Fourteenth
Fifteenth Sixteenth Seventeenth Eighteenth Nineteenth`.split(/\s/);
const TENS = 'Twent Thirt Fort Fift Sixt Sevent Eight Ninet'.split(' ');
const IN_WORDS = [
  ...SMALL,
  ...TENS.flatMap((stem) => [`${stem}ieth`, ...SMALL.slice(0, 9).map((last) => `${stem}y-${last}`)]),
];
const NUMBERS = new Map(IN_WORDS.map((word, index) => [fold(word), index + 1]));

/** 15 for "15", "15th" or "Fifteenth". */
export function readOrdinal(text: string): number | undefined {
  const folded = fold(text);
  const digits = /^([1-9]\d{0,5}) ?(?:st|nd|rd|th)?$/.exec(folded)?.[1];
  return digits ? Number(digits) : NUMBERS.get(folded);
}

/** "15th", "Fifteenth" and "15", the commonest in official records first. */
export function ordinalForms(number: number): string[] {
  const isTeen = number % 100 > 10 && number % 100 < 14;
  const ending = (!isTeen && ['th', 'st', 'nd', 'rd'][number % 10]) || 'th';
  return [`${number}${ending}`, ...IN_WORDS.slice(number - 1, number), `${number}`];
}
