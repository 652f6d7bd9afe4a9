import { lazy } from '../lazy.js';
import type { AllMessages } from '../messages/en.js';
import type { EmergencyAddressOptions } from '../options.js';
import type { Locator } from './flow.js';
import { loadChecker } from './load-checker.js';
import type { State } from './state.js';
import type { Store } from './store.js';
import type { Suggestion } from './suggestions.js';
import type { Report } from './use-report.js';

export interface Surroundings {
  state: State;
  store: Store;
  options: EmergencyAddressOptions;
  messages: AllMessages;
  report: Report;
  pick(suggestion: Suggestion, before: State['typed']): void;
}

const load = lazy(() => import('../locating.js'));

let loaded: Awaited<ReturnType<typeof load>> | undefined;

export const locatingIfLoaded = () => loaded;

/** Only what it takes to load the rest of "Use my location", and to say so if that fails. */
export function locatorIn(around: Surroundings): Locator {
  const { state, store, messages, report } = around;
  return {
    ...state.located,
    ...loaded?.describe(around),
    find() {
      const located = { status: 'finding' } as const;
      const isCurrent = () => store.getState().located === located;
      store.dispatch({ type: 'located', found: { located } });
      Promise.all([load(), loadChecker()])
        .then(([code, checker]) => (loaded = code).locate(around, checker, isCurrent))
        .catch((cause: unknown) => {
          if (isCurrent())
            store.dispatch({
              type: 'located',
              found: { located: { status: 'failed', message: messages.unavailableBody } },
            });
          report({ code: 'load-failed', message: 'The code for locate could not be loaded.', cause });
        });
    },
  };
}
