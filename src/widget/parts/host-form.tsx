import { useContext, useEffect, useImperativeHandle, useRef, useState, type ReactNode } from 'react';
import { Placement } from '../flow/hooks/on-page.js';
import { recordKey } from '../flow/state/portal-state.js';
import type { EmergencyAddressFlow } from '../flow/flow.js';
import { isAfterForm } from '../flow/state/step.js';
import { findById } from './find-by-id.js';
import { Note } from './note.js';

/** A confirmed address that only the portal's form can save. `sent` says nothing of how that went. */
export type Delivery = 'unsent' | 'sent';

interface Props {
  flow: EmergencyAddressFlow;
  name?: string;
  required?: boolean;
  id: string;
  /** Draws the screen. `delivery` is absent once the address is known to be saved. */
  children: (delivery?: Delivery) => ReactNode;
  /** Draws what comes under the screen and any refusal. */
  footer: (delivery?: Delivery) => ReactNode;
}

/** A reset puts each control back to its default, so the default becomes what the control holds now. */
function keepThroughReset(root: HTMLElement) {
  for (const input of root.querySelectorAll('input'))
    [input.defaultValue, input.defaultChecked] = [input.value, input.checked];
  for (const option of root.querySelectorAll('option')) option.defaultSelected = option.selected;
}

/** The widget's part in a portal's own form: it submits the record, and holds the form back until there is one. */
export function HostForm({ flow, name, required, id, children, footer }: Props) {
  const { messages, rootRef, turn, step } = flow;
  // Nobody has confirmed an imported record.
  const record = flow.record?.isImported ? undefined : flow.record;
  const guard = useRef<HTMLInputElement>(null);
  const [refusedAt, setRefusedAt] = useState<number>();
  const [refusals, setRefusals] = useState(0);
  const [sent, setSent] = useState<{ key?: string; wasGiven?: boolean }>();
  const [isInForm, setInForm] = useState(false);
  const latest = record ?? flow.withdrawnRecord;
  const key = latest && recordKey(latest);
  const isSent = sent?.key === key;
  const isBlocking = required && !record;
  const isOnForm = !isAfterForm(step);
  const isOnPage = useContext(Placement) > 0;

  /** The person tried to go on, so they are moved on. */
  function refuse() {
    setRefusedAt(turn);
    setRefusals(refusals + 1);
    if (isOnForm && flow.typed.street) flow.check();
  }

  // Renewed with the page itself, before any effect, since a portal may submit the moment that it hears of a record.
  const hear = useRef<(event: Event) => void>(null);
  useImperativeHandle(hear, () => (event: Event) => {
    if (event.type === 'reset') return keepThroughReset(rootRef.current as HTMLElement);
    if (!isBlocking) return record && !isSent && setSent({ key, wasGiven: flow.isRecordGiven });
    // A form with `novalidate` skips the browser's own check.
    if ((event as SubmitEvent).submitter?.hasAttribute('formnovalidate')) return;
    event.preventDefault();
    refuse();
  });

  useEffect(() => setInForm(Boolean(rootRef.current?.closest('form'))), [rootRef, turn]);

  useEffect(() => {
    const form = rootRef.current?.closest('form');
    guard.current?.setCustomValidity(messages.required);
    if (!form || !isOnPage) return undefined;
    const listen = (event: Event) => event.target === form && hear.current?.(event);
    // Neither event leaves a shadow root.
    const top = form.getRootNode();
    const types = ['submit', 'reset'];
    for (const type of types) top.addEventListener(type, listen, true);
    return () => types.forEach((type) => top.removeEventListener(type, listen, true));
  });

  useEffect(() => {
    const note = refusals ? findById(rootRef.current, id) : undefined;
    note?.focus({ preventScroll: true });
    note?.scrollIntoView?.({ block: 'nearest' });
    // Past the form, the buttons that lead on come into view with it.
    if (note?.previousElementSibling)
      [...(rootRef.current?.querySelectorAll('.ea-actions') ?? [])].at(-1)?.scrollIntoView?.({ block: 'nearest' });
  }, [refusals, rootRef, id]);

  const refusal = isBlocking && refusedAt === turn && (
    <Note tone="error" id={id} takesFocus>
      {messages.required}
    </Note>
  );
  const isRestored = step.screen === 'confirmed' ? step.isRestored : flow.isWithdrawnRestored;
  // A record that is handed back before the form is sent is only an echo of the portal's own state.
  const isSaved = isRestored || (isSent && flow.isRecordGiven && !sent?.wasGiven);
  const progress = isSent ? 'sent' : 'unsent';
  const delivery = latest && (name || required) && isInForm && !isSaved ? progress : undefined;
  return (
    <>
      {isOnForm && refusal}
      {children(delivery)}
      {/* Under the buttons, which come into view with it. */}
      {!isOnForm && refusal}
      {footer(delivery)}
      {name && <input type="hidden" name={name} value={record ? JSON.stringify(record) : ''} />}
      {isBlocking && (
        <input
          // Replacing it dismisses the browser's bubble, which would cover the same words.
          key={refusals}
          ref={guard}
          className="ea-unseen"
          required
          tabIndex={-1}
          aria-hidden="true"
          autoComplete="off"
          onInvalid={() => setRefusedAt(turn)}
          // The browser focuses the first invalid control of a refused form, and this one has nothing to show.
          onFocus={() => setTimeout(refuse)}
        />
      )}
    </>
  );
}
