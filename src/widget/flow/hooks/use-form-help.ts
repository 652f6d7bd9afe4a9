// What the form learns from its own text, without a query.
import { useEffect } from 'react';
import type { LatePart } from '../../late.js';
import type { WithLate } from '../late-loader.js';
import type { State } from '../state/state.js';
import type { Visit } from '../visit.js';

/** Fetches the late part once the form is touched, and keeps the county's hint and the problems up to date. */
export function useFormHelp({ dispatch, getState, report }: Visit, state: State, withLate: WithLate, late?: LatePart) {
  const { step, form, county } = state;
  const { typed, building } = form;
  const isTouched = state.engagement !== 'untouched';
  const { country, region, postalCode, city } = typed;

  // Run again at each change of the street, in case the download has failed.
  useEffect(() => void (isTouched && withLate(() => {})), [isTouched, typed.street, withLate]);

  // Each state's table of counties is a separate download, so it is skipped if the settled building names its county.
  const needsCounties = county.isShown || (!building?.address.A2 && Boolean(city || postalCode));
  useEffect(() => {
    if (!isTouched || !needsCounties) return undefined;
    let isCurrent = true;
    void late?.countiesFor({ country, region, postalCode, city }).then(({ all, counties, failure: cause }) => {
      if (!isCurrent) return;
      dispatch({ type: 'counties-found', all, hint: counties[0] ?? '' });
      if (cause) report({ code: 'load-failed', message: 'A table of counties could not be loaded.', cause });
    });
    return () => void (isCurrent = false);
  }, [late, isTouched, needsCounties, country, region, postalCode, city, report, dispatch]);

  const hasProblems = step.screen === 'form' && step.problems.length > 0;
  useEffect(() => {
    if (hasProblems && late) dispatch({ type: 'reread', problems: late.problemsOf(getState().form) });
  }, [late, hasProblems, typed, dispatch, getState]);
}
