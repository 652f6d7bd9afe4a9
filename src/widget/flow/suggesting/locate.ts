// "Use my location": asks the browser for its position, and the list for the buildings there.
import { lookUpBuildings } from '../../../lookup/client.js';
import { MOST_ACCURACY_M } from '../../../lookup/near.js';
import type { LostFailure } from '../../../lost/failure.js';
import type { AllMessages } from '../../messages/en.js';
import { askForPosition, mayAskForPosition, type DevicePosition } from './device-position.js';
import type { Located, State } from '../state/state.js';
import { toSuggestions } from './suggestions.js';
import type { Visit } from '../visit.js';

export const LOCATOR_MESSAGES = {
  finding: 'locating',
  found: 'locatedNearby',
  'too-wide': 'locationTooWide',
  'nothing-near': 'nothingNearby',
  refused: 'locationRefused',
  'no-answer': 'locationUnknown',
  'not-offered': 'locationNotOffered',
  failed: 'nearbyFailed',
} as const satisfies Record<NonNullable<Located['status']>, keyof AllMessages>;

const NOT_ALLOWED = 'locate needs HTTPS, a Permissions-Policy that allows it, and allow="geolocation" on any frame.';

async function buildingsAt(near: DevicePosition, { getState, rendered, report }: Visit): Promise<Located> {
  const blank = { street: '', city: '', region: '', country: getState().form.typed.country };
  try {
    const buildings = await lookUpBuildings(blank, { ...rendered().options, near });
    const suggestions = toSuggestions(buildings, blank).map((each) => ({
      ...each,
      // No street was typed, so no word of a suggestion is marked as contradicting it.
      street: each.street.map((run) => ({ ...run, isAtOdds: false })),
    }));
    return suggestions.length ? { status: 'found', suggestions } : { status: 'nothing-near' };
  } catch (error) {
    // The error's `cause` is not reported, since a portal's own `lookup` function may have put the position into it.
    const { reason: code = 'load-failed', message } = error as Partial<LostFailure>;
    report({ code, message: `A look-up by position failed. ${message}` });
    return { status: code === 'bad-options' ? 'not-offered' : 'failed' };
  }
}

/**
 * Runs "Use my location". `isCurrent` turns false once the person types, reaches another step or presses the button
 * again. The rest of the work is then skipped, and no result is shown.
 */
export async function locate(visit: Visit, isCurrent: () => boolean): Promise<void> {
  const tell = (found: Pick<State, 'located' | 'near'>) =>
    void (isCurrent() && visit.dispatch({ type: 'located', found }));
  if (!isCurrent()) return;
  if (!mayAskForPosition()) {
    visit.report({ code: 'bad-options', message: NOT_ALLOWED });
    return tell({ located: { status: 'not-offered' } });
  }
  const near = await askForPosition();
  if (typeof near === 'string') tell({ located: { status: near } });
  else if (near.accuracy > MOST_ACCURACY_M) tell({ near, located: { status: 'too-wide' } });
  else if (isCurrent()) tell({ near, located: await buildingsAt(near, visit) });
}
