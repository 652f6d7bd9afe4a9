import type { Suggestion } from './suggestions.js';
import { COMPOSING, type Key } from '../keyboard.js';

interface Combobox {
  isOpen: boolean;
  suggestions: Suggestion[];
  active?: Suggestion;
  show(isShown: boolean): void;
  reach(suggestion: Suggestion | undefined): void;
  pick(suggestion: Suggestion): void;
}

/** These return to the text. So does typing, through the `input` event. */
const MOVES_CARET = /^(Arrow|Home|End)/;

/** The keys of a combobox in the ARIA Authoring Practices. */
export function pressKey(event: Key, { isOpen, suggestions, active, show, reach, pick }: Combobox): void {
  if (event.keyCode === COMPOSING) return;
  if (event.key === 'Tab') return active && pick(active);
  const position = active ? suggestions.indexOf(active) : -1;
  const actions: Record<string, (() => void) | false | undefined> = {
    ArrowDown: () => (isOpen && !event.altKey ? reach(suggestions[position + 1] ?? suggestions[0]) : show(true)),
    ArrowUp: isOpen && (() => reach(suggestions[position - 1] ?? suggestions.at(-1))),
    Enter: active && (() => pick(active)),
    Escape: suggestions.length > 0 && (() => show(false)),
  };
  const action = actions[event.key];
  if (!action) {
    if (event.key === 'Enter') show(false);
    if (MOVES_CARET.test(event.key)) reach(undefined);
    return;
  }
  action();
  // Otherwise Enter would check the form too, and Escape would close the portal's dialog.
  event.preventDefault();
  event.stopPropagation();
}
