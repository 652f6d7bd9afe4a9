import {
  useEffect,
  useId,
  useImperativeHandle,
  useRef,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { OwnComponents, type Components } from './components.js';
import type { EmergencyAddressFlow } from './flow/flow.js';
import { isAfterForm, type Step } from './flow/state/step.js';
import { useVisit, type Drawn } from './flow/hooks/use-visit.js';
import type { EmergencyAddressOptions } from './options.js';
import { CurrentAddress } from './parts/current-address.js';
import { HostForm, type Delivery } from './parts/host-form.js';
import { SaveTrouble } from './parts/save-trouble.js';
import { Confirmed } from './screens/confirmed.js';
import { AddressForm } from './screens/form.js';
import { Places } from './screens/places.js';
import type { ScreenProps } from './screens/props.js';

export interface EmergencyAddressProps extends EmergencyAddressOptions {
  /** Inside a `form`, the confirmed record is submitted as JSON under this name. It is empty until then. */
  name?: string;
  /** Keeps the surrounding `form` from submitting until an address is confirmed. */
  required?: boolean;
  /** How to reach the provider. Shown when an address is not found or cannot be checked. */
  helpText?: ReactNode;
  /** Default: `light`. */
  theme?: 'light' | 'dark';
  /** The portal's own controls. Define them outside of rendering, or a field loses its focus at each key. */
  components?: Components;
  /** Receives what a portal can tell the widget to do. */
  actionsRef?: Ref<EmergencyAddressActions>;
}

export type EmergencyAddressActions = Pick<EmergencyAddressFlow, 'clear'>;

function keepEnterFromHost(event: KeyboardEvent) {
  const { target, key } = event;
  if (key === 'Enter' && (target instanceof HTMLInputElement || target instanceof HTMLSelectElement))
    event.preventDefault();
}

function Screen({
  step,
  late,
  doorScreen,
  enteredAs,
  delivery,
  ...shared
}: ScreenProps<Step['screen']> & Drawn & { delivery?: Delivery }) {
  switch (step.screen) {
    case 'similar':
      return late && <late.DidYouMean key={shared.flow.turn} step={step} {...shared} />;
    case 'confirm':
      // Where the focused control outlives its screen, Orca reads the heading as well as the live region.
      return (
        late &&
        doorScreen && (
          <late.Confirm
            key={JSON.stringify(step.address)}
            step={step}
            doorScreen={doorScreen}
            enteredAs={enteredAs}
            {...shared}
          />
        )
      );
    case 'confirmed':
      if (late && step.lateRecord)
        return <late.WhichRecord confirmed={step.record} late={step.lateRecord} {...shared} />;
      return <Confirmed step={step} delivery={delivery} {...shared} />;
    default:
      return (
        <>
          <CurrentAddress delivery={delivery} {...shared} />
          <SaveTrouble {...shared} />
          {shared.flow.showsPlaces ? (
            <Places late={late} {...shared} />
          ) : (
            <AddressForm step={step} late={late} {...shared} />
          )}
        </>
      );
  }
}

/** The shipped screens. `id` must be unique on the page. */
export function Screens({
  drawn,
  id,
  name,
  required,
  helpText,
  theme,
  actionsRef,
}: EmergencyAddressProps & { drawn: Drawn; id: string }) {
  const { flow, late } = drawn;
  const { step, turn, activity, messages, lang, rootRef } = flow;

  useImperativeHandle(actionsRef, () => ({ clear: flow.clear }));

  const focusedTurn = useRef(turn);
  useEffect(() => {
    if (focusedTurn.current === turn) return;
    focusedTurn.current = turn;
    const first = (selector: string) => rootRef.current?.querySelector<HTMLElement>(selector);
    (first('[data-focus]') ?? first('.ea-title') ?? first('.ea-field-street input'))?.focus();
  }, [turn, rootRef]);

  const saving = flow.saveDelay ? messages.savingSlowly : messages.saving;
  const progress = { checking: messages.checking, looking: messages.stillLooking, saving };
  const isPastForm = isAfterForm(step);
  const footer = (delivery?: Delivery) => (
    <>
      {isPastForm && <SaveTrouble flow={flow} />}
      <div className="ea-status" role="status">
        {activity && <span className="ea-spinner" />}
        {activity && progress[activity]}
        <span className="ea-unseen">{late ? <late.News flow={flow} /> : flow.locator?.message}</span>
      </div>
      {isPastForm && <CurrentAddress flow={flow} id={id} delivery={delivery} isCompact />}
    </>
  );
  return (
    <div className="ea" ref={rootRef} lang={lang} data-theme={theme} onKeyDown={keepEnterFromHost}>
      <HostForm flow={flow} id={`${id}-required`} name={name} required={required} footer={footer}>
        {(delivery) => <Screen step={step} {...drawn} id={id} helpText={helpText} delivery={delivery} />}
      </HostForm>
      {flow.typeAhead?.runner}
    </div>
  );
}

/** The emergency-address form: `<EmergencyAddress endpoint="/lost" onConfirm={save} />`. */
export function EmergencyAddress(props: EmergencyAddressProps): ReactElement {
  return (
    <OwnComponents.Provider value={props.components}>
      <Screens {...props} drawn={useVisit(props)} id={useId()} />
    </OwnComponents.Provider>
  );
}
