// Each screen names the real doubt.
import { inTown } from '../src/demo/examples.js';
import { SOLE_UNIT } from './support/states.js';
import { button, check, expect, heading, test, told, proceed } from './support/test.js';

const FLATS = inTown('500 E Main Ave');

test('a unit on record replaces one that is not', async ({ page, openReact }) => {
  await openReact({ lookup: true });
  await check(page, { ...FLATS, unit: 'Apt 9, ring twice' });
  await expect(heading(page, 'Is this apartment or suite right?')).toBeFocused();
  await expect(page.getByRole('button')).toHaveCount(3);
  await proceed(page);
  await button(page, 'Apartment 102').click();
  await button(page, 'Confirm address').click();
  const [{ confirmed }] = await told(page);
  expect(confirmed.address).toMatchObject({ UNIT_VALUE: '102', LOC: 'ring twice' });
  expect([confirmed.typed.unit, confirmed.unitDoubt]).toEqual(['Apartment 102, ring twice', undefined]);
});

for (const [unit, unitDoubt, words] of [
  ['', 'missing', 'could not confirm this address without an apartment'],
  ['Apt 9', 'unconfirmed', 'could not confirm your apartment, floor or room'],
]) {
  test(`a unit that is ${unitDoubt} stays the doubt to the end`, async ({ page, openReact }) => {
    await openReact({ lookup: true });
    await check(page, { ...FLATS, unit });
    if (!unit) await button(page, 'I don’t have one').click();
    await expect(page.locator('.ea-official .ea-caption')).toHaveText('Not fully confirmed');
    await button(page, 'It’s right, use it anyway').click();
    await expect(page.locator('.ea-note')).toContainText(words);
    expect(await told(page)).toMatchObject([{ confirmed: { precision: 'street', unitDoubt } }]);
  });
}

test('No takes off a suffix that the server added', async ({ page, openReact }) => {
  await openReact();
  await check(page, inTown('110 Maple Ave', { unit: 'Apt 2' }));
  await expect(page.getByRole('listitem')).toHaveText(['House number changed from 110 to 110½']);
  await button(page, 'No').click();
  await expect(heading(page, 'Is this number right?')).toBeFocused();
  await button(page, 'It’s right, use it anyway').click();
  await expect(page.locator('.ea-card')).toContainText('110 Maple Avenue Apartment 2');
  expect(await told(page)).toMatchObject([{ confirmed: { precision: 'street' } }]);
});

test('No takes off a sole unit that the server added', async ({ page, site, openReact }) => {
  site.mock = { addresses: SOLE_UNIT };
  await openReact({ lookup: true });
  await check(page, inTown('12 Alder St'));
  await expect(page.locator('.ea-official')).toContainText('Apartment B');
  for (const name of ['No', 'I don’t have one', 'It’s right, use it anyway']) await button(page, name).click();
  await expect(page.locator('.ea-card')).toContainText('12 Alder Street Marlow Bend');
  const [{ confirmed }] = await told(page);
  expect([confirmed.precision, confirmed.unitDoubt]).toEqual(['street', 'missing']);
});
