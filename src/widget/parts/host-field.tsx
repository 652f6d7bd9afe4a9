import { useContext, useEffect, useRef, useState } from 'react';
import { IsOnPage } from '../on-page.js';
import type { EmergencyAddressFlow } from '../use-emergency-address.js';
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
  const [refusal, setRefusal] = useState<{ turn: number; takesFocus: boolean }>();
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
      setRefusal({ turn, takesFocus: true });
    };
    document.addEventListener('submit', holdBack, true);
    return () => document.removeEventListener('submit', holdBack, true);
  }, [isBlocking, isOnPage, messages.required, turn]);

  useEffect(() => {
    if (refusal?.takesFocus) rootRef.current?.querySelector<HTMLElement>(`[id="${id}"]`)?.focus();
  }, [refusal, rootRef, id]);

  return (
    <>
      {isBlocking && refusal?.turn === turn && (
        <Note tone="error" id={id} takesFocus>
          {messages.required}
        </Note>
      )}
      {name && <input type="hidden" name={name} value={record ? JSON.stringify(record) : ''} />}
      {isBlocking && (
        <input
          ref={guard}
          className="ea-unseen"
          required
          tabIndex={-1}
          aria-hidden="true"
          autoComplete="off"
          onInvalid={() => setRefusal({ turn, takesFocus: false })}
          // The browser focuses the first invalid control of a refused form, and this one has nothing to show.
          onFocus={() => setRefusal({ turn, takesFocus: true })}
        />
      )}
    </>
  );
}
