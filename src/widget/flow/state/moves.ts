// Small state changes that several of the reducer's actions share.
import type { TypedAddress } from '../../../entry/typed.js';
import { plainForm } from './form.js';
import { IDLE, initialState, type Confirming, type Portal, type State } from './state.js';
import type { Step } from './step.js';

export const withConfirming = (state: State, changes: Confirming): State => ({
  ...state,
  confirming: { ...state.confirming, ...changes },
});

export const withPortal = (state: State, changes: Partial<Portal>): State => ({
  ...state,
  portal: { ...state.portal, ...changes },
});

export const touched = (state: State): State =>
  state.engagement === 'untouched' ? { ...state, engagement: 'touched' } : state;

/** Remembers the Confirmed step that the person is leaving, so that they can go back to it. */
export const reopened = (state: State): State =>
  state.step.screen === 'confirmed' ? { ...state, withdrawn: state.step } : state;

/** Starts afresh with this text. The portal asked for that, not the person, so `turn` stays and focus does not move. */
export const restarted = ({ portal, turn }: State, typed: Partial<TypedAddress>): State => ({
  ...initialState(portal.defaultAddress),
  form: plainForm(typed),
  turn,
});

/** Goes to `step`, and raises `turn` so that focus moves there. Cancels any check, and drops any unfinished input. */
export function moved(state: State, step: Step): State {
  const { county, confirming, save } = state;
  const error = step.screen === 'confirm' ? step.error : undefined;
  const needsCounty = step.screen === 'not-found' && step.fields.includes('county');
  return {
    // The notice's checkbox is cleared, except after an error on the Confirm screen, where the address is unchanged.
    ...withConfirming(state, { draft: undefined, acceptedNotice: error && confirming.acceptedNotice }),
    step,
    turn: state.turn + 1,
    county: needsCounty ? { ...county, isShown: true } : county,
    list: undefined,
    located: undefined,
    check: IDLE,
    save: save.status === 'failed' && error !== 'save' ? IDLE : save,
  };
}
