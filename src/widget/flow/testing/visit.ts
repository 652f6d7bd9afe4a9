import { mockFetch } from '../../../../mocks/fetch.js';
import { ENDPOINT } from '../../../check/testing/helpers.js';
import { createLatePart } from '../../late.js';
import en from '../../messages/en.js';
import { createActions } from '../actions.js';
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

  /** The state once no check or save is under way. */
  const idle = () =>
    new Promise((resolve) => {
      onChange = () => !isChecking(store.getState()) && !isSaving(store.getState()) && resolve(store.getState());
      onChange();
    });
  return {
    ...flow,
    ...store,
    saved,
    idle,
    doorScreen: () => late.doorScreenFor(store.getState()),
    type: (typed) => Object.entries(typed).forEach(([field, value]) => flow.setField(field, value)),
    pick: (...building) => typeAhead.pick(suggestion(...building)),
    pickNearby: (...building) => locator.pick(suggestion(...building)),
  };
}
