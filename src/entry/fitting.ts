import { unitValueOf, type CivicAddress } from '../civic/address.js';
import { sameValue } from '../civic/compare.js';
import { LEAST_TO_MISSPELL, distance, distanceToStart } from '../civic/distance.js';
import { fold } from '../civic/fold.js';
import { spokenStreet } from '../civic/format.js';
import { inFull, plainWords } from '../civic/street/key.js';
import { direction } from '../civic/vocabulary/words.js';

const MOST_SLIPS = 4;
/** Less than any slip, so that the B of 12B is not taken for a stray letter of the name. */
const OTHER_SUFFIX = 0.25;
/** Of two that fit equally, the longer wins: the A of "County Road 9 A" is no unit on County Road 9A. */
const WORTH_OF_A_LETTER = 0.001;

const isNumbered = ({ RD = '' }: CivicAddress) => /\d/.test(RD);
const lettersOf = (address: CivicAddress) => inFull(plainWords(spokenStreet(address))).join('');

/**
 * Of the readings of a typed line, the likeliest first, the one that tells which words are this listed street's. The rest
 * are the person's own: the 4 of "12 Alder 4" is a unit once the street is known to be Alder Street.
 */
export function fittingReading<T extends { address: CivicAddress }>(readings: [T, ...T[]], listed: CivicAddress): T {
  const [best] = readings;
  function misfit({ address }: T): number {
    const letters = lettersOf(address);
    const slips = distanceToStart(letters, lettersOf(listed), MOST_SLIPS);
    const hasOtherSuffix = address.HNS && !sameValue('HNS', address.HNS, listed.HNS);
    return slips + (hasOtherSuffix ? OTHER_SUFFIX : 0) - letters.length * WORTH_OF_A_LETTER;
  }
  // A direction that the street lacks is a slip more often than a unit.
  const makesUpUnit = ({ address }: T) => direction(unitValueOf(address)) && !unitValueOf(best.address);
  const losesRoadNumber = ({ address }: T) => [best.address, listed].every(isNumbered) && !isNumbered(address);
  const fitting = readings.filter(
    (each) => sameValue('HNO', each.address.HNO, listed.HNO) && !makesUpUnit(each) && !losesRoadNumber(each),
  );
  return fitting.reduce((fittest, each) => (misfit(each) < misfit(fittest) ? each : fittest), fitting[0] ?? best);
}

const nameWordsOf = ({ STP, RD, STS }: CivicAddress) => fold([STP, RD, STS].join(' ')).split(' ');

/**
 * The note without its first words, where those are the rest of the listed street, misspelt or half typed. The reader
 * takes the Serna of "620 Vista Serna" for a note, but on Vista Serena it is none.
 */
export function ownNote(note: string, typed: CivicAddress, listed: CivicAddress): string {
  const typedWords = nameWordsOf(typed);
  let missing = nameWordsOf(listed).filter((word) => !typedWords.includes(word));
  const words = note.split(' ');
  const firstOwn = words.findIndex((text, index) => {
    const word = fold(text).replace(/,$/, '');
    const slips = word.length < LEAST_TO_MISSPELL ? 0 : 1;
    const mayBeHalfTyped = word && index === words.length - 1;
    const at = missing.findIndex(
      (name) => distance(word, name, slips) <= slips || (mayBeHalfTyped && name.startsWith(word)),
    );
    missing = missing.slice(at + 1);
    return at < 0;
  });
  return firstOwn < 0 ? '' : words.slice(firstOwn).join(' ');
}

/** The typed suffix, if the listed building has none. 12B may be unit B of 12, but is never just 12. */
export const lostSuffix = (typed: CivicAddress, listed: CivicAddress): string | undefined =>
  listed.HNS || [listed.PRD, listed.POD].includes(direction(typed.HNS) ?? '') ? undefined : typed.HNS;

export const mayBeUnit = (suffix: string): boolean => /^[A-Z]$/.test(suffix);

/** The reader takes the 83 of "US Hyw 83" for a unit, since it does not know the word before it. */
export function isRoadNumber(typed: CivicAddress, listed: CivicAddress): boolean {
  const unit = fold(unitValueOf(typed) ?? '');
  const isIn = (street: CivicAddress) => plainWords(spokenStreet(street)).includes(unit);
  return /^\d/.test(unit) && !typed.UNIT_PRETYPE && isIn(listed) && !isIn(typed);
}
