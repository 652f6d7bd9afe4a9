import states from 'virtual:zip-states';
import type { CivicAddress } from '../civic/address.js';
import { hintsFor } from './places.js';

const PREFIX_LENGTH = 3;

/** By its first three digits, so a ZIP on a border may be given the neighbouring state. */
export const stateOfZip = (zip: string): string | undefined =>
  /^\d{5}/.test(zip) ? states.filter(([first]) => first <= Number(zip.slice(0, PREFIX_LENGTH))).at(-1)?.[1] : undefined;

/** The city and the ZIP belong together, in another state than the one that was given. */
export async function isInOtherState(address: CivicAddress): Promise<boolean> {
  const A1 = stateOfZip(address.PC ?? '');
  return Boolean(A1 && A1 !== address.A1 && (await hintsFor({ ...address, A1 })).fitsCity);
}
