import type { AllMessages } from '../messages/en.js';
import type { EmergencyAddressOptions, WidgetError } from '../options.js';
import { controllerOf } from './state/state.js';
import type { Step } from './state/step.js';
import type { Store } from './state/store.js';

/**
 * Passes a failure that the form works around to the portal's `onError`. Each `topic` is reported only once, since an
 * outage would otherwise be reported at every keystroke.
 */
export type Report = (error: WidgetError, topic?: string) => void;

/** What the last render was given, and what it drew. */
export interface Rendered {
  options: EmergencyAddressOptions;
  messages: AllMessages;
  /** The language that the page asks for. */
  lang: string;
  step: Step;
}

/**
 * All that an action needs. It does not depend on React, and is the same object for as long as the widget is mounted.
 */
export interface Visit extends Store {
  rendered(): Rendered;
  report: Report;
}

/** Marks a check as started and returns its controller, or undefined if a check or a save is already under way. */
export function startCheck({ dispatch, getState }: Store): AbortController | undefined {
  const check = new AbortController();
  dispatch({ type: 'check-started', check });
  return controllerOf(getState()) === check ? check : undefined;
}

export const isOffline = (): boolean => globalThis.navigator?.onLine === false;
