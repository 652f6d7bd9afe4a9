import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { inTown } from '../src/demo/examples.js';
import { snippets } from './support/packed.js';
import { test } from './support/processes.js';
import { STATES, reach } from './support/states.js';
import { button, check, expect, heading, shown, told } from './support/test.js';

test('an area that is not covered is not called wrong, and the address can be kept', async ({
  page,
  site,
  openReact,
}) => {
  await reach(STATES['not-covered'], { page, site, openReact });
  await expect(page.getByRole('group')).toContainText(
    /cannot check addresses in this area.*may well be right.*Call us/,
  );
  await expect(button(page, 'Try again')).toHaveCount(0);
  await button(page, 'Keep my address as entered').click();
  await expect(heading(page, 'Keep an unverified address?')).toBeVisible();
});

test('the message goes once the address is changed', async ({ page, site, openReact }) => {
  await reach(STATES['not-covered'], { page, site, openReact });
  await page.getByLabel('City').fill('Marlow Bend');
  await expect(page.getByText('cannot check addresses')).toHaveCount(0);
  await expect(button(page, 'Keep my address as entered')).toHaveCount(0);
});

test("the docs' validator, behind the command, takes what no server covers", async ({
  page,
  site,
  openReact,
  launchProxy,
}, { outputDir }) => {
  const matched = { line1: '12 ALDER AVE', line2: 'APT 9', city: 'DAYTON', state: 'OH', zip: '45402' };
  const asked = [];
  const carrier = createServer(async (request, response) => {
    const { line1, line2 } = await json(request);
    asked.push([line1, line2, request.headers.authorization]);
    response.end(JSON.stringify({ status: 'valid', matched }));
  }).listen(0, '127.0.0.1');
  await once(carrier, 'listening');
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(`${outputDir}/carrier.mjs`, snippets('docs/recipes.md', 'A carrier as the validator')[0]);
  writeFileSync(`${outputDir}/upstreams.json`, JSON.stringify([{ url: `${site.url}/lost`, covers: ['US/ND'] }]));
  const files = ['--validator', `${outputDir}/carrier.mjs`, '--upstreams-file', `${outputDir}/upstreams.json`];
  const { url } = await launchProxy([...files, '--allow-origin', site.url], {
    CARRIER_URL: `http://127.0.0.1:${carrier.address().port}`,
    CARRIER_TOKEN: 'secret',
  });

  site.policy = `default-src 'self' ${new URL(url).origin}`;
  await openReact({ endpoint: url });
  await check(page, inTown('12 Alder St', { unit: 'Apt 4', city: 'Dayton', region: 'OH', postalCode: '45402' }));
  await button(page, 'Yes, use this address').click();
  await expect(shown(page, '12 Alder Avenue')).toBeVisible();
  await expect(button(page, 'Confirm address')).toBeVisible();
  await expect(page.getByText('Dispatch center')).toHaveCount(0);
  await button(page, 'Confirm address').click();
  await expect(heading(page, 'Address confirmed')).toBeVisible();
  expect(JSON.stringify(await told(page))).toContain('"source":"carrier.example"');
  expect(asked).toEqual([
    ['12 Alder St', '#4', 'Bearer secret'],
    ['12 Alder Ave', '#9', 'Bearer secret'],
  ]);
  expect(site.queries).toEqual([]);
  carrier.close();
});
