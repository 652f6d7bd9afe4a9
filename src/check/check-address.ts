import type { TypedAddress } from '../entry/typed.js';
import { checkTyped } from './check-typed.js';
import type { CheckOptions } from './options.js';
import type { Outcome } from './outcome.js';

/** Reads a typed address, validates it, and searches for what the person meant if it is not an exact match. */
export function checkAddress(typed: TypedAddress, options: CheckOptions): Promise<Outcome> {
  return checkTyped(typed, options);
}
