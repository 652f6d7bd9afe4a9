export const MAX_ANSWER_BYTES = 2_000_000;

/** The whole body, or undefined as soon as it passes `limit` bytes. Aborting stops the read and throws. */
export async function readBody(
  body: ReadableStream<Uint8Array> | null,
  limit: number,
  signal: AbortSignal,
): Promise<Uint8Array | undefined> {
  if (!body) return new Uint8Array();
  const reader = body.getReader();
  const stop = () => void reader.cancel().catch(() => {});
  signal.addEventListener('abort', stop);
  try {
    const chunks: Uint8Array[] = [];
    let size = 0;
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      size += next.value.length;
      if (size > limit) {
        stop();
        return undefined;
      }
      chunks.push(next.value);
    }
    signal.throwIfAborted();
    if (chunks.length === 1) return chunks[0];
    const bytes = new Uint8Array(size);
    for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length));
    return bytes;
  } finally {
    signal.removeEventListener('abort', stop);
  }
}
