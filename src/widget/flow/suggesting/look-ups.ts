// The type-ahead's look-ups: when each is sent or cancelled, and which answer is shown.
import { hashKey, type QueryClient } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { TypedAddress } from '../../../entry/typed.js';
import { lookUpBuildings } from '../../../lookup/client.js';
import type { LostFailure } from '../../../lost/failure.js';
import type { EmergencyAddressOptions } from '../../options.js';
import { ownText } from '../form/settling.js';
import type { State } from '../state/state.js';
import type { Report, Visit } from '../visit.js';
import type { Suggestion } from './suggestion.js';
import { hasSameNumbers, toSuggestions } from './suggestions.js';

/** About the gap between two keys of a fast typist. */
const DEBOUNCE_MS = 120;
const FRESH_MS = 60_000;
const LOOK_UP = 'look-up';

interface LookUp {
  text: TypedAddress;
  hash: string;
}

export const reportLookUpFailure = ({ reason: code, message, cause, status }: LostFailure, report: Report): void =>
  report({ code, message: `A look-up failed. ${message}`, cause, ...(status && { status }) }, LOOK_UP);

function questionOf({ form, near }: State, options: EmergencyAddressOptions) {
  const { typed, inherited } = form;
  // A ZIP left from an earlier pick or record would hide every other town if it filtered the look-up. So it is sent as
  // `near`, which only ranks the results.
  const earlier = inherited.includes('postalCode') && typed.postalCode ? { postalCode: typed.postalCode } : undefined;
  return { text: ownText(form), near: near ?? earlier ?? options.near, endpoint: options.endpoint };
}

/** Runs the look-ups from when the type-ahead's dropdown opens until it closes. */
export function createLookUps(visit: Visit, client: QueryClient) {
  const { dispatch, getState, rendered, report } = visit;
  /** The look-ups that are awaiting an answer, oldest first. */
  let underWay: LookUp[] = [];
  let answer: { street: string; suggestions: Suggestion[] } | undefined;

  function keepOnly(kept: LookUp[]) {
    underWay = kept;
    const isDropped = ({ queryHash }: { queryHash: string }) => kept.every(({ hash }) => hash !== queryHash);
    void client.cancelQueries(
      { queryKey: [LOOK_UP], fetchStatus: 'fetching', predicate: isDropped },
      { revert: false },
    );
  }

  /**
   * Shows the latest answer, even while a newer one is being fetched. It is hidden once a number in the street field
   * changes, so that 10 Elm St is not offered to someone who has typed 101.
   */
  function show() {
    const { form, list } = getState();
    const suggestions = answer && hasSameNumbers(answer.street, form.typed.street) ? answer.suggestions : [];
    const isShown = suggestions === list?.suggestions || (!suggestions.length && !list?.suggestions.length);
    if (!isShown) dispatch({ type: 'list-changed', list: { suggestions } });
  }

  async function ask() {
    const question = questionOf(getState(), rendered().options);
    const { text, near } = question;
    const queryKey = [LOOK_UP, question];
    const lookUp = { text, hash: hashKey(queryKey) };
    // If each keystroke cancelled the look-up before it, someone who types faster than the server answers would see
    // nothing until they stopped. So the oldest look-up is left to finish, unless the typed numbers have changed.
    const spared = underWay.slice(0, 1).filter((oldest) => hasSameNumbers(oldest.text.street, text.street));
    keepOnly([...spared, lookUp]);
    const suggestions = await client
      .fetchQuery({
        queryKey,
        queryFn: async ({ signal }) =>
          toSuggestions(await lookUpBuildings(text, { ...rendered().options, near, signal }), text),
        staleTime: FRESH_MS,
      })
      .catch((error: unknown) => {
        if (underWay.includes(lookUp)) reportLookUpFailure(error as LostFailure, report);
        return [];
      });
    if (!underWay.includes(lookUp)) return;
    keepOnly(underWay.slice(underWay.indexOf(lookUp) + 1));
    answer = { street: text.street, suggestions };
    show();
  }

  return { ask, show, stop: () => keepOnly([]) };
}

interface Props {
  visit: Visit;
  state: State;
  options: EmergencyAddressOptions;
  client: QueryClient;
}

/**
 * Mounted while the dropdown is open, and draws nothing. It is a component because this code is downloaded after the
 * first render, and a hook cannot be added then.
 */
export function LookUps({ visit, state, options, client }: Props): null {
  const [lookUps] = useState(() => createLookUps(visit, client));
  // Compared as text, so that an inline `near` does not count as a change at every render.
  const question = JSON.stringify(questionOf(state, options));
  useEffect(() => {
    lookUps.show();
    const timer = setTimeout(lookUps.ask, DEBOUNCE_MS);
    return () => clearTimeout(timer);
  }, [lookUps, question]);
  useEffect(() => lookUps.stop, [lookUps]);
  return null;
}
