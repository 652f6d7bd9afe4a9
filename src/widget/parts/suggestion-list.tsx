import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { Run, Suggestion } from '../flow/suggestion.js';
import type { TypeAhead } from '../flow/flow.js';
import type { AllMessages } from '../messages/en.js';

/** A press that comes sooner than this after a row appeared was aimed at something else. */
const REACTION_MS = 500;
const UNPRESSABLE = { pointerEvents: 'none' } as const;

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

/** The rows as they last stood for long enough to be seen. */
function useSeen(suggestions: Suggestion[]): Suggestion[] | undefined {
  const [seen, setSeen] = useState<Suggestion[]>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function wait() {
      clearTimeout(timer);
      timer = setTimeout(() => setSeen(suggestions), REACTION_MS);
    }
    wait();
    // A tap goes to what is under the finger when it lifts, so no row may wake in the middle of one.
    addEventListener('pointerdown', wait, true);
    return () => {
      clearTimeout(timer);
      removeEventListener('pointerdown', wait, true);
    };
  }, [suggestions]);
  return seen;
}

/**
 * Lies over the form, so that nothing moves, and starts under the unit's field, which is where a finger goes next.
 * A press goes through a list that has only just appeared, and does nothing on a row that has only just changed.
 */
export function SuggestionList({
  typeAhead,
  id,
  messages,
}: {
  typeAhead: TypeAhead;
  id: string;
  messages: AllMessages;
}) {
  const { suggestions, active, pick } = typeAhead;
  const seen = useSeen(suggestions);
  const list = useRef<HTMLDivElement>(null);
  const isByTouch = useRef(false);
  const unitField = () => list.current?.parentElement?.nextElementSibling as HTMLElement | null | undefined;

  useLayoutEffect(() => {
    const unit = unitField();
    if (unit) list.current?.style.setProperty('top', `${unit.offsetTop + unit.offsetHeight}px`);
  });
  useEffect(() => {
    list.current?.querySelector('[aria-selected=true]')?.scrollIntoView?.({ block: 'nearest' });
  }, [active]);

  function press(suggestion: Suggestion) {
    const unit = unitField();
    pick(suggestion);
    // A phone's keyboard stays up, and what is typed next would run on in the street.
    if (isByTouch.current) unit?.querySelector('input')?.focus();
  }

  return (
    <div
      className="ea-list"
      role="listbox"
      id={id}
      aria-label={messages.suggestions}
      ref={list}
      style={seen ? undefined : UNPRESSABLE}
      onPointerDown={(event) => (isByTouch.current = event.pointerType !== 'mouse')}
      onMouseDown={(event) => event.preventDefault()}
    >
      <div className="ea-caption" aria-hidden="true">
        {messages.suggestions}
      </div>
      {suggestions.map((suggestion, index) => (
        <div
          className="ea-option"
          role="option"
          key={index}
          id={`${id}-${index}`}
          aria-label={nameIfAtOdds(suggestion, messages)}
          aria-selected={suggestion === active}
          translate="no"
          style={seen?.[index]?.key === suggestion.key ? undefined : UNPRESSABLE}
          onClick={() => press(suggestion)}
        >
          <div>{suggestion.street.map(drawRun)} </div>
          <div className="ea-hint">{suggestion.placeRuns?.map(drawRun)}</div>
        </div>
      ))}
    </div>
  );
}
