import type { AllMessages } from '../messages/en.js';
import type { EmergencyAddressOptions, WidgetError } from '../options.js';
import { controllerOf } from './state/state.js';
import type { Step } from './state/step.js';
import type { Store } from './state/store.js';

/** Tells the portal of a failure that the form works around. One that lasts would otherwise be told at every key. */
export type Report = (error: WidgetError, topic?: string) => void;

/** What the last render was given, and what it drew. */
export interface Rendered {
  options: EmergencyAddressOptions;
  messages: AllMessages;
  /** The language that the page asks for. */
  lang: string;
  step: Step;
}

/** All that an action works with. It has nothing of React, and is the same for as long as the widget is mounted. */
export interface Visit extends Store {
  rendered(): Rendered;
  report: Report;
}

/** Gives undefined if a check or a save is already under way. */
export function startCheck({ dispatch, getState }: Store): AbortController | undefined {
  const check = new AbortController();
  dispatch({ type: 'check-started', check });
  return controllerOf(getState()) === check ? check : undefined;
}

export const isOffline = (): boolean => globalThis.navigator?.onLine === false;
