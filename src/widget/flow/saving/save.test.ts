import { describe, expect, test, vi } from 'vitest';
import stored from '../../../check/testing/record-v1.json';
import { inTown } from '../../../demo/examples.js';
import { awaitedSave } from '../state/state.js';
import { checkIn, confirmIn, startVisit } from '../testing/visit.js';

const HOUSE = inTown('12 Alder St', { unit: '' });

describe('"Keep the current address"', () => {
  test('saves nothing for a portal that heard of no withdrawal', async () => {
    const visit = startVisit({ record: stored });
    visit.edit();
    visit.keepCurrent();
    expect((await visit.idle()).step).toMatchObject({ screen: 'confirmed', record: stored });
    expect(visit.saved).toEqual([]);
  });

  test('goes to onRestore, if the portal has one, and is not saved twice', async () => {
    const [onWithdraw, onRestore] = [vi.fn(), vi.fn()];
    const visit = startVisit({ record: stored, onWithdraw, onRestore });
    visit.edit();
    visit.keepCurrent();
    expect((await visit.idle()).step).toMatchObject({ screen: 'confirmed', record: stored });
    expect([onWithdraw.mock.calls, onRestore.mock.calls, visit.saved]).toEqual([[[]], [[stored]], []]);
  });

  test('saves it again after a save that hung, even for a portal with onRestore', async () => {
    const onConfirm = vi.fn().mockReturnValueOnce(new Promise(() => {}));
    const visit = startVisit({ record: stored, onConfirm, onWithdraw() {}, onRestore() {} });
    visit.edit();
    await checkIn(visit, HOUSE);
    visit.confirm();
    visit.dispatch({ type: 'save-overdue', attempt: awaitedSave(visit.getState()) });
    visit.keepCurrent();
    expect((await visit.idle()).step).toMatchObject({ screen: 'confirmed', record: stored });
    expect(onConfirm.mock.calls.map(([{ address }]) => address.HNO)).toEqual(['12', '500']);
  });

  test('does not confirm an imported record that has been checked', async () => {
    const visit = startVisit({ record: { ...stored, isImported: true }, onWithdraw() {} });
    expect((await checkIn(visit)).step.screen).toBe('confirm');
    visit.keepCurrent();
    expect((await visit.idle()).step).toMatchObject({ screen: 'confirmed', record: { isImported: true } });
    expect(visit.saved).toEqual([]);
  });
});

test('a late record undoes neither an edit nor its check', async () => {
  const visit = startVisit();
  visit.type(HOUSE);
  visit.check();
  visit.dispatch({ type: 'record-given', record: stored });
  const record = await confirmIn(visit);
  expect(record.address.HNO).toBe('12');
  visit.edit();
  visit.type({ street: '14 Alder St' });
  visit.dispatch({ type: 'record-given', record });
  expect(visit.getState()).toMatchObject({ step: { screen: 'form' }, form: { typed: { street: '14 Alder St' } } });
});

test('a save from before clear() does not finish the next one', async () => {
  const answers = [];
  const visit = startVisit({ onConfirm: () => new Promise((resolve) => answers.push(resolve)) });
  for (const street of ['12 Alder St', '14 Alder St']) {
    visit.clear();
    await checkIn(visit, inTown(street));
    visit.confirm();
  }
  const [endFirst, endSecond] = answers;
  endFirst();
  await new Promise(setImmediate);
  expect(visit.getState().save.status).toBe('saving');
  endSecond();
  expect((await visit.idle()).step).toMatchObject({ screen: 'confirmed', record: { address: { HNO: '14' } } });
});
