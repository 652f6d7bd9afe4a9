// HNC, the house number as it is written. Servers are asked about its parts, so it counts only while it spells them.
import type { CivicAddress } from './address.js';

const NUMBER_WORDS = /\d+(?:[./]\d+)?|\p{L}+|[^\s-]/gu;

export const plainFractions = (text: string): string =>
  text.replace(/ ?([¼-¾⅐-⅞])/g, (_, sign: string) => ` ${sign.normalize('NFKD').replace('⁄', '/')}`).trim();

/** The zero of 194-03 is only padding, but Portland has both a house 0250 and a house 250. */
const spellingKey = (text: string): string =>
  (plainFractions(text).toUpperCase().match(NUMBER_WORDS) ?? []).join(' ').replace(/ 0+(?=\d)/g, ' ');

/** Equal for one number, however it is split into prefix, number and suffix. */
export const numberSpelling = ({ HNP = '', HNO = '', HNS = '' }: CivicAddress): string =>
  spellingKey(`${HNP} ${HNO} ${HNS}`);

export const wholeNumberOf = (address: CivicAddress): string | undefined =>
  address.HNC && spellingKey(address.HNC) === numberSpelling(address) ? address.HNC : undefined;
