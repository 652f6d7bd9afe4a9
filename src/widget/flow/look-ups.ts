import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { TypedAddress } from '../../entry/typed.js';
import { lookUpBuildings, type LookUpOptions } from '../../lookup/client.js';
import type { LostFailure } from '../../lost/failure.js';
import { createQueryClient } from './query-client.js';
import { hasSameNumbers, toSuggestions, type Suggestion } from './suggestions.js';

/** About the gap between two keys of a fast typist. */
const DEBOUNCE_MS = 120;
const FRESH_MS = 60_000;
const NONE: Suggestion[] = [];

interface Answer {
  street: string;
  suggestions: Suggestion[];
}

interface Props {
  /** Undefined while no suggestions are wanted, which also cancels a look-up under way. */
  typed: TypedAddress | undefined;
  options: LookUpOptions;
  onFound: (suggestions: Suggestion[]) => void;
  onFailure: (failure: LostFailure) => void;
}

/** Runs the look-ups, and draws nothing. It is a component because hooks cannot be loaded late. */
export function LookUps({ typed: latest, options, onFound, onFailure }: Props): null {
  const [client] = useState(createQueryClient);
  const [settled, setSettled] = useState<TypedAddress>();
  useEffect(() => {
    const timer = setTimeout(() => setSettled(latest), latest ? DEBOUNCE_MS : 0);
    return () => clearTimeout(timer);
  }, [latest]);

  const typed = latest && settled;
  const { data, error } = useQuery<Answer, LostFailure>(
    {
      queryKey: [typed, options.endpoint],
      queryFn: async ({ signal }) => ({
        street: typed?.street ?? '',
        suggestions: typed ? toSuggestions(await lookUpBuildings(typed, { ...options, signal }), typed) : NONE,
      }),
      placeholderData: keepPreviousData,
      staleTime: FRESH_MS,
    },
    client,
  );
  // The last list stays while the next is fetched, but not for another number: that would be a neighbour's house.
  const found = latest && data && hasSameNumbers(data.street, latest.street) ? data.suggestions : NONE;
  useEffect(() => onFound(found), [found, onFound]);
  useEffect(() => void (error && onFailure(error)), [error, onFailure]);
  return null;
}
