// The docs' snippets, run as they are written.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import express from 'express';
import { inTown } from '../../src/demo/examples.js';
import { run, snippets, usePackedPackage } from '../support/packed.js';
import { freePort, test } from '../support/processes.js';
import { QUERY, RECORD } from '../support/states.js';
import { button, check, expect, fill, heading, shown } from '../support/test.js';

const packed = usePackedPackage(test);
const recipe = (name) => snippets('docs/recipes.md', name)[0];
const HOUSE = inTown('12 Alder St');
const LOOK_UP = { headers: { 'content-type': 'application/json' }, body: '{"street":"12 Ald","country":"US"}' };
const post = (url, more = {}) =>
  fetch(url, { method: 'POST', headers: { 'content-type': 'application/lost+xml' }, body: QUERY, ...more });

function buildIndex(cwd) {
  writeFileSync(join(cwd, 'points.csv'), 'NUMBER,STREET,CITY,STATE,ZIP\n12,Alder St,Marlow Bend,ND,58501');
  run('npx emergency-address-index points.csv --out addresses.db', cwd);
}

test('Next.js', async ({ page, site, launch }) => {
  expect(recipe('Next.js')).toBe(readFileSync('examples/next-portal/app/lost/route.js', 'utf8'));
  const cwd = packed.install('next-portal', packed.tarball);
  const env = { NEXT_TELEMETRY_DISABLED: '1' };
  run('npm run build', cwd, env);
  buildIndex(cwd);
  const { url } = await launch('npm', ['start', '--', '--port', String(await freePort())], {
    cwd,
    env: { ...env, LOST_UPSTREAM: `${site.url}/lost`, LOST_ADDRESSES: 'addresses.db' },
  });
  await expect.poll(() => fetch(url).then((response) => response.text(), String)).toContain('Verificar dirección');

  // What is typed before the scripts arrive is kept.
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/*.js', (route) => released.then(() => route.continue()));
  await page.goto(url, { waitUntil: 'commit' });
  await fill(page, inTown('12 Aldre St'));
  release();
  await expect(async () => {
    await page
      .getByLabel('Ciudad')
      .press('Enter', { timeout: 1000 })
      .catch(() => {});
    await expect(button(page, 'Sí, usar esta dirección')).toBeVisible({ timeout: 2000 });
  }).toPass({ timeout: 60_000 });
  await button(page, 'Sí, usar esta dirección').click();
  await button(page, 'Confirmar dirección').click();
  await expect(page.locator('pre')).toContainText('"RD": "Alder"');

  const DEFAULT_BURST = 550;
  const statusFor = async (client) =>
    (await post(`${url}/lost`, { headers: { 'x-forwarded-for': client }, body: '' })).status;
  for (let query = 0; query < DEFAULT_BURST; query++) await statusFor('192.0.2.1');
  expect([await statusFor('192.0.2.1'), await statusFor('192.0.2.2')]).toEqual([429, 400]);
});

test('a portal in Python', async ({ site, launch, launchProxy }) => {
  const env = { LOST_VERIFY_SECRET: 's3cret', RECORD: JSON.stringify(RECORD) };
  const { url } = await launchProxy(['--upstream', `${site.url}/lost`, '--rate-limit', '1'], env);
  const [snippet] = snippets('docs/production.md', 'A portal that is not Node');
  const twice = 'print([verify(os.environ["RECORD"])["isAccepted"] for _ in range(2)])';
  const program = snippet.replace('8080', new URL(url).port) + twice;
  expect((await launch('python3', ['-c', program], { env, ready: /\[\w+, \w+\]/ })).url).toBe('[True, True]');
});

test.describe('in one portal', () => {
  let cwd;
  const write = (files) => Object.entries(files).forEach(([name, text]) => writeFileSync(join(cwd, name), text));
  test.beforeAll(() => {
    test.setTimeout(600_000);
    const others =
      'vue@3 @vitejs/plugin-vue@6 react-hook-form@7 vitest@4 jsdom@26 @testing-library/react@16 @testing-library/dom@10';
    cwd = packed.install('react-portal', `${packed.tarball} ${others} msw@2.15 fastify@5 express@5`);
    buildIndex(cwd);
  });

  /** Vite's dev server, with the recipe's own proxy setting, in front of the command. */
  async function openInVite({ page, site, launch, launchProxy }, main) {
    const { url: lost } = await launchProxy(['--upstream', `${site.url}/lost`]);
    write({
      'recipe.config.js': recipe("Vite's dev server").replace('http://127.0.0.1:8080', new URL(lost).origin),
      'vite.config.js': `import vue from '@vitejs/plugin-vue'; import recipe from './recipe.config.js';
        export default { ...recipe, plugins: [${/`(vue\(.*\))`/.exec(readFileSync('docs/recipes.md', 'utf8'))[1]}] };`,
      'main.jsx': main,
    });
    // The last test's server may not have gone yet, and would still hold the project's lock.
    const flags = ['--force', '--bypass-lock', '--host', '127.0.0.1', '--port', String(await freePort())];
    await page.goto((await launch('npx', ['vite', ...flags], { cwd })).url);
  }

  test("Vue, through Vite's dev server", async ({ page, site, launch, launchProxy }) => {
    write({ 'App.vue': recipe('Vue') });
    const main = "import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('#root');";
    await openInVite({ page, site, launch, launchProxy }, main);
    await expect(page.getByLabel('Country').getByRole('option')).toHaveCount(2);
    await button(page, 'Save').click();
    await expect(page.getByText('Check and confirm')).toBeVisible();
    await check(page, HOUSE);
    await button(page, 'Confirm address').click();
    await expect(page.locator('input[name=address]')).toHaveValue(/"RD":"Alder"/);
  });

  test('a shadow root', async ({ page, site, launch, launchProxy }) => {
    await openInVite(
      { page, site, launch, launchProxy },
      recipe('A shadow root')
        .replace('#host', '#root')
        .replace("querySelector('#root')", "body.appendChild(document.createElement('div'))"),
    );
    await check(page, HOUSE);
    await expect(button(page, 'Confirm address')).toHaveCSS('background-color', 'rgb(27, 82, 201)');
  });

  test('React Hook Form', async ({ page, site, launch, launchProxy }) => {
    write({ 'form.jsx': recipe('React Hook Form') });
    const main = `import { createRoot } from 'react-dom/client'; import { AddressForm } from './form.jsx';
      createRoot(document.getElementById('root')).render(<AddressForm save={(values) => (window.saved = values)} />);`;
    await openInVite({ page, site, launch, launchProxy }, main);
    await fill(page, HOUSE);
    await button(page, 'Save').click();
    await button(page, 'Confirm address').click();
    await expect(heading(page, 'Address confirmed')).toBeVisible();
    await expect(shown(page, 'Not saved yet')).toBeVisible();
    await button(page, 'Save').click();
    await expect.poll(() => page.evaluate(() => window.saved?.address.address.RD)).toBe('Alder');
    await button(page, 'Start over').click();
    await expect(page.getByLabel('Street address')).toHaveValue('');
  });

  test("a portal's own test", () => {
    write({ 'address.test.jsx': recipe("A portal's own test"), 'vitest.config.js': 'export default {};' });
    expect(run('npx vitest run', cwd, { NO_COLOR: '1', NODE_ENV: 'test' })).toContain('1 passed');
  });

  const PROXY =
    "import { createLostProxy } from 'emergency-address-widget/proxy'; const proxy = createLostProxy({ upstream: process.env.LOST_UPSTREAM, addresses: 'addresses.db' });";
  const EXPRESS = "import express from 'express'; const app = express(); const isSignedIn = () => true;";
  const LISTEN =
    "const server = app.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));";
  const SERVERS = {
    Fastify: () =>
      `${PROXY} const app = (await import('fastify')).default(); ${recipe('Fastify')} console.log(await app.listen({ host: '127.0.0.1', port: 0 }));`,
    'Express with the proxy': () =>
      `${EXPRESS} ${snippets('docs/proxy.md', 'In a Node server')[0].replace("'https://lvf.example/lost'", 'process.env.LOST_UPSTREAM')} ${LISTEN}`,
    'Express with the mocks': () => `${EXPRESS} ${snippets('docs/core.md', 'Mocks')[0]} ${LISTEN}`,
  };
  for (const [name, source] of Object.entries(SERVERS)) {
    test(name, async ({ site, launch }) => {
      write({ 'server.js': source() });
      const { url } = await launch('node', ['server.js'], {
        cwd,
        env: { LOST_UPSTREAM: `${site.url}/lost`, LVF_KEY: 'k' },
      });
      expect(await (await post(`${url}/lost`)).text()).toContain('</findServiceResponse>');
      expect((await (await post(`${url}/lost`, LOOK_UP)).json()).buildings).toHaveLength(1);
    });
  }

  test('checking on the server', async ({ site, launch }) => {
    const [snippet] = snippets('docs/embedding.md', 'Checking on the server');
    write({
      'check.js': `${PROXY} const request = { body: { address: ${JSON.stringify(RECORD)} } }; ${snippet} console.log('found', result.record.precision);`,
    });
    const env = { LOST_UPSTREAM: `${site.url}/lost` };
    expect((await launch('node', ['check.js'], { cwd, env, ready: /found \w+/ })).url).toBe('found address');
  });

  test('nginx, before a sign-in route that parses bodies', async ({ site, launch, launchProxy }) => {
    const signedIn = ({ headers }, response) => response.sendStatus(headers.cookie ? 204 : 401);
    const portal = express()
      .use(express.text({ type: '*/*' }))
      .all('/signed-in', signedIn)
      .listen(0, '127.0.0.1');
    await once(portal, 'listening');
    const { url } = await launchProxy(['--upstream', `${site.url}/lost`, '--trust-proxy', '127.0.0.1']);
    const origin = `http://127.0.0.1:${await freePort()}`;
    const locations = recipe('nginx').replace('8080', new URL(url).port).replace('3000', portal.address().port);
    const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
      .map((name) => `${name}_temp_path ${cwd}/${name};`)
      .join('');
    write({
      'nginx.conf': `daemon off; pid ${cwd}/pid; error_log stderr notice; events {} http { access_log off; ${folders} server { listen ${new URL(origin).host}; ${locations} } }`,
    });
    await launch('nginx', ['-c', join(cwd, 'nginx.conf')], { ready: /start worker process/ });
    const status = async (more) =>
      (
        await post(`${origin}/lost`, {
          headers: { origin, 'content-type': 'application/lost+xml', ...more },
          signal: AbortSignal.timeout(5000),
        })
      ).status;
    expect([await status({}), await status({ cookie: 'session=1' })]).toEqual([401, 200]);
    portal.close().closeAllConnections();
  });
});
