import { useEffect, useRef } from 'react';
import type { EmergencyAddressOptions } from '../../options.js';
import type { Step } from '../state/step.js';

function reasonOf(step: Step): string | undefined {
  switch (step.screen) {
    case 'form':
      return step.problems[0]?.code;
    case 'not-found':
      return step.isAmbiguous ? 'ambiguous' : undefined;
    case 'unavailable':
      return step.isNotCovered ? 'not-covered' : step.reason;
    case 'similar':
      return undefined;
    case 'confirm':
      return step.error ?? (step.outcome ? undefined : 'unverified');
    case 'confirmed': {
      const reasons = { kept: step.isKept, stored: step.isRestored, unverified: step.record.status === 'unverified' };
      return Object.entries(reasons).find(([, isSo]) => isSo)?.[0];
    }
  }
}

/** Calls `onStep` whenever the screen or its reason changes. The screen that the widget opens on is not reported. */
export function useStepReports(step: Step, { onStep }: EmergencyAddressOptions): void {
  const [screen, reason] = [step.screen, reasonOf(step)];
  const told = useRef({ screen, reason });
  useEffect(() => {
    if (told.current.screen === screen && told.current.reason === reason) return;
    told.current = { screen, reason };
    try {
      onStep?.({ screen, ...(reason && { reason }) });
    } catch (error) {
      // `onStep` may throw, as when its analytics script is blocked. Uncaught, that would unmount the form.
      console.error(error);
    }
  });
}
