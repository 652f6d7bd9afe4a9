import { lookUpBuildings } from '../../lookup/client.js';
import { MOST_ACCURACY_M } from '../../lookup/near.js';
import type { LostFailure } from '../../lost/failure.js';
import english from '../messages/en-locating.js';
import { askForPosition, mayAskForPosition, type DevicePosition } from './device-position.js';
import type { Locator } from './flow.js';
import type { Surroundings } from './locator.js';
import type { State } from './state.js';
import { toSuggestions } from './suggestions.js';

const WORDS = {
  finding: 'locating',
  found: 'locatedNearby',
  'too-wide': 'locationTooWide',
  'nothing-near': 'nothingNearby',
  refused: 'locationRefused',
  'no-answer': 'locationUnknown',
  'not-offered': 'locationNotOffered',
  failed: 'nearbyFailed',
} satisfies Record<NonNullable<Locator['status']>, keyof typeof english>;

const NOT_ALLOWED = 'locate needs HTTPS, a Permissions-Policy that allows it, and allow="geolocation" on any frame.';

export function describe({ state: { located, typed }, messages, pick }: Surroundings): Partial<Locator> {
  if (!located?.status) return {};
  const key = WORDS[located.status];
  // The choice does not complete what is in the street field, so it is not compared with that.
  return { message: messages[key] ?? english[key], pick: (suggestion) => pick(suggestion, { ...typed, street: '' }) };
}

async function buildingsAt(near: DevicePosition, { state, options, report }: Surroundings): Promise<State['located']> {
  const blank = { street: '', city: '', region: '', country: state.typed.country };
  try {
    const suggestions = toSuggestions(await lookUpBuildings(blank, { ...options, near }), blank).map((each) => ({
      ...each,
      // Nothing was typed that a building could be at odds with.
      street: each.street.map((run) => ({ ...run, isAtOdds: false })),
    }));
    return suggestions.length ? { status: 'found', suggestions } : { status: 'nothing-near' };
  } catch (error) {
    // Its cause is left out, since a portal's own function may have quoted the position there.
    const { reason: code = 'load-failed', message } = error as Partial<LostFailure>;
    report({ code, message: `A look-up by position failed. ${message}` });
    return { status: code === 'bad-options' ? 'not-offered' : 'failed' };
  }
}

/** `isCurrent` turns false once the person types, moves on or presses again. Nothing is then asked, sent or shown. */
export async function locate(around: Surroundings, isCurrent: () => boolean): Promise<void> {
  const tell = (found: Pick<State, 'located' | 'near'>) =>
    void (isCurrent() && around.store.dispatch({ type: 'located', found }));
  if (!isCurrent()) return;
  if (!mayAskForPosition()) {
    around.report({ code: 'bad-options', message: NOT_ALLOWED });
    return tell({ located: { status: 'not-offered' } });
  }
  // Draws the wait again, now that its words are here.
  tell({});
  const near = await askForPosition();
  if (typeof near === 'string') tell({ located: { status: near } });
  else if (near.accuracy > MOST_ACCURACY_M) tell({ near, located: { status: 'too-wide' } });
  else if (isCurrent()) tell({ near, located: await buildingsAt(near, around) });
}
