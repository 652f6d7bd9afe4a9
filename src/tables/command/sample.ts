import { SAMPLE_ROWS } from '../columns.js';
import type { Batch, Table } from '../files/table.js';

/** Columns are judged by a table's first batch, so this merges batches until the first has `SAMPLE_ROWS` rows. */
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
