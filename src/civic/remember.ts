/** `work`, done once for each text. It forgets all when it holds `most`, so that its memory is bounded. */
export function remembering<T>(work: (text: string) => T, most = Infinity): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    let result = known.get(text);
    if (result === undefined) {
      if (known.size >= most) known.clear();
      known.set(text, (result = work(text)));
    }
    return result;
  };
}
