// Where an address lies by its postal code and its city, whatever state and county it names.
import { cityOf, type CivicAddress } from '../civic/address.js';
import { sameValue } from '../civic/compare.js';
import { countryNamed } from '../entry/country.js';
import { censusName, hintsFor } from '../entry/places.js';
import { readPostalCode } from '../entry/postal-code.js';
import { regionOfCode } from '../entry/region-of-code.js';
import { readRegion } from '../entry/region.js';
import { stateOfZip } from '../entry/zip-state.js';

/** Canadian and Australian postal codes that lie on both sides of a border, and so say nothing against either. */
const ACROSS_A_BORDER = /^(K1A|R8A|0872|2406|2540|261[18]|2620|35(00|85|86)|36(44|91)|3707|43(77|80|83|85)|482[58])/;

async function countiesIn(A1: string | undefined, { A2 = '', PC, PCN }: CivicAddress): Promise<CivicAddress[]> {
  const hints = await hintsFor({ country: 'US', A1, PC, PCN });
  const named = censusName(A2, hints);
  // A city that lies far from its ZIP is a second witness, since either of the two may be the true one.
  const witnesses = [hints.counties, hints.isZipSuspect ? (hints.ofCity?.counties ?? []) : []];
  return witnesses
    .flatMap((counties) => counties.find((county) => sameValue('A2', county, named)) ?? counties)
    .map((county) => ({ country: 'US', A1, A2: county }));
}

async function likelyCounties(address: CivicAddress): Promise<CivicAddress[]> {
  const { A1, PC = '' } = address;
  const inOwnState = await countiesIn(A1, address);
  const stateByZip = stateOfZip(PC);
  // A few ZIPs lie across a border, and the tables of both states have them.
  if (!stateByZip || stateByZip === A1 || (await hintsFor({ country: 'US', A1, PC })).counties.length)
    return inOwnState;
  return [...inOwnState, ...(await countiesIn(stateByZip, address)), { country: 'US', A1: stateByZip }];
}

/** Each area as a country, a state and perhaps a county. Where the named one fits, it is the only one. */
export async function likelyAreas(address: CivicAddress): Promise<CivicAddress[]> {
  const country = countryNamed(address.country ?? '');
  const A1 = readRegion(address.A1 ?? '', country);
  const { PC = '' } = readPostalCode(address.PC ?? '', country) ?? {};
  if (country.code === 'US') return likelyCounties({ A1, A2: address.A2, PC, PCN: cityOf(address) });
  const region = regionOfCode(PC, country);
  return !region || (A1 && ACROSS_A_BORDER.test(PC)) ? [] : [{ country: country.code, A1: region }];
}
