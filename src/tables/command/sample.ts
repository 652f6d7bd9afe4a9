import { SAMPLE_ROWS } from '../columns.js';
import type { Batch, Table } from '../files/table.js';

/**
 * Columns are identified from a table's first batch alone, which may be too small a sample.
 * So this merges the opening batches into one of at least `SAMPLE_ROWS` rows, and passes the rest on unchanged.
 */
export async function* withSample(batches: Table['batches']): AsyncGenerator<Batch> {
  let sample: Batch['rows'] | undefined = [];
  let last: Batch | undefined;
  for await (last of batches) {
    if (!sample) yield last;
    else if ((sample = sample.concat(last.rows)).length >= SAMPLE_ROWS) {
      yield { ...last, rows: sample };
      sample = undefined;
    }
  }
  if (last && sample) yield { ...last, rows: sample };
}
