import { lazy } from './lazy.js';

export const loadChecker = lazy(() => import('./checker.js'));

let isRehearsed = false;

/** A failure is left for the check to report, if it lasts. */
export async function prepareChecker(): Promise<void> {
  const code = await loadChecker().catch(() => undefined);
  if (!code || isRehearsed) return;
  isRehearsed = true;
  await code.rehearse();
}

export type CheckingCode = Awaited<ReturnType<typeof loadChecker>>;
