import { useEffect, useRef } from 'react';
import type { TypeAhead } from '../flow/use-type-ahead.js';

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
          <span>{suggestion.street.map(({ text, isMatch }, at) => (isMatch ? <b key={at}>{text}</b> : text))} </span>
          <span className="ea-hint">{suggestion.place}</span>
        </div>
      ))}
    </div>
  );
}
