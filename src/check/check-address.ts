import type { TypedAddress } from '../entry/typed.js';
import { checkTyped } from './check-typed.js';
import type { CheckOptions } from './options.js';
import type { Outcome } from './outcome.js';

/** What a person typed: read it, validate it, and look for what they meant. */
export function checkAddress(typed: TypedAddress, options: CheckOptions): Promise<Outcome> {
  return checkTyped(typed, options);
}
