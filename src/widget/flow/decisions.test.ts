import { expect, test, vi } from 'vitest';
import stored from '../../check/testing/record-v1.json';
import { decisionsIn } from './decisions.js';
import { EMPTY_FORM, initialState } from './state.js';
import { createStore } from './store.js';

const VALID = { kind: 'valid', address: stored.address, changes: [], precision: 'street' };

function onConfirmScreen({ outcome = VALID, notice = undefined, isChecking = false } = {}) {
  const store = createStore(initialState({ ...stored.typed, unit: '' }), () => {});
  store.dispatch({ type: 'answered', outcome });
  const options = { onConfirm: vi.fn(), notice };
  const checks = { isRunning: () => isChecking, cancel: vi.fn(), run: vi.fn() };
  const runCheck = vi.fn();
  const moveTo = (step) => store.dispatch({ type: 'moved', step });
  const situation = { state: store.getState(), options, latest: { current: options }, store, checks, moveTo, runCheck };
  return { ...decisionsIn(situation), ...situation, onConfirm: options.onConfirm };
}

test('two presses before a render save once', () => {
  const { confirm, onConfirm } = onConfirmScreen();
  confirm();
  confirm();
  expect(onConfirm.mock.calls).toMatchObject([[{ status: 'validated', precision: 'street' }]]);
});

test('an address without a verdict is saved as unverified', () => {
  const { confirm, onConfirm } = onConfirmScreen({ outcome: { kind: 'unverified', address: stored.address } });
  confirm();
  expect(onConfirm.mock.calls).toMatchObject([[{ status: 'unverified' }]]);
});

test('nothing is saved with the notice unticked, during a check, or once the step has gone', () => {
  const gone = onConfirmScreen();
  gone.moveTo(EMPTY_FORM);
  for (const { confirm, onConfirm } of [
    onConfirmScreen({ notice: { id: 'n', text: 'Limits' } }),
    onConfirmScreen({ isChecking: true }),
    gone,
  ]) {
    confirm();
    expect(onConfirm).not.toHaveBeenCalled();
  }
});

test('a drafted unit is checked before anything is saved', () => {
  const { confirm, onConfirm, store, runCheck } = onConfirmScreen();
  store.dispatch({ type: 'unit-drafted', text: 'Apt 4' });
  confirm();
  expect(onConfirm).not.toHaveBeenCalled();
  expect(runCheck.mock.calls[0][0]()).toMatchObject({ building: VALID, typed: { unit: 'Apt 4' } });
});

test('declining a unit leaves none in the form', () => {
  const { declineUnit, store } = onConfirmScreen();
  store.dispatch({ type: 'unit-drafted', text: '20' });
  declineUnit();
  expect(store.getState()).toMatchObject({ step: { hasNoUnit: true }, typed: { unit: '' }, unitDraft: '' });
});

test('an unverified address cannot be kept unless the portal allows it', () => {
  const { keepUnverified, checks } = onConfirmScreen();
  keepUnverified();
  expect(checks.run).not.toHaveBeenCalled();
});
