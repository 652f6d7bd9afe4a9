import { createHash } from 'node:crypto';
import type { Confirmed } from '../check/check-confirmed.js';
import type { TypedAddress } from '../entry/typed.js';
import type { RowResult } from './result.js';

/** A sheet's row is checked as if it had been typed, and a stored record's address as confirmed. */
export type SubscriberQuestion = { typed: TypedAddress } | { confirmed: Confirmed };

/** One row of the input. It has a result already if there is nothing to ask about it. */
export interface Subscriber {
  /** Stored records have no header, so a later row may have more. */
  columns: string[];
  cells: string[];
  task: SubscriberQuestion | RowResult;
}

export const isResult = (task: SubscriberQuestion | RowResult): task is RowResult => 'result' in task;

/** Equal for rows that share an address, in capitals or not. */
export const keyOfQuestion = (question: SubscriberQuestion): string =>
  createHash('sha256').update(JSON.stringify(question).toLowerCase()).digest('base64');
