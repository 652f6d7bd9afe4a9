import { mockFetch } from '../../../../mocks/fetch.js';
import { ENDPOINT } from '../../../check/testing/helpers.js';
import { lookUpBuildings } from '../../../lookup/client.js';
import { createLatePart } from '../../late.js';
import en from '../../messages/en.js';
import { createActions } from '../actions.js';
import { ownText } from '../form/settling.js';
import { initialState, isChecking, isSaving } from '../state/state.js';
import { createStore } from '../state/store.js';
import { toSuggestions } from '../suggesting/suggestions.js';

/** The flow without React. Every state counts as drawn at once. */
export function startVisit(given = {}, mock = {}) {
  const saved = [];
  let onChange = () => {};
  const options = { endpoint: ENDPOINT, fetch: mockFetch(mock), onConfirm: (record) => saved.push(record), ...given };
  const store = createStore(initialState({ country: 'US' }), () => onChange());
  const rendered = () => ({ options, messages: en, lang: 'en', step: store.getState().step });
  const visit = { ...store, rendered, report: () => {} };
  const late = createLatePart(visit);
  const { flow, typeAhead, locator } = createActions(visit, (use) => use(late));
  const suggestion = (address, units = []) => toSuggestions([{ address, units }], store.getState().form.typed)[0];
  if (options.record) store.dispatch({ type: 'record-given', record: options.record });

  const until = (isReached) =>
    new Promise((resolve) => {
      onChange = () => {
        if (!isReached(store.getState())) return;
        onChange = () => {};
        resolve(store.getState());
      };
      onChange();
    });
  /** The state once no check or save is under way. */
  const idle = () => until((state) => !isChecking(state) && !isSaving(state));

  /** Takes the first suggestion that the list gives for the typed text and that has these elements. */
  async function pickListed(elements = {}) {
    const text = ownText(store.getState().form);
    const fits = ({ address }) => Object.entries(elements).every(([element, value]) => address[element] === value);
    typeAhead.pick(toSuggestions(await lookUpBuildings(text, options), text).find(fits));
  }

  return {
    ...flow,
    ...store,
    saved,
    until,
    idle,
    locator,
    pickListed,
    doorScreen: () => late.doorScreenFor(store.getState()),
    type: (typed) => Object.entries(typed).forEach(([field, value]) => flow.setField(field, value)),
    pick: (...building) => typeAhead.pick(suggestion(...building)),
    pickNearby: (...building) => locator.pick(suggestion(...building)),
  };
}

/** Types into the form, and waits for its check. */
export async function checkIn(visit, typed = {}) {
  visit.type(typed);
  visit.check();
  return visit.idle();
}

/** Waits for Confirm, presses its button, and gives the record that the portal got. */
export async function confirmIn(visit) {
  const { step } = await visit.idle();
  if (step.screen !== 'confirm') throw new Error(`The visit is at "${step.screen}", and not at Confirm.`);
  visit.confirm();
  await visit.idle();
  return visit.saved.at(-1);
}
