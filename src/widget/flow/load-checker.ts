import { lazy } from '../lazy.js';

const load = lazy(() => import('../checker.js'));

export type CheckingCode = Awaited<ReturnType<typeof load>>;

let loaded: CheckingCode | undefined;

/** Resolves once text of this country can be read. */
export async function loadChecker(): Promise<CheckingCode> {
  loaded = await load();
  return loaded;
}

/** For drawing. The code is always there by the time that a check has an outcome. */
export const checkerIfLoaded = (): CheckingCode | undefined => loaded;

export const guessingIfLoaded = (): ReturnType<CheckingCode['guessingIfLoaded']> => loaded?.guessingIfLoaded();
