import type { CivicAddress } from '../civic/address.js';

const ORDINAL = /\b(\d+)(?:i?[eè]me|i?[eè]re|er|re|e)\b/i;
const ENDINGS = { first: ['re', 'er', 'ère', 'ière', 'e'], later: ['e', 'ème', 'ième'] };

/** The street with each ending that its French ordinal may have. An index files 3e and 3ème apart. */
export function withFrenchEndings(street: CivicAddress): CivicAddress[] {
  const { RD = '' } = street;
  const number = ORDINAL.exec(RD)?.[1];
  if (!number) return [];
  const endings = number === '1' ? ENDINGS.first : ENDINGS.later;
  return endings.map((ending) => ({ ...street, RD: RD.replace(ORDINAL, number + ending) }));
}
