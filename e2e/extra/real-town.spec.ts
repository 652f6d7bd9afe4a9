import { test } from '../support/processes.js';
import { button, check, expect, heading } from '../support/test.js';

test('a real address reaches Confirmed against the strict server', async ({ page, launch, npmStart }) => {
  const strict = await launch('node', ['../shared/checks/strict-server.mjs', '../shared/data/town/points.csv', '0']);
  await page.goto((await npmStart({ LOST_UPSTREAM: strict.url })).url);
  const typed = {
    street: '1165 NE Beacon Dr',
    city: 'Grants Pass',
    region: 'OR',
    postalCode: '97526',
    county: 'Josephine County',
  };
  await check(page.getByRole('main'), typed);
  await button(page, 'Confirm address').click();
  await expect(heading(page, 'Address confirmed')).toBeVisible();
  await expect(page.getByText('1165 Northeast Beacon Drive')).toBeVisible();
  await expect(page.locator('summary')).toHaveText(['Query 1']);
});
