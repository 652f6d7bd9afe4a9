// The door screen, and Confirm on a phone.
import { inTown } from '../src/demo/examples.js';
import { BUILDS, button, check, expect, heading, setDoor, shown, test, told } from './support/test.js';

const FLATS = inTown('500 E Main Ave');
const field = (page, label) => page.getByLabel(label, { exact: true });

for (const [kind, each] of BUILDS) {
  each(`${kind}: each field is stored as its element, and Confirm saves at the first press`, async ({ page, open }) => {
    await open();
    await check(page, inTown('12 Alder St', { unit: 'Apt 4' }));
    await setDoor(page, { Floor: '2nd', Room: 'Conference B', Building: 'C', 'Note for responders': '<b>rear</b>' });
    await expect(page.locator('.ea-own b')).toHaveText([
      'Building C, Floor 2, Apartment 4, Conference B',
      '<b>rear</b>',
    ]);
    await expect(page.locator('.ea-official')).not.toContainText('Apartment');
    await expect(page.getByRole('textbox')).toHaveCount(0);
    await button(page, 'Confirm address').click();
    const address = { UNIT_VALUE: '4', FLR: '2', ROOM: 'Conference B', BLD: 'C', LOC: '<b>rear</b>' };
    await expect.poll(() => told(page)).toMatchObject([{ confirmed: { address } }]);
  });
}

test('"not sure" gives way to a listed unit, and a note that is being typed stays', async ({ page, openReact }) => {
  await openReact({ lookup: true });
  await check(page, FLATS);
  await field(page, 'Apartment or suite').fill('not sure');
  await button(page, 'Add floor, room or note').click();
  await expect(field(page, 'Floor')).toBeFocused();
  await field(page, 'Note for responders').fill('ring twice');
  await button(page, 'Apartment 101').click();
  await button(page, 'Confirm address').click();
  await expect
    .poll(() => told(page))
    .toMatchObject([{ confirmed: { address: { UNIT_VALUE: '101', LOC: 'ring twice' } } }]);
  expect(JSON.stringify(await told(page))).not.toContain('sure');
});

test('Cancel changes nothing, and text that is too long goes no further', async ({ page, site, openReact }) => {
  await openReact();
  await check(page, { ...FLATS, unit: 'Apt 201' });
  await setDoor(page, { Room: '1'.repeat(51) });
  await expect(field(page, 'Room')).toBeFocused();
  await expect(field(page, 'Room')).toHaveAccessibleDescription('Shorten “Room” to 50 characters or fewer.');
  await button(page, 'Cancel').click();
  await expect(heading(page, 'Is this where the phone is?')).toBeFocused();
  await expect(page.locator('.ea-official')).toContainText('Floor 2, Apartment 201 Marlow');
  expect(site.queries).toHaveLength(1);
});

for (const unit of ['Floor 9', 'Room 999']) {
  test(`${unit} at a building of four flats is a doubt to the end`, async ({ page, openReact }) => {
    await openReact({ lookup: true });
    await check(page, { ...FLATS, unit });
    await expect(page.locator('mark')).toHaveText([unit]);
    await button(page, 'It’s right, use it anyway').click();
    await expect(heading(page, 'Address kept, but not fully confirmed')).toBeVisible();
    expect(await told(page)).toMatchObject([{ confirmed: { unitDoubt: 'missing' } }]);
  });
}

for (const [lang, words] of Object.entries({
  en: 'Nothing is saved yet',
  es: 'no se ha guardado',
  fr: 'Rien n’est encore',
})) {
  test(`a plain Confirm fits a phone with its button, and says that nothing is saved (${lang})`, async ({
    page,
    openReact,
  }) => {
    await page.setViewportSize({ width: 360, height: 640 });
    await openReact({ lang });
    await check(page, inTown('12 Alder St'));
    await expect(shown(page, words)).toBeVisible();
    for (const part of ['.ea-title', '.ea-primary']) await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
  });
}
