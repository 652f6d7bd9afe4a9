import { describe, expect, test } from 'vitest';
import stored from '../../../check/testing/record-v1.json';
import { plainForm } from './form.js';
import { reducer } from './reducer.js';
import { initialState } from './state.js';
import { EMPTY_FORM } from './step.js';

const OTHER = { ...stored, address: { ...stored.address, HNO: '7' }, typed: { ...stored.typed, street: '7 E Main' } };
const SAVED = { ...stored, confirmedAt: '2027-01-01T00:00:00.000Z' };
const NOTICE = { id: 'n', text: 'Limits', acceptedAt: SAVED.confirmedAt };

const give = (record) => ({ type: 'record-given', record });
const type = (typed) => ({ type: 'edited', field: Object.keys(typed)[0], value: Object.values(typed)[0] });
const draft = { type: 'door-drafted', draft: { text: '4' } };
const ATTEMPTS = new Map();
const attemptOf = (record) => ATTEMPTS.get(record) ?? ATTEMPTS.set(record, { record }).get(record);
const start = (record) => ({ type: 'save-started', attempt: attemptOf(record) });
const end = (record, hasFailed?) => ({
  type: 'save-ended',
  attempt: attemptOf(record),
  refusal: hasFailed ? {} : undefined,
});
const change = { type: 'moved', step: EMPTY_FORM };
const edit = type({ street: '14 Alder St' });
const check = new AbortController();
/** A whole check of the form as it stands. */
const checkWith = (outcome) => (state) =>
  [
    { type: 'check-started', check },
    { type: 'check-ended', check, outcome, form: state.form },
  ].reduce(reducer, state);
const valid = checkWith({ kind: 'valid', address: stored.address });
const release = { type: 'waiting-released' };
const clear = { type: 'cleared', country: 'US' };
const saved = [valid, start(SAVED), end(SAVED)];
const apply = (state, action) => (typeof action === 'function' ? action(state) : reducer(state, action));
const after = (...actions) => actions.reduce(apply, initialState({ country: 'US' }));

describe("the portal's record", () => {
  const reordered = {
    ...SAVED,
    address: { HNS: null, ...Object.fromEntries(Object.entries(SAVED.address).reverse()) },
  };
  const old = stored.typed.street;

  test.each([
    ['null empties a stored address', [give(stored), give(null)], 'form', ''],
    ['null empties one that was handed back', [edit, ...saved, give(SAVED), give(null)], 'form', ''],
    ['null empties one confirmed since', [give(stored), change, edit, ...saved, give(null)], 'form', ''],
    ['null leaves Change alone', [give(stored), change, give(null)], 'form', old],
    ['null that follows no record is no news', [edit, ...saved, give(null)], 'confirmed', '14 Alder St'],
    [
      'nor is a second null',
      [give(stored), change, give(null), edit, ...saved, give(null)],
      'confirmed',
      '14 Alder St',
    ],
    ['a late first record keeps an edit', [edit, give(stored)], 'form', '14 Alder St'],
    [
      'a late echo keeps an edit',
      [give(OTHER), change, ...saved, change, edit, give(reordered)],
      'form',
      '14 Alder St',
    ],
    ['a refetch keeps Change', [give(stored), change, give(stored)], 'form', old],
    ['a return keeps an edit', [give(stored), change, give(null), edit, give(stored)], 'form', '14 Alder St'],
    ['a return reopens where nothing was typed', [give(stored), change, give(null), give(stored)], 'confirmed', old],
    ["another line's record replaces an edit", [give(stored), change, edit, give(OTHER)], 'confirmed', '7 E Main'],
    [
      'a record of the same address replaces what was confirmed',
      [give(stored), change, ...saved, give(SAVED), give(stored)],
      'confirmed',
      old,
    ],
    ['a record waits for a save', [edit, valid, start(SAVED), give(OTHER)], 'confirm', '14 Alder St'],
    [
      'and is then shown',
      [give(stored), change, valid, start(SAVED), give(OTHER), end(SAVED), release],
      'confirmed',
      '7 E Main',
    ],
    ['null waits too', [edit, valid, start(SAVED), give(SAVED), give(null), end(SAVED), release], 'form', ''],
    [
      'a newer record wins over a waiting one',
      [valid, start(SAVED), give(stored), end(SAVED), give(OTHER), release],
      'confirmed',
      '7 E Main',
    ],
    [
      'an echo and a rollback do not confirm a failed save',
      [give(stored), change, edit, valid, start(SAVED), give(SAVED), give(stored), end(SAVED, true), release],
      'confirm',
      '14 Alder St',
    ],
    [
      'a first record replaces a confirmed one',
      [valid, start(stored), end(stored), change, ...saved, give(stored)],
      'confirmed',
      old,
    ],
    ['a save ends the edit', [edit, ...saved, change, give(OTHER)], 'confirmed', '7 E Main'],
    ['a drafted unit is an edit', [valid, draft, give(stored)], 'confirm', ''],
    ['a record opens again after clear()', [give(stored), edit, clear, give(stored)], 'confirmed', old],
  ])('%s', (_, actions, screen, street) => {
    expect(after(...actions)).toMatchObject({ step: { screen }, form: { typed: { street } } });
  });

  test("null brings back the portal's defaults, and moves no focus", () => {
    const state = after(give(stored), { type: 'prefilled', typed: { city: 'Fargo' } }, give(null));
    expect(state).toMatchObject({ form: { typed: { city: 'Fargo', street: '' } }, turn: 0 });
  });

  test('an old record whose floor and room are swapped is asked about', () => {
    const desk = (FLR, ROOM, base) => ({ ...base, address: { ...base.address, FLR, ROOM } });
    const [confirmed, old] = [desk('2', '3', SAVED), desk('3', '2', stored)];
    const { step } = after(valid, start(confirmed), end(confirmed), give(old));
    expect(step).toMatchObject({ record: confirmed, lateRecord: old });
  });

  test('an echo leaves the confirmation a fresh one', () => {
    expect(after(...saved, give(SAVED)).step).toEqual({ screen: 'confirmed', record: SAVED });
  });
});

describe('a record that comes after a confirmation', () => {
  const asked = [edit, ...saved, give(OTHER)];

  test.each([
    ['as the first', asked],
    ['during the save', [edit, valid, start(SAVED), give(OTHER), end(SAVED), release]],
    ['after null', [give(OTHER), change, give(null), edit, ...saved, give(OTHER)]],
    ['after an echo', [give(OTHER), change, edit, ...saved, give(SAVED), give(OTHER)]],
    ['and flickers', [...asked, give(null), give(OTHER)]],
  ])('%s is shown beside it', (_, actions) => {
    expect(after(...actions).step).toEqual({ screen: 'confirmed', record: SAVED, lateRecord: OTHER });
  });

  test.each([SAVED, OTHER])('leaves only the chosen one (%#)', (record) => {
    const {
      step,
      form: { typed },
    } = after(...asked, start(record), end(record));
    expect([step, typed.street]).toEqual([{ screen: 'confirmed', record }, record.typed.street]);
  });

  test('is still asked about if the choice is refused', () => {
    expect(after(...asked, start(OTHER), end(OTHER, true)).step).toMatchObject({ record: SAVED, lateRecord: OTHER });
  });
});

describe('an overdue save', () => {
  const overdue = [valid, start(OTHER), { type: 'save-overdue', attempt: attemptOf(OTHER) }];
  const answer = end(OTHER);

  test.each([
    ['counts when it succeeds', [answer], { screen: 'confirmed', record: OTHER }],
    ['counts when it fails', [{ ...answer, refusal: {} }], { screen: 'confirm', error: 'save' }],
    ['leaves an edit alone', [change, answer], { screen: 'form' }],
    ['leaves a drafted unit alone', [draft, answer], { screen: 'confirm' }],
    ['is asked about once another is confirmed', [change, ...saved, answer], { record: SAVED, lateRecord: OTHER }],
  ])('%s', (_, actions, step) => {
    expect(after(...overdue, ...actions).step).toMatchObject(step);
  });

  test('does not end a second try with the same record', () => {
    const state = after(...overdue, { type: 'save-started', attempt: { record: OTHER } });
    expect(reducer(state, answer)).toBe(state);
  });

  test('is forgotten by clear()', () => {
    expect(after(...overdue, clear, ...saved, answer).step).toEqual({ screen: 'confirmed', record: SAVED });
  });
});

describe('a save', () => {
  test.each([false, true])('from before clear() does not end the next one (failed: %s)', (hasFailed) => {
    const state = after(valid, start(stored), clear, valid, start(SAVED));
    expect(reducer(state, end(stored, hasFailed))).toBe(state);
    expect(reducer(state, end(SAVED)).step).toEqual({ screen: 'confirmed', record: SAVED });
  });

  test.each([edit, change, { type: 'check-started', check }, start(OTHER), draft, { type: 'notice-set' }])(
    'bars $type',
    (action) => {
      const state = after(valid, start(SAVED));
      expect(reducer(state, action)).toBe(state);
    },
  );

  test('that is refused keeps its reason during the next try, and not past the next step', () => {
    const refusal = { advice: 'Call us.' };
    const refused = after(valid, start(SAVED), { ...end(SAVED), refusal });
    expect(reducer(refused, start(OTHER)).save).toMatchObject({ status: 'saving', failure: { refusal } });
    expect(reducer(refused, change).save).toEqual({ status: 'idle' });
  });

  test('that fails keeps the tick, which no other address inherits', () => {
    const failed = after(valid, { type: 'notice-set', notice: NOTICE }, start(SAVED), end(SAVED, true));
    expect(failed).toMatchObject({
      step: { error: 'save' },
      confirming: { acceptedNotice: NOTICE },
      save: { status: 'failed' },
    });
    expect(valid(failed).confirming.acceptedNotice).toBeUndefined();
  });
});

describe('the form', () => {
  test('keeps a pick only while nothing but the unit is edited', () => {
    const pick = { type: 'picked', form: { ...plainForm({}), building: { address: stored.address } } };
    expect(after(pick, type({ unit: '4' })).form.building).toBeDefined();
    expect(after(pick, type({ city: 'Fargo' })).form.building).toBeUndefined();
    expect(after(give(stored), change, pick, give(OTHER)).form.building).toBeUndefined();
  });

  test('takes the place of a checked or confirmed address once it is edited', () => {
    expect([after(valid, edit).step, after(give(stored), edit).step]).toEqual([EMPTY_FORM, EMPTY_FORM]);
  });

  test('drops the county with the country', () => {
    expect(after(type({ county: 'Cass County' }), type({ country: 'CA' })).form.typed.county).toBe('');
  });

  test('leaves no address with a dropped unit to confirm', () => {
    expect(after(give(stored), edit, valid, { type: 'door-dropped', form: plainForm({}) })).toMatchObject({
      step: EMPTY_FORM,
      form: { typed: { unit: '' } },
    });
  });

  test('is not overwritten by late defaults or a late spread', () => {
    const typed = { street: '1 Elm St' };
    expect(after(edit, { type: 'prefilled', typed }).form.typed.street).toBe('14 Alder St');
    expect(after(edit, { type: 'refilled', from: after().form.typed, form: plainForm(typed) }).form.typed.street).toBe(
      '14 Alder St',
    );
  });

  test('shows an outage, but a confirmed address outlasts one', () => {
    const outage = checkWith({ kind: 'unavailable', reason: 'timeout' });
    expect(after(outage).step.screen).toBe('unavailable');
    expect(after(give(stored), outage).step).toMatchObject({ screen: 'confirmed', recheckFailed: true });
  });
});
