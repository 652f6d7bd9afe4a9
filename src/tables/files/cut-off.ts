// Notices a CSV file that stops in the middle of a row, as an interrupted download does.
import { ListError, type Batch, type Row } from './table.js';

/** A closing line such as "Total: 2" or "500 rows". It has few cells, but does not mean that the file is cut off. */
const FOOTER = /^\W*(total|end|source|count|[\d,]+ (rows?|records?))\b/i;

const isShort = ({ cells }: Row, columns: string[]) =>
  cells.length < columns.length && cells.some((cell) => /[\p{L}\d]/u.test(cell)) && !FOOTER.test(cells[0] ?? '');

/**
 * Yields the batches that `read` makes of `text`, and then throws if the file looks cut off.
 * It looks cut off if its last row has no line break, and has fewer cells than the header and the earlier rows.
 */
export async function* refusingCutOff(
  name: string,
  text: AsyncIterable<string>,
  read: (text: AsyncIterable<string>) => AsyncIterable<Batch>,
): AsyncGenerator<Batch> {
  let ending = '';
  async function* watched() {
    for await (const chunk of text) {
      ending = chunk.at(-1) ?? ending;
      yield chunk;
    }
  }
  let fewestCells = Infinity;
  let shortest: Row | undefined;
  for await (const batch of read(watched())) {
    for (const row of batch.rows) {
      // Some programs omit a row's empty last cells. So a short row is suspect only if no earlier row was as short.
      shortest = row.cells.length < fewestCells && isShort(row, batch.columns) ? row : undefined;
      if (shortest) fewestCells = row.cells.length;
    }
    yield batch;
  }
  if (shortest && ending !== '\n')
    throw new ListError(
      `${name} is cut off in the middle of line ${shortest.line}. Fetch it again or, if it is whole, end it with a line break.`,
    );
}
