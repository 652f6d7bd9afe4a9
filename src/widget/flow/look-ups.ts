import { useEffect, useRef, useState } from 'react';
import type { TypedAddress } from '../../entry/typed.js';
import { lookUpBuildings, type LookUpOptions } from '../../lookup/client.js';
import { readNear } from '../../lookup/near.js';
import { LostFailure } from '../../lost/failure.js';
import { createQueryClient } from './query-client.js';
import { hasSameNumbers, toSuggestions, type Suggestion } from './suggestions.js';
import type { Report } from './use-report.js';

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

export function reportBadNear(near: unknown, report: Report): void {
  if (near && !readNear(near)) report({ code: 'bad-options', message: 'near could not be read.' });
}

async function suggest(typed: TypedAddress, options: LookUpOptions): Promise<Answer> {
  return { street: typed.street, suggestions: toSuggestions(await lookUpBuildings(typed, options), typed) };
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
  const [data, setData] = useState<Answer>();
  const given = useRef(options);
  useEffect(() => void (given.current = options));
  // `useQuery` would add its observer, 2.4 kB, for focus and polling features that a look-up never uses.
  useEffect(() => {
    if (!typed) return () => setData(undefined);
    let isCurrent = true;
    client
      .fetchQuery({
        queryKey: [typed, given.current.endpoint, given.current.near],
        queryFn: ({ signal }) => suggest(typed, { ...given.current, signal }),
        staleTime: FRESH_MS,
      })
      .catch((failure: LostFailure) => void (isCurrent && onFailure(failure)))
      .then((answer) => isCurrent && setData(answer));
    return () => {
      isCurrent = false;
      void client.cancelQueries();
    };
  }, [client, typed, onFailure]);
  // The last list stays while the next is fetched, but not for another number: that would be a neighbour's house.
  const found = typed && latest && data && hasSameNumbers(data.street, latest.street) ? data.suggestions : NONE;
  useEffect(() => onFound(found), [found, onFound]);
  return null;
}
