import { COMPOSING, type Key } from '../../keyboard.js';
import type { Store } from '../state/store.js';
import type { Suggestion } from './suggestion.js';

/** Keys that move the caret. They take the highlight off the list's row, since the person is back in the text. */
const MOVES_CARET = /^(Arrow|Home|End)/;

/** The keys of a combobox in the ARIA Authoring Practices. */
export function pressKey(
  event: Key,
  { dispatch, getState }: Store,
  { pick, check }: { pick(suggestion: Suggestion): void; check(): void },
): void {
  const { list } = getState();
  const isOpen = Boolean(list);
  const suggestions = list?.suggestions ?? [];
  const active = suggestions.find(({ key }) => key === list?.reached);
  const show = (isShown: boolean) => dispatch({ type: 'list-shown', isShown });
  const reach = (suggestion?: Suggestion) => dispatch({ type: 'list-changed', list: { reached: suggestion?.key } });

  if (event.keyCode === COMPOSING) return;
  if (event.key === 'Tab') return active && pick(active);
  function pickAndCheck(suggestion: Suggestion) {
    pick(suggestion);
    check();
  }
  const position = active ? suggestions.indexOf(active) : -1;
  const actions: Record<string, (() => void) | false | undefined> = {
    ArrowDown: () => (isOpen && !event.altKey ? reach(suggestions[position + 1] ?? suggestions[0]) : show(true)),
    ArrowUp: isOpen && (() => reach(suggestions[position - 1] ?? suggestions.at(-1))),
    Enter: active && (() => pickAndCheck(active)),
    Escape: suggestions.length > 0 && (() => show(false)),
  };
  const action = actions[event.key];
  if (!action) {
    if (event.key === 'Enter') show(false);
    if (MOVES_CARET.test(event.key)) reach();
    return;
  }
  action();
  // Otherwise Enter would check the form too, and Escape would close the portal's dialog.
  event.preventDefault();
  event.stopPropagation();
}
