// What a query's id tells the proxy. Any server takes an id, whereas a strict one refuses a foreign attribute.
import type { CivicAddress } from '../civic/address.js';
import { wholeNumberOf } from '../civic/whole-number.js';

const GUESS_MARK = 'guess';

/** How many digits follow the hyphen of 194-03. HNC says so, but it is kept from servers, whose records seldom have it. */
export function paddedWidthOf(address: CivicAddress): number | undefined {
  return /-(0\d+)/.exec((address.HNP && wholeNumberOf(address)) ?? '')?.[1]?.length;
}

export const newQueryId = ({ isGuess, paddedWidth }: { isGuess?: boolean; paddedWidth?: number }): string =>
  `${isGuess ? GUESS_MARK : 'q'}${Math.random().toString(36).slice(2)}${paddedWidth ? `_pad${paddedWidth}` : ''}`;

export const marksGuess = (id: string): boolean => id.startsWith(GUESS_MARK);

/** The address with the HNC that its query left out. */
export function withPadding(address: CivicAddress, id: string): CivicAddress {
  const { HNP, HNO, HNS = '', HNC } = address;
  const width = Number(/_pad(\d)$/.exec(id)?.[1]);
  if (!width || !HNP || !HNO || HNC) return address;
  const suffix = /^\d/.test(HNS) ? ` ${HNS}` : HNS;
  return { ...address, HNC: `${HNP.replace(/-$/, '')}-${HNO.padStart(width, '0')}${suffix}` };
}
