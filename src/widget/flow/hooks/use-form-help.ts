// What the form learns from its own text, without a query.
import { useEffect } from 'react';
import type { LatePart } from '../../late.js';
import type { WithLate } from '../late-loader.js';
import type { State } from '../state/state.js';
import type { Visit } from '../visit.js';

/**
 * Downloads the checking code once the form is touched. As the person types, it updates the suggested county and clears
 * the errors that they have fixed.
 */
export function useFormHelp({ dispatch, getState, report }: Visit, state: State, withLate: WithLate, late?: LatePart) {
  const { step, form, county } = state;
  const { typed, building } = form;
  const isTouched = state.engagement !== 'untouched';
  const { country, region, postalCode, city } = typed;

  // Starts the download. The street is a dependency so that a failed download is retried as the person types.
  useEffect(() => void (isTouched && withLate(() => {})), [isTouched, typed.street, withLate]);

  // Each state's counties are a separate download. It is skipped if the building's county is already known, unless the
  // county field is shown.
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
