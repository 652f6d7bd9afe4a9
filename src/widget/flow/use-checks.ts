import { useCallback, useContext, useEffect, useRef } from 'react';
import type { Outcome } from '../../check/outcome.js';
import type { WatchedOptions } from '../../check/options.js';
import type { TypedAddress } from '../../entry/typed.js';
import type { Subject } from './create-checker.js';
import { checkerIfLoaded, loadChecker, type CheckingCode } from './load-checker.js';
import { Placement } from './on-page.js';
import type { CheckActivity, Finding } from './state.js';
import type { Store } from './store.js';

type Check = (subject: Subject, options: WatchedOptions) => Promise<Outcome>;

function brokenBy(error: unknown, typed: TypedAddress): Outcome {
  // Code that never loaded has seen no address.
  const cause = checkerIfLoaded()?.causeWithout(typed, error) ?? (error as Error);
  return {
    kind: 'unavailable',
    reason: 'load-failed',
    detail: `The widget's checking code could not be loaded or run. ${cause}`,
    cause,
  };
}

/** Runs one check at a time, and never lets a cancelled one be heard from. Replacing the contents cancels too. */
export function useChecks({ dispatch, getState }: Store, replacements: number) {
  const checker = useRef<ReturnType<CheckingCode['createChecker']>>(undefined);
  const running = useRef<object>(undefined);

  const cancel = useCallback(() => {
    if (!running.current) return;
    running.current = undefined;
    checker.current?.cancel();
    dispatch({ type: 'busy' });
  }, [dispatch]);
  const isOnPage = useContext(Placement) > 0;
  useEffect(() => cancel, [cancel, replacements, isOnPage]);

  /** Resolves to undefined if a check or a save is already under way, or if this one is cancelled. */
  async function run(work: (code: CheckingCode, check: Check) => Promise<Finding>, typed: TypedAddress) {
    if (running.current || getState().saving) return undefined;
    const self = (running.current = {});
    const isCurrent = () => running.current === self && getState().replacements === replacements;
    // Drawn a moment later, while the query is already on its way.
    const show = (activity: CheckActivity) => setTimeout(() => isCurrent() && dispatch({ type: 'busy', activity }));
    show('checking');
    let outcome: Finding;
    try {
      const code = await loadChecker();
      if (!isCurrent()) return undefined;
      const { check } = (checker.current ??= code.createChecker());
      outcome = await work(code, (subject, options) =>
        check(subject, { ...options, onLooking: () => show('looking') }),
      );
    } catch (error) {
      outcome = brokenBy(error, typed);
    }
    if (!isCurrent()) return undefined;
    running.current = undefined;
    dispatch({ type: 'answered', outcome });
    return outcome;
  }

  return { run, cancel, isRunning: () => Boolean(running.current) };
}
