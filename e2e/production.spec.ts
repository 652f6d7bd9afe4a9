// Follows docs/production.md. The checkout stands in for the installed package, and free ports for the guide's.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { inTown } from '../src/demo/examples.js';
import { run, snippets } from './support/packed.js';
import { freePort, test } from './support/processes.js';
import { RECORD } from './support/states.js';
import { SLOW } from './support/tags.js';
import { button, check, expect, heading } from './support/test.js';

const { bin } = JSON.parse(readFileSync('package.json', 'utf8'));

test(
  'the portal of the guide saves a verified record once, and says why it cannot',
  SLOW,
  async ({ page, launch }, { outputDir: cwd }) => {
    const ports = { 3000: await freePort(), 4000: await freePort() };
    const step = (title) =>
      snippets('docs/production.md', title).map((code) =>
        code
          .replace(/\b[34]000\b/g, (port) => ports[port])
          .replace(/npx (\S+)/, (_, name) => `node ${resolve(bin[name])}`),
      );
    const [mock] = step('2. Get a LoST server');
    const [points, buildIndex] = step('3. Build the address list');
    const [server, start] = step('5. Write the server');
    const [html] = step('6. Put the widget on a page');
    const [sheet, checkSheet] = step('7. Check your existing subscribers');
    const files = {
      'mock-lost.js': mock,
      'points.csv': points,
      'server.js': server,
      'index.html': html,
      'subscribers.csv': sheet,
    };
    mkdirSync(join(cwd, 'node_modules'), { recursive: true });
    symlinkSync(process.cwd(), join(cwd, 'node_modules/emergency-address-widget'));
    for (const [name, text] of Object.entries({ ...files, 'package.json': '{"type":"module"}' }))
      writeFileSync(join(cwd, name), text);

    run(buildIndex, cwd);
    await launch('node', ['mock-lost.js'], { cwd });
    const { url, output } = await launch('sh', ['-c', start], { cwd });
    expect((await fetch(`${url}address`, { method: 'POST' })).status).toBe(401);

    await page.goto(url);
    await check(page, inTown('12 Alder St'));
    await expect(button(page, 'Confirm address')).toBeVisible();
    const cookies = await page.context().cookies();
    await page.context().clearCookies();
    await button(page, 'Confirm address').click();
    await expect(page.locator('.ea-error')).toContainText('Sign in again');

    await page.context().addCookies(cookies);
    const answerSaveWith = (answer) => page.route('**/address', (route) => route.fulfill(answer), { times: 1 });
    for (const [answer, words] of [
      [{ status: 422, body: 'Our carrier <b>refused</b> it.' }, 'Our carrier <b>refused</b> it.'],
      [{ status: 302, headers: { location: '/' } }, 'Sign in again'],
    ]) {
      await answerSaveWith(answer);
      await button(page, 'Confirm address').click();
      await expect(page.locator('.ea-error')).toContainText(words);
    }

    await button(page, 'Confirm address').dblclick();
    await expect(heading(page, 'Address confirmed')).toBeVisible();
    await answerSaveWith({ status: 503 });
    await button(page, 'Change').click();
    await button(page, 'Keep the current address').click();
    await expect(page.locator('.ea-info')).toHaveText('Your address was not changed.');

    const forged = { ...RECORD, address: { ...RECORD.address, RD: 'Nowhere' } };
    expect((await page.request.post(`${url}address`, { data: forged })).status()).toBe(422);
    const stored = readFileSync(join(cwd, 'records.jsonl'), 'utf8').trim().split('\n');
    expect(stored.map((line) => JSON.parse(line))).toMatchObject([
      { verifiedAt: expect.any(String), point: { latitude: expect.closeTo(46.81) } },
    ]);
    expect(output()).toContain('Register 12 Alder St');

    await launch('sh', ['-c', checkSheet], { cwd, ready: /similar: 1/ });
    expect(readFileSync(join(cwd, 'results.csv'), 'utf8')).toContain('101 Maple Avenue');
  },
);
