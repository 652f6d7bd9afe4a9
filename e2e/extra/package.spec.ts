import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { inTown } from '../../src/demo/examples.js';
import { run, usePackedPackage } from '../support/packed.js';
import { freePort, test } from '../support/processes.js';
import { RECORD } from '../support/states.js';
import { button, check, expect, heading } from '../support/test.js';

const packed = usePackedPackage(test);
const { install } = packed;

for (const version of [18, 19]) {
  test(`a Vite portal on React ${version}, rendered in the browser and on a server`, async ({ page, site, launch }) => {
    const cwd = install(
      'react-portal',
      `${packed.tarball} react@${version} react-dom@${version} @tanstack/react-query@5`,
    );
    const start = async (env) =>
      launch('npm', ['start', '--', '--port', String(await freePort())], {
        cwd,
        env: { LOST_UPSTREAM: `${site.url}/lost`, ...env },
      });
    expect(readFileSync(join(cwd, 'node_modules/emergency-address-widget/dist/index.js'), 'utf8')).toMatch(
      /^["']use client["']/,
    );

    await page.goto((await start()).url);
    await check(page, inTown('101 Mapel Ave'));
    await button(page, 'Yes, use this address').click();
    await button(page, 'Confirm address').click();
    await expect(page.locator('pre')).toContainText('"RD": "Maple"');

    cpSync('e2e/extra/hydration', cwd, { recursive: true });
    writeFileSync(
      join(cwd, 'record.js'),
      `export const record = ${JSON.stringify({ ...RECORD, revalidateAfter: '2020-01-01' })};`,
    );
    run('node render.js', cwd);
    expect(readFileSync(join(cwd, 'index.html'), 'utf8')).toMatch(/Street address[^]*Address confirmed/);
    await page.goto((await start({ NODE_ENV: 'development' })).url);
    await expect(button(page, 'Verificar de nuevo')).toBeVisible();
    await check(page.locator('.ea').first(), inTown('12 Alder St'));
    await expect(button(page, 'Confirmar dirección')).toBeVisible();
    await expect(page.getByText('The host has its own data')).toBeVisible();
    expect(await page.evaluate(() => window.hostQueries())).toEqual([['host']]);
  });
}

test('a portal on MUI, by keyboard, with no axe violation on any screen', async ({ page, site, launch }, {
  outputDir,
}) => {
  const cwd = install('mui-portal', packed.tarball);
  const rows = ['101', '102'].map((unit) => `500,E MAIN AVE,APT ${unit},MARLOW BEND,ND,58501`);
  writeFileSync(join(cwd, 'points.csv'), ['NUMBER,STREET,UNIT,CITY,REGION,POSTCODE', ...rows].join('\n'));
  run('npx emergency-address-index points.csv --out addresses.db', cwd);
  const env = { LOST_UPSTREAM: `${site.url}/lost`, LOST_ADDRESSES: 'addresses.db' };
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto((await launch('npm', ['start', '--', '--port', String(await freePort())], { cwd, env })).url);
  const { keyboard } = page;
  async function expectSound(name) {
    await expect(page.locator('.ea-button, .ea-input, .ea-note')).toHaveCount(0);
    await page.screenshot({ path: join(outputDir, `${name}.png`), fullPage: true, animations: 'disabled' });
    expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
  }
  async function tabToAndPress(control) {
    for (let tabs = 0; tabs < 12 && !(await control.evaluate((each) => each.matches(':focus'))); tabs++)
      await keyboard.press('Tab');
    await expect(control).toBeFocused();
    await keyboard.press('Enter');
  }

  await tabToAndPress(page.getByLabel('Street address'));
  await expect(page.getByRole('group', { name: /problems/ })).toBeFocused();
  await expect(page.locator('.MuiAlert-root')).toBeVisible();
  await expectSound('problems');

  await tabToAndPress(page.getByRole('link', { name: 'Street address' }));
  await keyboard.type('500 E Ma');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveCount(1);
  await expectSound('suggestions');
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await expect(heading(page, 'Which apartment or suite?')).toBeFocused();
  await expectSound('door');

  await tabToAndPress(button(page, 'Apartment 102'));
  await expect(heading(page, 'Is this where the phone is?')).toBeFocused();
  await expectSound('confirm');
  await tabToAndPress(button(page, 'Confirm address'));
  await expect(heading(page, 'Address confirmed')).toBeFocused();
  await expectSound('confirmed');

  await tabToAndPress(button(page, 'Change'));
  await page.getByLabel('State').focus();
  await keyboard.type('Vermont');
  await expect(page.getByLabel('State')).toHaveValue('VT');
});

test('a plain HTML portal, whose server revalidates the record', async ({ page, site, launch }) => {
  const cwd = install('html-portal', packed.tarball);
  expect(['react-dom', 'msw'].filter((name) => existsSync(join(cwd, 'node_modules', name)))).toEqual([]);
  const { url } = await launch('npm', ['start'], { cwd, env: { PORT: '0', LOST_UPSTREAM: `${site.url}/lost` } });
  await page.goto(url);
  await check(page, inTown('500 E Main Ave', { unit: 'Apt 201' }));
  await button(page, 'Confirm address').click();
  await expect(heading(page, 'Address confirmed')).toBeVisible();
  await button(page, 'Save').click();
  await expect(page.locator('body')).toHaveText(
    'Received: 500 East Main Avenue Floor 2, Apartment 201 Marlow Bend, ND 58501',
  );
  expect(site.queries).toHaveLength(2);

  const forged = JSON.stringify({ ...RECORD, address: { ...RECORD.address, RD: 'Nowhere' } });
  expect((await page.request.post(`${url}address`, { form: { address: forged } })).status()).toBe(422);
});

test('the installed commands take a downloaded file to suggestions, and check a sheet against it', async ({
  site,
  launch,
}) => {
  const cwd = install('html-portal', `${packed.tarball} --ignore-scripts`);
  writeFileSync(join(cwd, 'points.csv'), 'NUMBER,STREET,CITY,REGION,POSTCODE\n101,MAPLE AVE,MARLOW BEND,ND,58501\n');
  expect(run('npx emergency-address-index points.csv --out addresses.db', cwd)).toContain('Took 1 row');
  const flags = ['--port', '0', '--upstream', `${site.url}/lost`, '--addresses', 'addresses.db'];
  const { url } = await launch('npx', ['emergency-address-proxy', ...flags], { cwd });
  const body = JSON.stringify({ street: '101 Mapel', country: 'US' });
  const answer = await fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
  expect((await answer.json()).buildings).toMatchObject([{ address: { RD: 'Maple', STS: 'Avenue' } }]);

  writeFileSync(join(cwd, 'sheet.csv'), 'Phone,Address\n1,"101 Mapel Ave, Marlow Bend, ND 58501"\n');
  await launch('npx', ['emergency-address-check', 'sheet.csv', '--endpoint', url, '--lookup', '--out', 'checked.csv'], {
    cwd,
    ready: /similar: 1/,
  });
  expect(readFileSync(join(cwd, 'checked.csv'), 'utf8')).toContain('"101 Maple Avenue, Marlow Bend, ND 58501"');
});

test('from a git URL, with its command, its mocks and its types', async () => {
  const cwd = install(
    'html-portal',
    `git+file://${process.cwd()} msw@2.15 typescript@6.0 @types/node@20 @types/react@19`,
  );
  expect(run('npx emergency-address-proxy --help', cwd)).toContain('Usage');
  writeFileSync(
    join(cwd, 'use.ts'),
    `import type { EmergencyAddressProps } from 'emergency-address-widget';
    import { checkAddress } from 'emergency-address-widget/core';
    import 'emergency-address-widget/element';
    import { lostHandlers } from 'emergency-address-widget/mocks';
    import type { ProxyOptions } from 'emergency-address-widget/proxy';
    import { setupServer } from 'msw/node';

    export const typed = (props: EmergencyAddressProps, proxy: ProxyOptions) =>
      document.createElement('emergency-address').addEventListener('address-confirmed', ({ detail }) => props.onConfirm?.(detail) ?? proxy);
    setupServer(...lostHandlers()).listen({ onUnhandledRequest: 'error' });
    console.log((await checkAddress(${JSON.stringify(inTown('12 Alder St'))}, { endpoint: 'http://127.0.0.1/lost' })).kind);`,
  );
  // The first promise: a portal written against the first release still compiles.
  cpSync('e2e/released', cwd, { recursive: true });
  run('npx tsc portal.tsx --strict --noEmit --jsx react-jsx --module nodenext --target es2022 --types node', cwd);
  expect(run('npx tsc use.ts --strict --module nodenext --target es2022 --types node && node use.js', cwd)).toBe(
    'valid\n',
  );
});
