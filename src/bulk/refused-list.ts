// The list for the address office. The results will not do, since they hold each subscriber's whole record.
import { omit } from '../civic/subsets.js';
import { headerLine, rowLine } from './csv.js';
import { oneLine, type RowResult } from './result.js';
import type { Subscriber } from './subscriber.js';

const OWN_COLUMNS = ['address', 'county'];
const ADDED_COLUMNS: (keyof RowResult)[] = ['finding', 'refused', 'source', 'checkedAt'];

/** A line for each address that is gone or has never been on record. */
export async function* refusedLines(
  subscribers: AsyncIterable<Subscriber>,
  resultFor: (subscriber: Subscriber) => RowResult,
): AsyncGenerator<string> {
  yield headerLine(OWN_COLUMNS, ADDED_COLUMNS);
  const written = new Set<string>();
  for await (const subscriber of subscribers) {
    const [address, result] = [subscriber.stored?.record?.address, resultFor(subscriber)];
    if (!address || (result.finding !== 'not on record' && result.finding !== 'gone')) continue;
    // A note may name a person or a door code.
    const cells = [oneLine(omit(address, ['LOC'])), address.A2 ?? ''];
    if (written.has(cells.join())) continue;
    written.add(cells.join());
    yield rowLine(cells, OWN_COLUMNS.length, ADDED_COLUMNS, result);
  }
}
