import { useEffect, useRef } from 'react';
import type { Suggestion } from '../flow/suggestions.js';
import type { TypeAhead } from '../flow/use-type-ahead.js';

function drawRun({ text, isMatch, isAtOdds }: Suggestion['street'][number], key: number) {
  if (isAtOdds)
    return (
      <mark className="ea-mark" key={key}>
        {text}
      </mark>
    );
  return isMatch ? <b key={key}>{text}</b> : text;
}

/** Lies over the fields below, so that nothing moves. Focus stays in the input. */
export function SuggestionList({ typeAhead, id, label }: { typeAhead: TypeAhead; id: string; label: string }) {
  const { suggestions, active, pick } = typeAhead;
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    list.current?.querySelector('[aria-selected=true]')?.scrollIntoView?.({ block: 'nearest' });
  }, [active]);
  return (
    <div
      className="ea-list"
      role="listbox"
      id={id}
      aria-label={label}
      ref={list}
      onMouseDown={(event) => event.preventDefault()}
    >
      {suggestions.map((suggestion, index) => (
        <div
          className="ea-option"
          role="option"
          key={index}
          id={`${id}-${index}`}
          aria-selected={suggestion === active}
          translate="no"
          onClick={() => pick(suggestion)}
        >
          <span>{suggestion.street.map(drawRun)} </span>
          <span className="ea-hint">{suggestion.place}</span>
        </div>
      ))}
    </div>
  );
}
