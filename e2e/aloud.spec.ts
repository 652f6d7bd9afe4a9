// What the live region says, and what describes the buttons. extra/orca.spec.ts hears it with a real screen reader.
import { inTown } from '../src/demo/examples.js';
import { RECORD } from './support/states.js';
import { BUILDS, button, check, expect } from './support/test.js';

const MAPLE = '101 Maple Avenue Marlow Bend, ND 58501 Burleigh County';

for (const [kind, test] of BUILDS) {
  test.describe(kind, () => {
    test('each screen says its question, the address and what changed', async ({ page, open }) => {
      await open();
      const status = page.getByRole('status');
      await check(page, inTown('101 Mapel Ave'));
      await expect(status).toHaveText(
        `Did you mean this address? ${MAPLE}. Added from the record: county. Street name changed from Mapel to Maple.`,
      );
      await expect(button(page, 'Yes, use this address')).toHaveAccessibleDescription(MAPLE);
      await button(page, 'Yes, use this address').click();
      await expect(status).toHaveText(/^Is this where the phone is\?.* 101 Maple .* from Mapel to Maple\./);
      await expect(button(page, 'Confirm address')).toHaveAccessibleDescription(MAPLE);
      await button(page, 'Confirm address').click();
      await expect(status).toHaveText(`Address confirmed. ${MAPLE}.`);
    });

    test('a warning is said, and so is each address to choose from', async ({ page, open }) => {
      await open();
      await check(page, inTown('220 N 3rd St'));
      await expect(page.getByRole('status')).toHaveText(/^Is this number right\?.* 220 North.* but not this number/);
      await expect(button(page, 'It’s right, use it anyway')).toHaveAccessibleDescription(/^220 North 3rd Street/);
      await button(page, 'Edit address').click();
      await check(page, { street: '200 3rd St' });
      await expect(page.getByRole('status')).toHaveText(/^Did you mean one of these\? 200 North.* 200 South/);
    });

    test('a pick says what it filled, and Change does not say it again', async ({ page, open }) => {
      await open({ lookup: true });
      await page.locator('.ea-field-street input').pressSequentially('101 maple');
      await page.getByRole('option', { name: /101 Maple/ }).waitFor();
      for (const key of ['ArrowDown', 'Tab']) await page.keyboard.press(key);
      await expect(page.getByRole('status')).toHaveText(/^101 Maple Avenue, Marlow Bend, ND 58501\. Address filled in/);
      for (const name of ['Check address', 'Confirm address', 'Change']) await button(page, name).click();
      await expect(page.getByRole('status')).toHaveText(`Until you confirm another, your address is still: ${MAPLE}.`);
    });
  });
}

BUILDS[0][1]('what was said goes when the portal gives another record', async ({ page, open }) => {
  await open();
  await check(page, inTown('101 Maple Ave'));
  await button(page, 'Confirm address').click();
  await expect(page.getByRole('status')).toContainText('Address confirmed');
  await page.evaluate((record) => window.show({ record }), RECORD);
  await expect(page.getByRole('status')).toBeEmpty();
});
