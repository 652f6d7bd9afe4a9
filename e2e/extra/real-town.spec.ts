import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { test } from '../support/processes.js';
import { button, check, expect, heading, shown } from '../support/test.js';

const POINTS = '../shared/data/town/points.csv';
const GRANTS_PASS = { city: 'Grants Pass', region: 'OR', postalCode: '97526' };

test('real addresses reach Confirmed against the strict server', async ({ page, launch, npmStart }, info) => {
  const strict = await launch('node', ['../shared/checks/strict-server.mjs', POINTS, '0']);
  mkdirSync(info.outputDir, { recursive: true });
  const index = info.outputPath('addresses.db');
  execFileSync('node', ['dist/index-cli.js', POINTS, '--out', index], { stdio: 'pipe' });
  await page.goto((await npmStart({ LOST_UPSTREAM: strict.url, LOST_ADDRESSES: index })).url);

  await page.getByLabel('Street address').pressSequentially('1165 ne becon');
  await page.getByRole('option', { name: '1165 Northeast Beacon Drive' }).click();
  await button(page, 'Confirm address').click();
  await expect(heading(page, 'Address confirmed')).toBeVisible();
  await expect(shown(page.getByRole('main'), '1165 Northeast Beacon Drive')).toBeVisible();
  await expect(page.locator('summary')).toHaveText(['Query 1']);

  await button(page, 'Change').click();
  await check(page.getByRole('main'), { street: '1806 NE 6th St', ...GRANTS_PASS });
  await expect(page.getByRole('radio').first()).toHaveAccessibleName(/^1806 Northwest 6th Street/);
});
