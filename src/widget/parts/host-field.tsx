import { useContext, useEffect, useRef, useState } from 'react';
import { IsOnPage } from '../flow/on-page.js';
import type { EmergencyAddressFlow } from '../flow/use-emergency-address.js';
import { Note } from './note.js';

interface Props {
  flow: EmergencyAddressFlow;
  name?: string;
  required?: boolean;
  id: string;
}

/** The widget's part in a portal's own form: it submits the record, and holds the form back until there is one. */
export function HostField({ flow: { record, messages, rootRef, turn }, name, required, id }: Props) {
  const guard = useRef<HTMLInputElement>(null);
  const [refusedAt, setRefusedAt] = useState<number>();
  const [focusings, setFocusings] = useState(0);
  const isBlocking = required && !record;
  const isOnPage = useContext(IsOnPage);

  useEffect(() => {
    const input = guard.current;
    if (!input || !isOnPage) return undefined;
    input.setCustomValidity(messages.required);
    // A form with `novalidate` skips the browser's own check.
    const holdBack = (event: SubmitEvent) => {
      if (event.target !== input.form || event.submitter?.hasAttribute('formnovalidate')) return;
      event.preventDefault();
      setRefusedAt(turn);
      setFocusings(focusings + 1);
    };
    document.addEventListener('submit', holdBack, true);
    return () => document.removeEventListener('submit', holdBack, true);
  }, [isBlocking, isOnPage, messages.required, turn, focusings]);

  useEffect(() => {
    if (focusings) rootRef.current?.querySelector<HTMLElement>(`[id="${id}"]`)?.focus();
  }, [focusings, rootRef, id]);

  return (
    <>
      {isBlocking && refusedAt === turn && (
        <Note tone="error" id={id} takesFocus>
          {messages.required}
        </Note>
      )}
      {name && <input type="hidden" name={name} value={record ? JSON.stringify(record) : ''} />}
      {isBlocking && (
        <input
          // Replacing it dismisses the browser's bubble, which would cover the same words above.
          key={focusings}
          ref={guard}
          className="ea-unseen"
          required
          tabIndex={-1}
          aria-hidden="true"
          autoComplete="off"
          onInvalid={() => setRefusedAt(turn)}
          // The browser focuses the first invalid control of a refused form, and this one has nothing to show.
          onFocus={() => setTimeout(setFocusings, 0, focusings + 1)}
        />
      )}
    </>
  );
}
