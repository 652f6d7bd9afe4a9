import { useContext, useState } from 'react';
import type { TypedAddress } from '../../entry/typed.js';
import type { LostFailure } from '../../lost/failure.js';
import type { EmergencyAddressOptions } from '../options.js';
import type { TypeAhead } from './flow.js';
import { checkerIfLoaded } from './load-checker.js';
import { Placement } from './on-page.js';
import type { Suggestion } from './suggestions.js';

const TYPING = /^(insert(Composition)?Text|insertFromComposition|delete)/;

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
