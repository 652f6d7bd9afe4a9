import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { Suggestion } from '../flow/suggesting/suggestion.js';
import type { ScreenProps } from '../screens/props.js';
import { Button } from './button.js';
import { findById } from './find-by-id.js';
import { Note } from './note.js';
import { reveal } from './reveal.js';

const KEEPS_ANSWER = '.ea-locate, .ea-field-street';

/** The answer lies over other fields, so it makes way for as long as the person is busy elsewhere. */
function useIsSetAside(isFinding: boolean): boolean {
  const [isSetAside, setAside] = useState(false);
  useEffect(() => {
    function follow(event: Event) {
      const isElsewhere = !event.composedPath().some((each) => each instanceof Element && each.matches(KEEPS_ANSWER));
      // An idle tap during the wait must not hide an answer that has yet to come.
      if (!isElsewhere || !isFinding || event.type === 'focusin') setAside(isElsewhere);
    }
    const listening = new AbortController();
    for (const type of ['focusin', 'pointerup', 'click'])
      addEventListener(type, follow, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [isFinding]);
  return isSetAside;
}

/**
 * What "Use my location" has come to. It may come at any moment, so it lies under the street field, which it neither
 * moves nor covers. Neighbours differ in little but the number, so that is what stands out.
 */
export function Nearby({ flow: { locator, rootRef, check }, id }: Pick<ScreenProps<'form'>, 'flow' | 'id'>) {
  const answer = useRef<HTMLDivElement>(null);
  const isSetAside = useIsSetAside(locator?.status === 'finding');
  useLayoutEffect(() => {
    const street = findById(rootRef.current, `${id}-street`);
    const origin = answer.current?.parentElement;
    if (!street || !origin) return;
    const top = street.getBoundingClientRect().bottom - origin.getBoundingClientRect().top;
    answer.current?.style.setProperty('top', `${top}px`);
  });
  // On a phone the answer may lie below the screen, and the button would seem to do nothing. Room is made for it at the
  // press, so that nothing moves under a finger when it comes.
  const lastStatus = useRef<string>(undefined);
  useLayoutEffect(() => {
    const [origin, fields] = ['.ea-locate', '.ea-fields'].map((each) => rootRef.current?.querySelector(each));
    if (locator?.status && lastStatus.current !== 'finding' && origin && fields) reveal(origin, fields);
    lastStatus.current = locator?.status;
  }, [locator?.status, rootRef]);

  if (!locator?.message) return null;
  const { status, message, suggestions, pick } = locator;
  if (status === 'finding')
    return (
      <div className="ea-locating">
        <span className="ea-spinner" />
        {message}
      </div>
    );
  if (isSetAside) return null;

  function choose(suggestion: Suggestion) {
    // The pressed button is about to go, and focus in a field would raise a phone's keyboard during the check.
    answer.current?.parentElement?.querySelector('button')?.focus({ preventScroll: true });
    pick?.(suggestion);
    check();
  }

  return (
    <div className="ea-located" ref={answer}>
      <Note tone={suggestions ? 'warning' : 'info'} id={`${id}-nearby`}>
        {message}
      </Note>
      {suggestions && (
        <div className="ea-nearby" role="group" aria-labelledby={`${id}-nearby`} translate="no">
          {suggestions.map((suggestion) => (
            <Button key={suggestion.key} kind="chip" onPress={() => choose(suggestion)}>
              <span className="ea-line">
                {suggestion.street.map(({ text, isDistinct }, index) =>
                  isDistinct || !index ? <b key={index}>{text}</b> : text,
                )}{' '}
              </span>
              <span className="ea-hint">{suggestion.place}</span>
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}
