import { lazy } from './lazy.js';

export const loadChecker = lazy(() => import('./checker.js'));

export type CheckingCode = Awaited<ReturnType<typeof loadChecker>>;
