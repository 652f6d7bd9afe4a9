// The official record has changed under a stored address.
import { ON_A_RENAMED_STREET } from '../src/demo/account.js';
import { inTown } from '../src/demo/examples.js';
import { RENUMBERED } from './support/states.js';
import { BUILDS, button, check, expect, heading, proceed, setDoor, shown, test, told } from './support/test.js';

const CHANGED = 'The official record of this address has changed';
const confirmed = async (page) => (await told(page)).flatMap((each) => each.confirmed ?? []);

for (const [kind, test] of BUILDS) {
  test(`${kind}: one press offers the renamed street, with the same door`, async ({ page, open }) => {
    const { address, typed } = ON_A_RENAMED_STREET;
    const record = {
      ...ON_A_RENAMED_STREET,
      address: { ...address, LOC: 'blue door' },
      typed: { ...typed, unit: 'blue door' },
    };
    await open({ record, lookup: true });
    await expect(heading(page, CHANGED)).toBeVisible();
    await button(page, 'Check address').click();
    await expect(heading(page, 'Is this your address now?')).toBeFocused();
    await expect(page.locator('.ea-current')).toContainText('412 Slough Road');
    await button(page, 'Yes, use this address').click();
    await button(page, 'Confirm address').click();
    await expect(heading(page, 'Address confirmed')).toBeVisible();
    const [renewed] = await confirmed(page);
    expect(renewed.address).toMatchObject({ HNO: '412', RD: 'Willow', LOC: 'blue door' });
    expect(renewed.needsReview).toBeUndefined();
  });
}

test("a number that is now a neighbour's is a choice, and is warned of if it is kept", async ({ page, openReact }) => {
  await openReact({ record: RENUMBERED, lookup: true });
  await proceed(page);
  await expect(heading(page, 'Which is your address now?')).toBeFocused();
  await expect(page.getByRole('radio')).toHaveCount(2);
  await expect(page.getByRole('radio').first()).toHaveAccessibleName(/^412 Willow/);
  await page.getByRole('radio').last().check();
  await proceed(page);
  await expect(shown(page, 'Confirm only if this is the street and number')).toBeVisible();
  await button(page, 'Confirm address').click();
  expect(await confirmed(page)).toMatchObject([{ address: { HNO: '410' } }]);
});

test('the old address stands, and still needs its review, if the person keeps it', async ({ page, openReact }) => {
  await openReact({ record: ON_A_RENAMED_STREET, lookup: true });
  await proceed(page);
  await button(page, 'No').click();
  await button(page, 'Keep the current address').click();
  await expect(heading(page, CHANGED)).toBeFocused();
});

test('an unverified address takes a door, and its record says why it is unverified', async ({ page, openReact }) => {
  await openReact({ allowUnverified: true });
  await check(page, inTown('9 Nowhere Ln'));
  await button(page, 'Keep my address as entered').click();
  await setDoor(page, { Floor: '2' });
  await expect(page.locator('.ea-card')).toContainText('Floor 2');
  await proceed(page);
  await expect.poll(() => confirmed(page)).toMatchObject([{ status: 'unverified', unverifiedBecause: 'not-found' }]);
});
