/** Loads a chunk once, and again after a failure. */
export function lazy<T>(importChunk: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  let failures = 0;
  const load = () =>
    importChunk().catch((error: unknown) => {
      // Some browsers remember a failed import for the life of the page, but name its URL, which can then be varied.
      const url = /\bhttps?:\/\/\S+$/.exec(String(error))?.[0];
      if (!failures || !url) throw error;
      return import(/* @vite-ignore */ /* webpackIgnore: true */ `${url}?retry=${failures}`) as Promise<T>;
    });
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      failures += 1;
      throw error;
    }));
}
