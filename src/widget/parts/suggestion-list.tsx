import { useEffect, useLayoutEffect, useRef } from 'react';
import type { Run, Suggestion } from '../flow/suggesting/suggestion.js';
import type { EmergencyAddressFlow, TypeAhead } from '../flow/flow.js';
import type { AllMessages } from '../messages/en.js';
import { reveal } from './reveal.js';
import { isStrayTap } from './stray-tap.js';

/** With the field, these fit above a phone's keyboard. */
const ROWS_IN_VIEW = 3;
const LEAST_KEYBOARD_PX = 120;

/** What was typed is the same in every row, so the rest is what stands out. */
function drawRun({ text, isMatch, isAtOdds, isDistinct }: Run, key: number) {
  if (!text.trim() || (isMatch && !isDistinct)) return text;
  const Tag = isAtOdds ? 'mark' : 'b';
  return (
    <Tag className={isAtOdds || (isDistinct && !isMatch) ? 'ea-mark' : undefined} key={key}>
      {text}
    </Tag>
  );
}

/** A screen reader does not speak a mark. */
function nameIfAtOdds({ street, place }: Suggestion, messages: AllMessages): string | undefined {
  const words = street.flatMap(({ text, isAtOdds }) => (isAtOdds ? text : [])).join(', ');
  const line = street.map(({ text }) => text).join('');
  return words ? `${line} ${place}. ${messages.suggestionDiffers(words)}` : undefined;
}

/** Where a row stands in the list, and since when. */
interface Standing {
  top: number;
  since: number;
}

/** Lies over the form, so that nothing moves. It swallows a tap on a row that has only just appeared or moved. */
export function SuggestionList({
  typeAhead: { suggestions, active, pick },
  id,
  flow: { messages, check },
}: {
  typeAhead: TypeAhead;
  id: string;
  flow: EmergencyAddressFlow;
}) {
  const list = useRef<HTMLDivElement>(null);
  const standings = useRef(new Map<Suggestion['key'], Standing>());

  useLayoutEffect(() => {
    const field = list.current?.parentElement;
    const rows = [...(list.current?.querySelectorAll<HTMLElement>('.ea-option') ?? [])];
    const last = rows.slice(0, ROWS_IN_VIEW).at(-1);
    function settle() {
      const hasScrolled = field && last && reveal(field, last);
      const since = performance.now();
      standings.current = new Map(
        suggestions.map(({ key }, index) => {
          const top = rows[index]?.offsetTop ?? 0;
          const earlier = standings.current.get(key);
          return [key, !hasScrolled && earlier?.top === top ? earlier : { top, since }];
        }),
      );
    }
    settle();
    // The keyboard may come up after the list. A browser's bars also resize the view, but as the person scrolls away.
    const view = window.visualViewport;
    const heightAtFirst = view?.height ?? 0;
    const follow = () => view && heightAtFirst - view.height > LEAST_KEYBOARD_PX && settle();
    view?.addEventListener('resize', follow);
    return () => view?.removeEventListener('resize', follow);
  }, [suggestions]);
  useEffect(() => {
    list.current?.querySelector('[aria-selected=true]')?.scrollIntoView?.({ block: 'nearest' });
  }, [active]);

  function press(click: { detail: number }, suggestion: Suggestion) {
    if (isStrayTap(click, standings.current.get(suggestion.key)?.since ?? Infinity)) return;
    pick(suggestion);
    check();
  }

  return (
    <div
      className="ea-list"
      role="listbox"
      id={id}
      aria-label={messages.suggestions}
      ref={list}
      onMouseDown={(event) => event.preventDefault()}
    >
      <div className="ea-caption" aria-hidden="true">
        {messages.suggestions}
      </div>
      {suggestions.map((suggestion, index) => (
        <div
          className="ea-option"
          role="option"
          key={suggestion.key}
          id={`${id}-${index}`}
          aria-label={nameIfAtOdds(suggestion, messages)}
          aria-selected={suggestion === active}
          translate="no"
          onClick={(click) => press(click, suggestion)}
        >
          <div>{suggestion.street.map(drawRun)} </div>
          <div className="ea-hint">{suggestion.placeRuns?.map(drawRun)}</div>
        </div>
      ))}
    </div>
  );
}
