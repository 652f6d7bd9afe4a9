import type { Suggestion } from '../flow/suggestion.js';
import type { ScreenProps } from '../screens/props.js';
import { Button } from './button.js';
import { findById } from './find-by-id.js';
import { Note } from './note.js';

/** What "Use my location" has come to. Neighbours differ in little but the number, so that is what stands out. */
export function Nearby({ flow: { locator, rootRef }, id }: Pick<ScreenProps<'form'>, 'flow' | 'id'>) {
  if (!locator?.message) return null;
  const { status, message, suggestions, pick } = locator;
  if (status === 'finding')
    return (
      <div className="ea-locating">
        <span className="ea-spinner" />
        {message}
      </div>
    );

  function choose(suggestion: Suggestion) {
    pick?.(suggestion);
    // The pressed button is about to go, and the unit is what may be left to fill in.
    findById(rootRef.current, `${id}-unit`)?.focus();
  }

  return (
    <>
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
    </>
  );
}
