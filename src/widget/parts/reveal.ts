const NEAREST = { block: 'nearest', behavior: 'instant' } as const;

/** Scrolls no further than it takes to show from `first` down to `last`, and says whether anything moved. `first` wins. */
export function reveal(first: Element, last: Element): boolean {
  const top = () => first.getBoundingClientRect().top;
  const before = top();
  for (const element of [last, first]) element.scrollIntoView?.(NEAREST);

  // A phone's keyboard may lie over the page without making it shorter.
  const view = window.visualViewport;
  if (view) {
    const covered = last.getBoundingClientRect().bottom - view.offsetTop - view.height;
    const distance = Math.min(covered, top() - view.offsetTop);
    if (distance >= 1) scrollBy({ top: distance, behavior: 'instant' });
  }
  return Math.abs(top() - before) >= 1;
}
