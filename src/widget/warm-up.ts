import { loadChecker } from './load-checker.js';
import type { Sample } from './rehearse.js';

/** Where the rehearsal's screens can be drawn. A portal with screens of its own has none. */
export const stages = new Set<(sample: Sample) => void>();

let progress: 'due' | 'running' | 'over' = 'due';

/** Loads the checking code and rehearses it, once a page. A failure is left for the check to report, if it lasts. */
export async function warmUp(): Promise<void> {
  const code = await loadChecker().catch(() => undefined);
  if (!code || progress !== 'due') return;
  progress = 'running';
  const isOver = () => progress === 'over';
  for await (const sample of code.rehearse(isOver)) {
    if (isOver()) return;
    [...stages][0]?.(sample);
  }
}

/** A real check must not share the processor with a made-up one. */
export function endWarmUp(): void {
  progress = 'over';
}
