/**
 * Looks ahead in a stream. Returns enough of its first chunks to make up `size` bytes or characters,
 * and a stream of all the chunks, including those first ones.
 */
export async function peek<T extends { length: number }>(
  chunks: AsyncIterable<T>,
  size: number,
): Promise<[head: T[], whole: AsyncIterable<T>]> {
  const iterator = chunks[Symbol.asyncIterator]();
  const head: T[] = [];
  for (let length = 0; length < size;) {
    const next = await iterator.next();
    if (next.done) break;
    head.push(next.value);
    length += next.value.length;
  }
  async function* whole() {
    try {
      yield* head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [head, whole()];
}
