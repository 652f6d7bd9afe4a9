import { useEffect, useId, useRef, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import type { EmergencyAddressOptions } from './options.js';
import { Backstage } from './parts/backstage.js';
import { HostField } from './parts/host-field.js';
import { Confirm } from './screens/confirm.js';
import { Confirmed } from './screens/confirmed.js';
import { DidYouMean } from './screens/did-you-mean.js';
import { Form } from './screens/form.js';
import { useEmergencyAddress, type EmergencyAddressFlow } from './use-emergency-address.js';

export interface EmergencyAddressProps extends EmergencyAddressOptions {
  /** Inside a `form`, the confirmed record is submitted as JSON under this name. It is empty until then. */
  name?: string;
  /** Keeps the surrounding `form` from submitting until an address is confirmed. */
  required?: boolean;
  /** How to reach the provider. Shown when an address is not found or cannot be checked. */
  helpText?: ReactNode;
  /** Default: `light`. */
  theme?: 'light' | 'dark';
}

function keepEnterFromHost(event: KeyboardEvent) {
  const { target, key } = event;
  if (key === 'Enter' && (target instanceof HTMLInputElement || target instanceof HTMLSelectElement))
    event.preventDefault();
}

/** The shipped screens. `id` must be unique on the page. */
export function Screens({
  flow,
  id,
  name,
  required,
  helpText,
  theme,
}: EmergencyAddressProps & { flow: EmergencyAddressFlow; id: string }) {
  const { step, turn, activity, messages, lang, rootRef } = flow;

  const focusedTurn = useRef(turn);
  useEffect(() => {
    if (focusedTurn.current === turn) return;
    focusedTurn.current = turn;
    const first = (selector: string) => rootRef.current?.querySelector<HTMLElement>(selector);
    (first('[data-focus]') ?? first('.ea-title') ?? first('.ea-field-street input'))?.focus();
  }, [turn, rootRef]);

  const shared = { flow, id, helpText };
  const progress = { checking: messages.checking, looking: messages.stillLooking, saving: messages.saving };
  return (
    <div className="ea" ref={rootRef} lang={lang} data-theme={theme} onKeyDown={keepEnterFromHost}>
      <HostField flow={flow} id={`${id}-required`} name={name} required={required} />
      {step.screen === 'similar' ? (
        <DidYouMean key={turn} step={step} {...shared} />
      ) : step.screen === 'confirm' ? (
        <Confirm step={step} {...shared} />
      ) : step.screen === 'confirmed' ? (
        <Confirmed step={step} {...shared} />
      ) : (
        <Form step={step} {...shared} />
      )}
      <div className="ea-status" role="status">
        {activity && <span className="ea-spinner" />}
        {activity && progress[activity]}
      </div>
      {/* The key empties it at each turn, so that focus is never sent to a heading in it. */}
      <Backstage key={`backstage-${turn}`} flow={flow} id={`${id}-backstage`} />
    </div>
  );
}

/** The emergency-address form: `<EmergencyAddress endpoint="/lost" onConfirm={save} />`. */
export function EmergencyAddress(props: EmergencyAddressProps): ReactElement {
  return <Screens {...props} flow={useEmergencyAddress(props)} id={useId()} />;
}
