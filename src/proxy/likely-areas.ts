// Where an address lies by its postal code and its city, whatever state and county it names.
import { cityOf, type CivicAddress } from '../civic/address.js';
import { sameValue } from '../civic/compare.js';
import { countryNamed } from '../entry/country.js';
import { censusName, hintsFor } from '../entry/places.js';
import { readPostalCode } from '../entry/postal-code.js';
import { readRegion } from '../entry/region.js';
import { stateOfZip } from '../entry/zip-state.js';

/** The postal codes of each province and state. Some of Australia's lie across a border, and are listed for both sides. */
// prettier-ignore
const CODES_OF: Partial<Record<string, Record<string, RegExp>>> = {
  CA: {
    NL: /^A/, NS: /^B/, PE: /^C/, NB: /^E/, QC: /^([GHJ]|K1A)/, ON: /^[KLMNP]/, MB: /^R/, SK: /^(S|R8A)/, AB: /^T/,
    BC: /^V/, NT: /^X/, NU: /^X/, YT: /^Y/,
  },
  AU: {
    NSW: /^([12]|35(00|85|86)|36(44|91)|3707|43(77|80|83|85))/, ACT: /^(02|2540|26[012]|29)/, VIC: /^[38]/,
    QLD: /^([49]|2406)/, SA: /^(5|0872)/, WA: /^(6|0872)/, TAS: /^7/, NT: /^(0[89]|482[58])/,
  },
};

async function countiesIn(A1: string | undefined, { A2 = '', PC, PCN }: CivicAddress): Promise<CivicAddress[]> {
  const hints = await hintsFor({ country: 'US', A1, PC, PCN });
  const named = censusName(A2, hints);
  // A city that lies far from its ZIP is a second witness, since either of the two may be the true one.
  const witnesses = [hints.counties, hints.doubtsZip ? (hints.ofCity?.counties ?? []) : []];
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
  const regions = Object.entries(CODES_OF[country.code] ?? {}).flatMap(([code, codes]) => (codes.test(PC) ? code : []));
  return A1 && regions.includes(A1) ? [] : regions.map((region) => ({ country: country.code, A1: region }));
}
