// Preloaded into the proxy: answers any message with its memory after a collection.
process.on('message', () => {
  globalThis.gc?.();
  process.send?.(process.memoryUsage());
});
