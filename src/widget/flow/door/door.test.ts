import { describe, expect, test } from 'vitest';
import stored from '../../../check/testing/record-v1.json';
import { doorOf } from '../../../civic/door.js';
import { startVisit } from '../testing/visit.js';

const TOWN = { city: 'Marlow Bend', region: 'ND', postalCode: '58501' };
const PLACE = { country: 'US', A1: 'ND', A2: 'Burleigh County', A3: 'Marlow Bend', PCN: 'Marlow Bend', PC: '58501' };
const ALDER = { ...PLACE, HNO: '12', RD: 'Alder', STS: 'Street' };
const apartment = (UNIT_VALUE, FLR?) => ({ UNIT_PRETYPE: 'Apartment', UNIT_VALUE, FLR });

/** A visit that has reached Confirm. `doors` are the records at 12 Alder Street, in place of the mock's town. */
async function checked(typed, doors?) {
  const visit = startVisit(
    { lookup: true, allowUnverified: true },
    { addresses: doors?.map((door) => ({ ...ALDER, ...door })) },
  );
  visit.type({ ...TOWN, street: '12 Alder St', ...typed });
  visit.check();
  await visit.idle();
  return visit;
}
const doorIn = async (visit) => doorOf((await visit.idle()).step.address);
const listed = (visit, label) =>
  visit.getState().step.outcome.units.find((unit) => Object.values(unit).includes(label));

describe('the form is read once', () => {
  test.each([
    ['12 Alder St rear', 'Apt 4'],
    ['12 Alder St Apt 4', 'basement, ring twice'],
    ['12 Alder St, Apt 2, rear, Marlow Bend, ND 58501', ''],
    ['Bldg C, 12 Alder St 3rd floor', 'gate code 4417 ring twice'],
    ['12/2 Alder St', 'none'],
  ])('Enter and a pick give the same door for "%s" and "%s"', async (street, unit) => {
    const picked = startVisit();
    picked.type({ ...TOWN, street, unit });
    picked.pick(ALDER);
    picked.check();
    expect(await doorIn(picked)).toEqual(await doorIn(await checked({ street, unit })));
  });

  test('a pick with two rooms shows both, and asks until one is taken out', async () => {
    const visit = startVisit();
    visit.type({ street: '12 Alder St Room 14', unit: 'Room 15' });
    visit.pick(ALDER);
    visit.check();
    expect(await visit.idle()).toMatchObject({
      step: { problems: [{ code: 'conflict' }] },
      form: { typed: { unit: 'Room 14, Room 15' } },
    });
    visit.type({ unit: 'Room 15' });
    visit.check();
    expect(await doorIn(visit)).toEqual({ ROOM: '15' });
  });

  test('a door outlasts an edit of the street, and is read again only when its own text is edited', async () => {
    const visit = await checked({ street: '12 Alder St Apt 4' });
    visit.setDoor({ note: 'Apt 9 has the key' });
    visit.edit();
    expect(visit.getState().form.typed).toMatchObject({
      street: '12 Alder Street',
      unit: 'Apartment 4, Apt 9 has the key',
    });
    visit.type({ street: '14 Alder St' });
    visit.check();
    expect(await doorIn(visit)).toEqual({ ...apartment('4'), LOC: 'Apt 9 has the key' });
    visit.type({ unit: 'Floor 2' });
    visit.check();
    expect(await doorIn(visit)).toEqual({ FLR: '2' });
  });

  test.each([
    [{ note: 'if no answer, apt 5' }, {}, { LOC: 'if no answer, apt 5' }],
    [{ note: 'if no answer, apt 5' }, { street: '14 Alder St' }, { LOC: 'if no answer, apt 5' }],
    [{ block: 'North', room: 'Lab 3' }, {}, { BLD: 'North', ROOM: 'Lab 3' }],
  ])('%j stays what it is while other words are typed beside it', async (fields, more, door) => {
    const visit = await checked({});
    visit.setDoor(fields);
    await visit.idle();
    visit.edit();
    const { unit } = visit.getState().form.typed;
    for (const start of ['F', 'Floor 2', 'Floor 2, ']) visit.type({ unit: start + unit, ...more });
    visit.check();
    expect(await doorIn(visit)).toEqual({ ...door, FLR: '2' });
  });

  test.each(['validated', 'unverified'])('the note of a stored %s record is not read', async (status) => {
    const [LOC, typed] = ['Apt 9', { ...stored.typed, street: '12 Alder St', unit: 'Apt 9', postalCode: '58501' }];
    const visit = startVisit({ record: { ...stored, status, address: { ...ALDER, LOC }, typed } });
    visit.check();
    expect(await doorIn(visit)).toEqual({ LOC });
  });

  test("a pasted unit does not replace the person's own", async () => {
    const visit = startVisit();
    visit.type({ unit: 'Apt 4' });
    visit.spreadStreet('12 Alder St, Apt 9, Marlow Bend, ND 58501');
    visit.check();
    expect((await visit.idle()).step.problems).toEqual([{ field: 'unit', code: 'conflict' }]);
  });
});

describe('the fields', () => {
  test.each([
    [{ unit: 'apt #4b' }, apartment('4b')],
    [{ unit: 'Garden' }, { UNIT_VALUE: 'Garden' }],
    [{ unit: 'N/A', floor: '2nd floor' }, { FLR: '2' }],
    [
      { floor: 'Level Ground', room: 'Rm. 5', block: 'Block C' },
      { FLR: 'Ground', ROOM: '5', BLD: 'C' },
    ],
    [
      { room: 'Apt 4', note: 'PO Box 9, none' },
      { ROOM: 'Apt 4', LOC: 'PO Box 9, none' },
    ],
  ])('%j is stored as %j', async (fields, door) => {
    const visit = await checked({});
    visit.setDoor(fields);
    expect(await doorIn(visit)).toEqual(door);
  });

  test('two changes in one handler both count, and nothing is saved before they are seen', async () => {
    const visit = await checked({});
    visit.setDoor({ unit: '4' });
    visit.setDoor({ note: 'knock' });
    visit.dispatch({ type: 'check-cancelled' });
    visit.confirm();
    expect([await doorIn(visit), visit.saved]).toEqual([{ UNIT_VALUE: '4', LOC: 'knock' }, []]);
  });

  test('text that is too long is refused, and kept in the form', async () => {
    const visit = await checked({ unit: 'Apt 4' });
    visit.setDoor({ note: 'x'.repeat(201) });
    const {
      step,
      form: { typed },
    } = await visit.idle();
    expect([step.problems, typed.unit]).toEqual([
      [{ field: 'unit', code: 'too-long' }],
      `Apartment 4, ${'x'.repeat(201)}`,
    ]);
  });

  test('an unverified address takes them too', async () => {
    const visit = await checked({ street: '9 Nowhere St Apt 4' });
    visit.keepUnverified();
    await visit.idle();
    visit.setDoor({ unit: '5' });
    expect((await visit.idle()).step.address).toMatchObject({ RD: 'Nowhere', UNIT_VALUE: '5' });
  });

  test("a draft in a portal's own box goes into the form once", async () => {
    const visit = await checked({ unit: 'ring twice' });
    visit.setUnitDraft('4');
    visit.edit();
    visit.edit();
    expect(visit.getState()).toMatchObject({
      form: { typed: { unit: '#4, ring twice' } },
      confirming: { draft: undefined },
    });
  });
});

describe('what came with a unit', () => {
  const FLATS = [apartment('101', '1'), apartment('201', '2')];

  test.each([
    ['a field', (visit) => visit.setDoor({ unit: '101' })],
    ['every field', (visit) => visit.setDoor({ ...visit.doorScreen().fields, unit: '101' })],
    ['the list', (visit) => visit.chooseUnit(listed(visit, '101'))],
    ['its text', (visit) => visit.addUnit('Apt 101')],
    [
      'the form',
      (visit) => (visit.type({ unit: visit.getState().form.typed.unit.replace('201', '101') }), visit.check()),
    ],
  ])('goes when a saved place gets another through %s', async (_, change) => {
    const visit = startVisit({ lookup: true });
    visit.choosePlace({ record: stored });
    await visit.idle();
    change(visit);
    expect(await doorIn(visit)).toEqual({ ...apartment('101', '1'), LOC: 'rear door' });
  });

  test('leaves its field as soon as the unit is edited, and a floor that is typed then stays', async () => {
    const visit = await checked({ unit: 'Apt 201' }, FLATS);
    visit.doorScreen().type({ unit: '205' });
    expect(visit.doorScreen().fields.floor).toBe('');
    visit.doorScreen().type({ floor: '2' });
    visit.doorScreen().submit();
    expect(await doorIn(visit)).toEqual({ UNIT_VALUE: '205', FLR: '2' });
  });

  test('does not overwrite the floor that the person gave, which is then in doubt', async () => {
    const visit = await checked({ unit: 'Floor 3' }, FLATS);
    visit.chooseUnit(listed(visit, '201'));
    await visit.idle();
    visit.confirm();
    expect(visit.saved).toMatchObject([{ address: apartment('201', '3'), unitDoubt: 'unconfirmed' }]);
  });
});

describe('listed doors', () => {
  const PADS = ['17', '18'].map((UNIT_VALUE) => ({ UNIT_PRETYPE: 'Pad', UNIT_VALUE }));

  test.each([
    [
      [
        { ROOM: '1', FLR: '1' },
        { ROOM: '2', FLR: '1' },
      ],
      '2',
    ],
    [[{ FLR: '1' }, { FLR: '2' }], '2'],
    [[{ BLD: 'A' }, { BLD: 'B' }], 'B'],
    [[apartment('A', '1'), apartment('A', '2')], '2'],
    [PADS, '18'],
  ])('of %j, the second can be chosen, and is in no doubt', async (doors, label) => {
    const visit = await checked({}, doors);
    expect(visit.getState().step.hasNoUnit).toBeUndefined();
    visit.chooseUnit(listed(visit, label));
    expect(await doorIn(visit)).toEqual(doors[1]);
    visit.confirm();
    expect([visit.saved[0].precision, visit.saved[0].unitDoubt]).toEqual(['address', undefined]);
  });

  test("a portal's own screens choose one by its label", async () => {
    const visit = await checked({}, PADS);
    visit.addUnit('Pad 17');
    expect(await doorIn(visit)).toEqual(PADS[0]);
  });

  test.each([
    ['Pad 17', PADS],
    ['Room 201', [apartment('201'), apartment('202')]],
    ['#7', [{ ROOM: '7' }, { ROOM: '8' }]],
  ])('"%s" in the form is offered the first of %j', async (unit, doors) => {
    const { candidates } = (await checked({ unit }, doors)).getState().step.outcome;
    expect(doorOf(candidates[0].address)).toEqual(doors[0]);
  });

  test("a plain house's floor is no door to ask about", async () => {
    expect((await checked({}, [{ FLR: '1' }])).getState().step.outcome.units).toBeUndefined();
  });
});
