// What an answer comes to, for the log and for failover.
import { readAnswer, type Answer } from '../lost/answer.js';
import { ADDRESS_ERRORS } from '../lost/client.js';
import { LostFailure } from '../lost/failure.js';
import { wellFormed } from '../lost/well-formed.js';
import { decodeXml } from '../lost/xml.js';

const VERDICTS = ['valid', 'invalid', ...ADDRESS_ERRORS];
/** LoST errors that are about the server or our standing with it, whatever the query. */
const OWN_FAULTS = ['internalError', 'serverError', 'serverTimeout', 'forbidden'];
const NO_VALIDATION = 'locationValidationUnavailable';
const LONGEST_ERROR_NAME = 40;
/** These are most of an answer, and have no bearing on its verdict. Once it is known to be whole, they need no parsing. */
const LOCATIONS =
  /<((?:[\w.-]+:)?(?:similarLocation|completeLocation|serviceBoundary))(?:\s[^<>]*)?(?<!\/)>[^]*?<\/\1\s*>/g;

/** Whether the answer says anything about the address. */
export const isVerdict = (name: string): boolean => VERDICTS.includes(name);

export const isOwnFault = (name = ''): boolean => OWN_FAULTS.includes(name);

function nameOfResponse({ validation, warnings, usedIds }: Answer & { kind: 'response' }, id: string): string {
  const warned = warnings.map(({ name }) => name);
  if (usedIds.some((used) => used !== id)) return 'mismatched';
  if (!validation) return warned.find(isVerdict) ?? 'no-verdict';
  if (warned.includes(NO_VALIDATION)) return NO_VALIDATION;
  if (validation.invalid.length) return 'invalid';
  return validation.valid.length ? 'valid' : 'no-verdict';
}

/** `valid`, `invalid`, a LoST error's name, or why the answer to the query with this `id` is of no use. */
export function nameOfAnswer(body: Uint8Array | string, id: string): string {
  try {
    const answer = readAnswer(wellFormed(typeof body === 'string' ? body : decodeXml(body)).replace(LOCATIONS, ''));
    if (answer.kind === 'response') return nameOfResponse(answer, id);
    const names = answer.kind === 'errors' ? answer.errors.map(({ name }) => name.slice(0, LONGEST_ERROR_NAME)) : [];
    return names.find(isOwnFault) ?? names.find((name) => !isVerdict(name)) ?? names[0] ?? 'no-verdict';
  } catch (error) {
    return error instanceof LostFailure ? error.reason : 'malformed';
  }
}
