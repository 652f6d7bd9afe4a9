/** Splits streamed text into lines. For each chunk, yields the lines that the chunk completes. */
export async function* linesOf(text: AsyncIterable<string>): AsyncGenerator<string[]> {
  let unfinished = '';
  for await (const chunk of text) {
    const lines = chunk.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    yield lines;
  }
  if (unfinished) yield [unfinished];
}
