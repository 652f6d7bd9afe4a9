import { MOST_ACCURACY_M } from '../../lookup/near.js';
import type { LostFailure } from '../../lost/failure.js';
import english from '../messages/en-locating.js';
import { askForPosition, mayAskForPosition, type DevicePosition } from './device-position.js';
import type { Locator } from './flow.js';
import type { CheckingCode } from './load-checker.js';
import type { Surroundings } from './locator.js';
import type { State } from './state.js';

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
  return {
    message: messages[key] ?? english[key],
    // The choice replaces the street field's text, so only the typed place can be at odds with it.
    pick: (suggestion) => pick(suggestion, { ...typed, street: suggestion.street.map(({ text }) => text).join('') }),
  };
}

/** The checking code is handed in. Importing from it would cut its chunk in two, at 1.3 kB more for every visit. */
async function buildingsAt(
  near: DevicePosition,
  { state, options, report }: Surroundings,
  { lookUpBuildings, toSuggestions }: CheckingCode,
): Promise<State['located']> {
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
export async function locate(around: Surroundings, checker: CheckingCode, isCurrent: () => boolean): Promise<void> {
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
  else if (isCurrent()) tell({ near, located: await buildingsAt(near, around, checker) });
}
