// What an answer comes to, for the log and for failover.
import { readAnswer } from '../lost/answer.js';
import { decodeXml } from '../lost/xml.js';

/** LoST errors that are about the server or our standing with it, so that a standby may do better. */
const OWN_FAULTS = ['internalError', 'serverError', 'serverTimeout', 'forbidden'];
const LONGEST_ERROR_NAME = 40;
const ERRORS = /<(?:[\w.-]+:)?errors[\s/>]/;
const filledList = (name: string) =>
  new RegExp(String.raw`<(?:[\w.-]+:)?${name}(?:\s[^<>]*)?(?<!/)>\s*(?:<!\[CDATA\[\s*)?\w`);
const LISTS = ['invalid', 'valid'].map((name) => ({ name, pattern: filledList(name) }));

export const isOwnFault = (verdict = ''): boolean => OWN_FAULTS.includes(verdict);

function errorNamesIn(body: Uint8Array | string): string[] {
  try {
    const answer = readAnswer(typeof body === 'string' ? body : decodeXml(body));
    return answer.kind === 'errors' ? answer.errors.map(({ name }) => name.slice(0, LONGEST_ERROR_NAME)) : [];
  } catch {
    return [];
  }
}

/** `valid`, `invalid` or a LoST error's name. Only errors are parsed, so that most answers pass through quickly. */
export function verdictIn(body: Uint8Array | string): string | undefined {
  // Without the zeros, UTF-16 reads as ASCII does.
  const text = typeof body === 'string' ? body : Buffer.from(body).toString('latin1').replaceAll('\0', '');
  const errors = ERRORS.test(text) ? errorNamesIn(body) : [];
  return errors.find(isOwnFault) ?? errors[0] ?? LISTS.find(({ pattern }) => pattern.test(text))?.name;
}
