const MOST_DEPTH = 4;
const WORD = /[\p{L}\d]+/gu;

/**
 * A copy of a caught error that is safe to log: its name, code and message, and those of its causes, without any word
 * of the address in `secret`. The original may hold the whole request.
 */
export function causeWithout(secret: object, error: unknown, depth = 1): Error {
  const words = new Set(Object.values(secret).join().toLowerCase().match(WORD));
  const { name = 'Error', message = error, code, cause } = Object(error) as Partial<Error> & { code?: string };
  const text = String(message).replace(WORD, (word) => (words.has(word.toLowerCase()) ? '…' : word));
  const deeper = cause !== undefined && depth < MOST_DEPTH ? { cause: causeWithout(secret, cause, depth + 1) } : {};
  return Object.assign(new Error(text, deeper), { name }, code && { code });
}
