// What the record added is marked quietly, and what it contradicts is marked strongly.
import { TOWN } from '../mocks/town.js';
import { inTown } from '../src/demo/examples.js';
import { button, check, expect, proceed, shown, test, told } from './support/test.js';

const inLeets = (street) => ({ street, city: 'Leets', region: 'WA', country: 'US' });

test('a completed address shows what was added, and says it aloud', async ({ page, openReact }) => {
  await openReact();
  await check(page, inLeets('6000 15th Ave NW'));
  await expect(page.locator('.ea-completed')).toHaveText('Added from the record: ZIP code, county');
  await expect(page.locator('ins')).toHaveText([/^98\d{3}$/, /County/]);
  await expect(page.locator('mark')).toHaveCount(0);
  await expect(page.locator('.ea-unseen', { hasText: 'Added from the record' })).toHaveCount(1);
});

test('the picker marks only what contradicts the text or tells suggestions apart', async ({ page, openReact }) => {
  await openReact();
  await check(page, inLeets('6000 15th Ave N'));
  await expect(page.locator('.ea-choice').first().locator('mark')).toHaveText(['Northwest', '98106']);
  await expect(page.locator('.ea-choice').last().locator('mark')).toHaveText(['NE', 'Seattle', '98105']);
  await expect(shown(page, 'Municipality: Leets')).toHaveCount(0);
});

test('a municipality that repeats the city stays where it tells twins apart', async ({ page, site, openReact }) => {
  const house = TOWN.find(({ RD, HNO }) => RD === 'Alder' && HNO === '12');
  site.mock = { addresses: [house, { ...house, A3: 'Pine Hollow' }] };
  await openReact();
  await check(page, inTown('12 Alder St'));
  await expect(page.locator('.ea-choice mark')).toHaveText(['Municipality: Marlow Bend', 'Municipality: Pine Hollow']);
});

test('what a pick filled in counts as added', async ({ page, openReact }) => {
  await openReact({ lookup: true });
  await page.locator('.ea-field-street input').pressSequentially('12 ald');
  await page.locator('.ea-option').first().waitFor();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Tab');
  await proceed(page);
  await expect(page.locator('ins')).toHaveText(['Alder', 'Street', 'Marlow Bend', 'ND', '58501', 'Burleigh County']);
  await expect(page.locator('mark')).toHaveCount(0);
});

test('what a chosen suggestion filled in counts as added', async ({ page, site, openReact }) => {
  site.mock = { mode: 'no-suggestions' };
  await openReact({ lookup: true });
  await check(page, inTown('12 Aldre St', { postalCode: '' }));
  await expect(page.locator('.ea-suggested ins')).toHaveText(['58501', 'Burleigh County']);
  await proceed(page);
  await expect(page.locator('.ea-official ins')).toHaveText(['58501', 'Burleigh County']);
  await expect(page.locator('mark')).toHaveText(['Alder']);
});

test('a floor that contradicts the listed unit’s is marked, and kept', async ({ page, openReact }) => {
  await openReact({ lookup: true });
  await check(page, inTown('500 E Main Ave', { unit: 'Apt 201, floor 3' }));
  await expect(shown(page, 'Apartment 201 is on record on floor 2, but you entered floor 3.')).toBeVisible();
  await expect(page.locator('mark')).toHaveText(['Floor 3']);
  await expect(page.locator('.ea-good')).toHaveCount(0);
  await button(page, 'It’s right, use it anyway').click();
  await expect(shown(page, 'We could not confirm your apartment, floor or room.')).toBeVisible();
  expect(await told(page)).toMatchObject([{ confirmed: { address: { FLR: '3' }, unitDoubt: 'unconfirmed' } }]);
});

test('a misspelt street type is marked, and the name is not', async ({ page, openReact }) => {
  await openReact({ lookup: true });
  await check(page, inTown('12 Alder Stret'));
  await expect(page.locator('mark')).toHaveText(['Street']);
  await expect(page.getByRole('listitem')).toHaveText(['Street type changed from Stret to Street']);
});
