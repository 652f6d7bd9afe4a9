import { lazy } from '../lazy.js';

const load = lazy(() => import('../checker.js'));

export type CheckingCode = Awaited<ReturnType<typeof load>>;

let loaded: CheckingCode | undefined;

export const loadChecker = async (): Promise<CheckingCode> => (loaded = await load());

/** For drawing. The code is always there by the time that a check has an outcome. */
export const checkerIfLoaded = (): CheckingCode | undefined => loaded;
