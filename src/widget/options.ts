import type { AddressRecord } from '../check/record/record.js';
import type { CheckOptions } from '../check/options.js';
import type { TypedAddress } from '../entry/typed.js';
import type { UnavailableReason } from '../lost/failure.js';
import type { Step } from './flow/state/step.js';
import type { Messages } from './messages/en.js';

export { readNear } from '../lookup/near.js';

/** Something that the portal's developer should know of. The person has already been told what concerns them. */
export interface WidgetError {
  code: UnavailableReason | 'bad-record' | 'save-failed';
  /** Holds no part of the address. */
  message: string;
  /** The error behind it, copied without any word of the address. For `save-failed`, what `onConfirm` threw. */
  cause?: unknown;
  /** For `http-status`: what the endpoint answered, such as 401 when a sign-in has lapsed. */
  status?: number;
}

/** Where a visit has got to. It holds no part of an address. */
export interface StepReport {
  screen: Step['screen'];
  /** Such as `po-box` on the form, `timeout` or `not-covered` on `unavailable`, and `kept` or `stored` on `confirmed`. */
  reason?: string;
}

/** An address that this person or account has confirmed before. */
export interface SavedPlace {
  /** Such as "Home" or "Desk 12". */
  label?: string;
  record: AddressRecord;
}

export interface EmergencyAddressOptions extends Omit<CheckOptions, 'signal'> {
  /** Receives the confirmed record. If it returns a promise, the address counts as confirmed once that resolves. If it throws, the person is shown the error's `advice`. */
  onConfirm?: (record: AddressRecord) => unknown;
  /** The person has reopened a confirmed address, so the last record no longer stands. */
  onWithdraw?: () => void;
  /**
   * The person has kept the withdrawn record after all. Without this, a portal that has `onWithdraw` gets the same
   * record through `onConfirm` again. If it returns a promise, the record stands again once that resolves.
   */
  onRestore?: (record: AddressRecord) => unknown;
  /** Called whenever the screen or its reason changes. */
  onStep?: (step: StepReport) => void;
  onError?: (error: WidgetError) => void;
  /** A stored record, or its JSON text. Opens at Confirmed. */
  record?: AddressRecord | string | null;
  /** The form opens on these. A record may be JSON text. The portal owns the list, and the widget stores nothing. */
  places?: readonly { label?: string | null; record: AddressRecord | string }[] | null;
  /** Prefills the form, until the person has touched it. */
  defaultAddress?: Partial<TypedAddress>;
  /** ISO codes, the default first. With one there is no selector. Default: `['US']`. */
  countries?: readonly string[];
  /** The provider's notice on the limits of VoIP emergency calls, which the person must accept. */
  notice?: { id: string; text: string };
  /** Lets a person keep an address that fails or cannot be checked, after a warning. Default: false. */
  allowUnverified?: boolean;
  /** Shows "Use my location". The proxy needs `locate` too. Default: false. */
  locate?: boolean;
  /** Overrides the page's `lang`. */
  lang?: string;
  /** Replaces any of the widget's messages. */
  messages?: Partial<Messages>;
}
