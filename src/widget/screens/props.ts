import type { ReactNode } from 'react';
import type { Step } from '../flow/state/step.js';
import type { EmergencyAddressFlow } from '../flow/flow.js';
import { COMPOSING } from '../keyboard.js';

export interface ScreenProps<Screen extends Step['screen']> {
  flow: EmergencyAddressFlow;
  step: Extract<Step, { screen: Screen }>;
  /** Unique on the page. */
  id: string;
  helpText?: ReactNode;
}

/** Enter in a field does the screen's main thing. The widget has already kept it from the portal's form. */
export const onEnter =
  (action: () => void) =>
  (event: { key: string; repeat: boolean; keyCode: number; target: EventTarget | null }): void => {
    const isEnter = event.key === 'Enter' && !event.repeat && event.keyCode !== COMPOSING;
    if (isEnter && event.target instanceof HTMLInputElement) action();
  };
