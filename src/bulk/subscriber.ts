import { createHash } from 'node:crypto';
import type { CivicAddress } from '../civic/address.js';
import type { TypedAddress } from '../entry/typed.js';
import type { Result } from './result.js';

/** A sheet's row is checked as if it had been typed, and a stored record's address as confirmed. */
export type Question = { typed: TypedAddress } | { confirmed: CivicAddress };

/** One row of the input. It has a result already if there is nothing to ask about it. */
export interface Subscriber {
  /** Stored records have no header, so a later row may have more. */
  columns: string[];
  cells: string[];
  task: Question | Result;
}

export const isResult = (task: Question | Result): task is Result => 'result' in task;

/** Equal for rows that share an address, in capitals or not. */
export const keyOf = (question: Question): string =>
  createHash('sha256').update(JSON.stringify(question).toLowerCase()).digest('base64');
