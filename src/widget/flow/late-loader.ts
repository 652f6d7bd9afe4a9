// The late part is the checking code and the later screens. It is a second download, so that the empty form shows
// sooner.
import type { LatePart } from '../late.js';
import { lazy } from '../lazy.js';
import type { Visit } from './visit.js';

const load = lazy(() => import('../late.js'));

/** Calls `use` with the late part: at once if that is here, and otherwise when it comes. */
export type WithLate = (use: (late: LatePart) => unknown, onFailure?: (cause: unknown) => void) => void;

export function lateLoader(visit: Visit, onLoaded: (late: LatePart) => void): WithLate {
  let late: LatePart | undefined;
  // Most callers ignore a failed download. The next check tries it again, and tells the person if it still fails.
  return (use, onFailure = () => {}) => {
    if (late) return void use(late);
    load().then(({ createLatePart }) => {
      onLoaded((late ??= createLatePart(visit)));
      use(late);
    }, onFailure);
  };
}
