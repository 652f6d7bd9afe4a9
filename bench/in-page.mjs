// Each function here is sent to the page as text, so it can use nothing outside itself.

/**
 * Times the next click, up to the layout of the screen that it leads to, less the time spent waiting for answers.
 * With `answers`, the page's `fetch` serves those, and the browser's own networking stays out of the figure.
 * @param {{ answers?: Record<string, string>, serverMs: number }} server Keyed by query, with `{id}` for its id.
 */
export function watchCheck({ answers, serverMs }) {
  /** @type {[from: number, to: number][]} */
  const waits = [];
  /** @type {Promise<void> | undefined} */
  let round;
  // Queries sent together are answered together, so that reading one answer never hides in the wait for another.
  const nextRound = () =>
    (round ??= new Promise((resolve) => {
      const from = performance.now();
      setTimeout(() => {
        round = undefined;
        waits.push([from, performance.now()]);
        resolve();
      }, serverMs);
    }));
  let lacksAnswer = false;
  if (answers) {
    window.fetch = async (_, init) => {
      const query = String(init?.body);
      const id = /id="(\w+)"/.exec(query)?.[1] ?? '';
      const xml = answers[query.replace(id, '{id}')];
      if (!xml) lacksAnswer = true;
      const response = new Response(xml?.replace('{id}', id));
      await nextRound();
      return response;
    };
  }

  let start = NaN;
  addEventListener('click', () => (start = performance.now()), true);
  /** @type {Promise<number>} */
  const laidOut = new Promise((resolve) => {
    new MutationObserver(() => {
      if (document.querySelector('h2')?.getBoundingClientRect()) resolve(performance.now());
    }).observe(document.body, { subtree: true, childList: true });
  });

  const time = laidOut.then(async (end) => {
    // It would end the check early, and pass for a fast one.
    if (lacksAnswer) throw new Error('The page sent a query that has no recorded answer.');
    // The last request's timing may not be listed yet.
    await new Promise((resolve) => setTimeout(resolve, 50));
    for (const entry of /** @type {PerformanceResourceTiming[]} */ (performance.getEntriesByType('resource')))
      if (entry.name.endsWith('/lost')) waits.push([entry.startTime, entry.responseEnd]);
    let waited = 0;
    let until = start;
    for (const [from, to] of waits) {
      waited += Math.max(0, to - Math.max(from, until));
      until = Math.max(until, to);
    }
    return end - start - waited;
  });
  return { time };
}

/** Shifts just after a key count too, though the CLS metric forgives them. The browser lists tasks of over 50 ms. */
export function watchTyping() {
  const seen = { shift: 0, longestTask: 0 };
  const observer = new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) {
      if (entry.entryType === 'longtask') seen.longestTask = Math.max(seen.longestTask, entry.duration);
      else seen.shift += Reflect.get(entry, 'value');
    }
  });
  observer.observe({ type: 'layout-shift', buffered: true });
  observer.observe({ type: 'longtask' });
  return seen;
}
