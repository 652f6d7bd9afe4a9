// The flow loses nothing that was typed, and shows no other line's address.
import { inTown } from '../src/demo/examples.js';
import { RECORD } from './support/states.js';
import { BUILDS_WITH_PROPERTIES, button, check, expect, heading, shown, told } from './support/test.js';

const HOUSE = inTown('12 Alder St');
const FLATS = inTown('500 E Main Ave');
const OTHER = { ...RECORD, address: { ...RECORD.address, HNO: '777' } };
const street = (page) => page.getByLabel('Street address');
const unit = (page) => page.getByLabel('Apartment, suite or floor');
const official = (page) => page.locator('.ea-official');
const holdSaves = (page) =>
  page.evaluate(() => {
    window.saves = [];
    window.save = () => new Promise((resolve) => window.saves.push(resolve));
  });
const drawn = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame += 1) await new Promise(requestAnimationFrame);
  });
async function endSave(page, index) {
  await page.evaluate((each) => window.saves[each](), index);
  await drawn(page);
}
async function give(page, record) {
  await page.evaluate((given) => {
    const element = document.querySelector('emergency-address');
    if (element) element.record = given;
    else window.show({ record: given });
  }, record);
  await drawn(page);
}

for (const [kind, test] of BUILDS_WITH_PROPERTIES) {
  test.describe(kind, () => {
    test('Edit keeps a unit typed at "Which apartment or suite?"', async ({ page, open }) => {
      await open({ lookup: true });
      await check(page, FLATS);
      await expect(heading(page, 'Which apartment or suite?')).toBeVisible();
      await page.getByLabel('Apartment or suite').fill('Apt 20');
      await button(page, 'Edit address').click();
      await expect(street(page)).toBeVisible();
      await expect(unit(page)).toHaveValue('Apartment 20');
    });

    for (const [answer, shown] of [
      ['No, remove it', []],
      ['Yes, keep it', ['Apartment 201', 'rear door']],
    ]) {
      test(`a typed move asks about the old unit: ${answer}`, async ({ page, open }) => {
        await open({ record: RECORD });
        await button(page, 'Change').click();
        await check(page, { street: HOUSE.street });
        await expect(heading(page, 'Is “Apartment 201, rear door” still right?')).toBeFocused();
        await button(page, answer).click();
        await expect(official(page)).toContainText('12 Alder Street');
        await expect(page.locator('.ea-own b')).toHaveText(shown);
        await expect(heading(page, 'Is this where the phone is?')).toBeFocused();
      });
    }

    test('"You entered" shows the text from before a pick', async ({ page, open }) => {
      await open({ lookup: true });
      await street(page).pressSequentially('500 e mian');
      await page.getByRole('listbox').getByRole('option').first().waitFor();
      for (const key of ['ArrowDown', 'Tab']) await page.keyboard.press(key);
      await check(page, { unit: 'Apt 201' });
      await expect(page.locator('.ea-typed')).toHaveText('You entered 500 e mian Apt 201');
    });

    test('null empties Confirmed, and undefined does not', async ({ page, open }) => {
      await open({ record: RECORD });
      await give(page, undefined);
      await expect(heading(page, 'Address confirmed')).toBeVisible();
      await give(page, null);
      await expect(street(page)).toHaveValue('');
      await give(page, RECORD);
      await button(page, 'Change').click();
      await give(page, null);
      await expect(street(page)).toHaveValue(RECORD.typed.street);
    });

    test('a double press saves once, and a record that comes meanwhile is shown after', async ({ page, open }) => {
      await open();
      await holdSaves(page);
      await check(page, HOUSE);
      await button(page, 'Confirm address').evaluate((element) => (element.click(), element.click()));
      await give(page, OTHER);
      await expect(page.getByRole('status')).toContainText('Saving your address…');
      await endSave(page, 0);
      await expect(shown(page, '777 East Main Avenue')).toBeVisible();
      expect(await page.evaluate(() => window.saves.length)).toBe(1);
      expect(await told(page)).toMatchObject([{ confirmed: { address: { HNO: '12' } } }]);
    });
  });
}
