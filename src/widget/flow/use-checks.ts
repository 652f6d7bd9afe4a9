import { useCallback, useContext, useEffect, useRef, type Dispatch } from 'react';
import type { Outcome } from '../../check/outcome.js';
import type { AddressRecord } from '../../check/record.js';
import type { CheckOptions } from '../../check/search/search.js';
import type { Subject } from './create-checker.js';
import { loadChecker, type CheckingCode } from './load-checker.js';
import { IsOnPage } from './on-page.js';
import type { Action, Activity, Finding } from './reducer.js';

type Check = (subject: Subject, options: CheckOptions) => Promise<Outcome>;

const NOT_LOADED: Outcome = {
  kind: 'unavailable',
  reason: 'load-failed',
  detail: "The widget's checking code could not be loaded. Are all of its files served?",
};

/** Runs one check at a time, and never lets a cancelled one be heard from. A new stored record cancels too. */
export function useChecks(dispatch: Dispatch<Action>, storedRecord: AddressRecord | undefined) {
  const checker = useRef<ReturnType<CheckingCode['createChecker']>>(undefined);
  const running = useRef<object>(undefined);

  const cancel = useCallback(() => {
    if (!running.current) return;
    running.current = undefined;
    checker.current?.cancel();
    dispatch({ type: 'busy' });
  }, [dispatch]);
  const isOnPage = useContext(IsOnPage);
  useEffect(() => cancel, [cancel, storedRecord, isOnPage]);

  /** Resolves to undefined if a check is already under way, or if this one is cancelled. */
  async function run(work: (code: CheckingCode, check: Check) => Promise<Finding>) {
    if (running.current) return undefined;
    const self = (running.current = {});
    const isCurrent = () => running.current === self;
    // Drawn a moment later, while the query is already on its way.
    const show = (activity: Activity) => setTimeout(() => isCurrent() && dispatch({ type: 'busy', activity }));
    show('checking');
    let outcome: Finding = NOT_LOADED;
    try {
      const code = await loadChecker();
      if (!isCurrent()) return undefined;
      const { check } = (checker.current ??= code.createChecker());
      outcome = await work(code, (subject, options) => check(subject, options, () => show('looking')));
    } catch {
      // Either it was cancelled, or its code did not load.
    }
    if (!isCurrent()) return undefined;
    running.current = undefined;
    dispatch({ type: 'answered', outcome });
    return outcome;
  }

  return { run, cancel, isRunning: () => Boolean(running.current) };
}
