import { useContext, useState, type ReactNode } from 'react';
import type { TypedAddress } from '../../entry/typed.js';
import type { LostFailure } from '../../lost/failure.js';
import type { EmergencyAddressOptions } from '../options.js';
import { checkerIfLoaded } from './load-checker.js';
import { Placement } from './on-page.js';
import type { Suggestion } from './suggestions.js';

export type Key = Pick<KeyboardEvent, 'key' | 'altKey' | 'keyCode' | 'preventDefault' | 'stopPropagation'>;

/** The street field as a combobox. */
export interface TypeAhead {
  /** Render it anywhere. It draws nothing, and runs the look-ups. */
  runner: ReactNode;
  /** Empty while the list is shut. */
  suggestions: Suggestion[];
  /** The one that the arrow keys have reached. None is active at first. */
  active?: Suggestion;
  /** Call it with the field's native `input` event. Typing opens the list; autofill and paste shut it. */
  onInput(event: Event): void;
  /** Arrows, Enter, Escape and Tab. A key that it uses goes no further, except Tab. */
  onKeyDown(event: Key): void;
  /** Fills the form. `check()` then validates that very record, unless the person edits it. */
  pick(suggestion: Suggestion): void;
  /** Call it on blur. */
  close(): void;
}

const TYPING = /^(insert(Composition)?Text|insertFromComposition|delete)/;
/** The key code of any key that an input method is using. */
export const COMPOSING = 229;

export function useTypeAhead(
  typed: TypedAddress,
  options: EmergencyAddressOptions,
  onFailure: (failure: LostFailure) => void,
  onPick: (suggestion: Suggestion) => void,
): TypeAhead | undefined {
  const [isOpen, setOpen] = useState(false);
  const [found, setFound] = useState<Suggestion[]>([]);
  const [reached, reach] = useState<Suggestion>();
  const isOnPage = useContext(Placement) > 0;
  if (!options.lookup) return undefined;

  const suggestions = isOpen ? found : [];
  const active = suggestions.find((each) => each.key === reached?.key);
  function show(isShown: boolean) {
    setOpen(isShown);
    reach(undefined);
  }
  function pick(suggestion: Suggestion) {
    show(false);
    onPick(suggestion);
  }
  const code = checkerIfLoaded();
  const wanted = isOpen && isOnPage ? typed : undefined;

  return {
    runner: code && <code.LookUps typed={wanted} options={options} onFound={setFound} onFailure={onFailure} />,
    suggestions,
    active,
    onInput: (event) => show(TYPING.test((event as InputEvent).inputType ?? '')),
    onKeyDown: (event) => code?.pressKey(event, { isOpen, suggestions, active, show, reach, pick }),
    pick,
    close: () => show(false),
  };
}
