import { createHash } from 'node:crypto';
import type { Stored } from '../check/recheck/recheck.js';
import type { AddressRecord } from '../check/record/record.js';
import type { TypedAddress } from '../entry/typed.js';
import type { RowResult } from './result.js';

/** All of a stored record that decides what a check finds. An unverified one has no `precision`. */
export type StoredQuestion = Stored & Pick<AddressRecord, 'precision' | 'unitDoubt' | 'mapping'>;

/** A sheet's row is checked as if it had been typed, and a stored record's address as confirmed. */
export type SubscriberQuestion = { typed: TypedAddress } | { stored: StoredQuestion };

/** One row of the input. It has a result already if there is nothing to ask about it. */
export interface Subscriber {
  /** Stored records have no header, so a later row may have more. */
  columns: string[];
  cells: string[];
  task: SubscriberQuestion | RowResult;
  /** In a file of records: the line, and the record if the line holds one. */
  stored?: { json: string; record?: AddressRecord };
}

export const isResult = (task: SubscriberQuestion | RowResult): task is RowResult => 'result' in task;

/** Equal for rows that share an address. Case counts, since it can change how a line is read, and a note is stored as written. */
export const keyOfQuestion = (question: SubscriberQuestion): string =>
  createHash('sha256').update(JSON.stringify(question)).digest('base64');
