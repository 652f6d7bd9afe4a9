// What a proxy answers outside its LoST server's area.
import type { CivicAddress } from '../src/civic/address.js';
import { sameValue } from '../src/civic/compare.js';
import type { ValidationRequest } from '../src/lost/read-request.js';
import { writeNotCovered } from '../src/lost/write-answer.js';
import { writeVerdict, type ValidatorVerdict } from '../src/lost/write-verdict.js';

const CARRIER = 'carrier.example';
const ALDER = { country: 'US', A1: 'OH', PCN: 'Dayton', PC: '45402', HNO: '12', RD: 'Alder', STS: 'Avenue' };

function validate(address: CivicAddress): ValidatorVerdict {
  const has = (element: keyof typeof ALDER) => sameValue(element, address[element], ALDER[element]);
  if (!has('HNO') || !has('RD')) return { isValid: false };
  return has('STS') && has('PCN') ? { isValid: true, address: ALDER } : { isValid: false, suggestions: [ALDER] };
}

/** Nobody covers Vermont, and a carrier validates Ohio. Undefined for any other place. */
export function answerElsewhere(request: ValidationRequest): string | undefined {
  const { address, isGuess } = request;
  if (address.A1 === 'VT' || (address.A1 === 'OH' && isGuess)) return writeNotCovered();
  return address.A1 === 'OH' ? writeVerdict(validate(address), request, CARRIER) : undefined;
}
