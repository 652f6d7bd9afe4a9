import type { Country } from './country.js';
import { stateOfZip } from './zip-state.js';

// prettier-ignore
const REGIONS_BY_CODE: Record<string, Record<string, RegExp> | undefined> = {
  CA: {
    NL: /^A/, NS: /^B/, PE: /^C/, NB: /^E/, QC: /^[GHJ]/, ON: /^[KLMNP]/, MB: /^R/, SK: /^S/, AB: /^T/, BC: /^V/,
    NU: /^X0[ABC]/, NT: /^X/, YT: /^Y/,
  },
  AU: { ACT: /^(260|261[0-8]|29[01]|2920)/, NSW: /^[12]/, VIC: /^[38]/, QLD: /^[49]/, SA: /^5/, WA: /^6/, TAS: /^7/, NT: /^0[89]/ },
};

/** The state or province by the start of a postal code. A few codes reach across its border. */
export function regionOfCode(code: string, { code: country }: Country): string | undefined {
  if (country === 'US') return stateOfZip(code);
  return Object.entries(REGIONS_BY_CODE[country] ?? {}).find(([, start]) => start.test(code))?.[0];
}
