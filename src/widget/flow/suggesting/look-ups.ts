import { keepPreviousData, skipToken, useQuery, type QueryClient } from '@tanstack/react-query';
import { useEffect, useMemo, useState } from 'react';
import type { TypedAddress } from '../../../entry/typed.js';
import { lookUpBuildings } from '../../../lookup/client.js';
import type { LostFailure } from '../../../lost/failure.js';
import type { EmergencyAddressOptions } from '../../options.js';
import { ownText } from '../form/settling.js';
import type { State } from '../state/state.js';
import type { Suggestion } from './suggestion.js';
import { hasSameNumbers, toSuggestions } from './suggestions.js';
import type { Report, Visit } from '../visit.js';

/** About the gap between two keys of a fast typist. */
const DEBOUNCE_MS = 120;
const FRESH_MS = 60_000;
const NONE: Suggestion[] = [];

interface Props {
  visit: Visit;
  state: State;
  options: EmergencyAddressOptions;
  client: QueryClient;
}

export const reportLookUpFailure = ({ reason: code, message, cause, status }: LostFailure, report: Report): void =>
  report({ code, message: `A look-up failed. ${message}`, cause, ...(status && { status }) }, 'look-up');

/** The text as it was at the last pause. */
function usePaused(typed: TypedAddress): TypedAddress | undefined {
  const [paused, setPaused] = useState<TypedAddress>();
  useEffect(() => {
    const timer = setTimeout(() => setPaused(typed), DEBOUNCE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  return paused;
}

/** Runs the look-ups while the list is open, and draws nothing. It is a component because hooks cannot be loaded late. */
export function LookUps({ visit: { dispatch, report }, state, options, client }: Props): null {
  const { typed, inherited } = state.form;
  const wanted = usePaused(useMemo(() => ownText({ typed, inherited }), [typed, inherited]));
  // The ZIP of an earlier pick or record would hide every other place, so it only ranks.
  const earlier = inherited.includes('postalCode') && typed.postalCode ? { postalCode: typed.postalCode } : undefined;
  const near = state.near ?? earlier ?? options.near;

  const suggest = async (text: TypedAddress, signal: AbortSignal) => ({
    street: text.street,
    suggestions: toSuggestions(await lookUpBuildings(text, { ...options, near, signal }), text),
  });
  const { data, error } = useQuery(
    {
      queryKey: ['look-up', wanted, options.endpoint, near],
      queryFn: wanted ? ({ signal }) => suggest(wanted, signal) : skipToken,
      staleTime: FRESH_MS,
      placeholderData: keepPreviousData,
    },
    client,
  );

  useEffect(() => void (error && reportLookUpFailure(error as LostFailure, report)), [error, report]);
  // The last list stays while the next is fetched, but not for another number: that would be a neighbour's house.
  const suggestions = data && hasSameNumbers(data.street, typed.street) ? data.suggestions : NONE;
  useEffect(() => dispatch({ type: 'list-changed', list: { suggestions } }), [suggestions, dispatch]);
  return null;
}
