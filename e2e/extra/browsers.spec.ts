// The main flow, from one script of steps, in each browser engine.
import { execSync } from 'node:child_process';
import { chromium } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { launchOptions, onPath } from '../../scripts/chromium.mjs';
import { freePort, test as base } from '../support/processes.js';
import { pageOf, startSite } from '../support/site.js';
import { inForm } from '../support/states.js';
import { expect } from '../support/test.js';

/** Each waits for its element. `type` also takes the names of keys. */
const STEPS = [
  ['click', '#next'],
  ['see', '.ea-error'],
  ['type', '.ea-field-street input', '200 3r'],
  ['see', '.ea-option'],
  ['type', '.ea-field-street input', 'ArrowDown'],
  ['type', '.ea-field-street input', 'Enter'],
  ['see', '.ea-official', '200 North 3rd Street'],
  ['click', '.ea-secondary'],
  // A slip in the picked street makes it typed text again, with two suggestions.
  ['replace', '.ea-field-street input', '200 3rd St'],
  ['type', '.ea-field-unit input', 'Apt 4'],
  ['click', '.ea-primary'],
  ['click', '.ea-choice:last-of-type'],
  ['click', '.ea-primary'],
  ['see', '.ea-official', '200 South 3rd Street'],
  ['click', '.ea-primary'],
  ['see', '.ea-outcome'],
  ['click', '#next'],
];
const WEBDRIVER_KEYS = { ArrowDown: '\ue015', Enter: '\ue007' };

/** Playwright's pages and Puppeteer's agree on this much. */
const driving = (page, close) => ({
  open: (url) => page.goto(url),
  evaluate: (expression) => page.evaluate(expression),
  click: (selector) => page.click(selector),
  type: async (selector, text) => (
    await page.focus(selector),
    text in WEBDRIVER_KEYS ? page.keyboard.press(text) : page.keyboard.type(text)
  ),
  close,
});

const BROWSERS = {
  async Chromium() {
    const browser = await chromium.launch(launchOptions());
    return driving(await browser.newPage(), () => browser.close());
  },
  async Firefox() {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: onPath('firefox-esr') ?? onPath('firefox'),
    });
    return driving(await browser.newPage(), () => browser.close());
  },
  async WebKit(launch) {
    const port = await freePort();
    const command = `echo started; exec xvfb-run -a dbus-launch --exit-with-session WebKitWebDriver --host=127.0.0.1 --port=${port}`;
    await launch('sh', ['-c', command], {
      ready: /started/,
      env: { WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: process.getuid() ? '' : '1' },
    });
    async function ask(path, body, method = 'POST') {
      const { value } = await (
        await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) })
      ).json();
      if (value?.error) throw new Error(`${value.error}: ${value.message}`);
      return value;
    }
    await expect(() => ask('/status', undefined, 'GET')).toPass();
    const [binary] = execSync('ls /usr/lib/*/webkit2gtk-*/MiniBrowser', { encoding: 'utf8' }).split('\n');
    const { sessionId } = await ask('/session', {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } } },
    });
    const session = `/session/${sessionId}`;
    const element = async (value) =>
      `${session}/element/${Object.values(await ask(`${session}/element`, { using: 'css selector', value }))[0]}`;
    return {
      open: (url) => ask(`${session}/url`, { url }),
      evaluate: (expression) => ask(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
      click: async (selector) => ask(`${await element(selector)}/click`, {}),
      type: async (selector, text) => ask(`${await element(selector)}/value`, { text: WEBDRIVER_KEYS[text] ?? text }),
      close: () => ask(session, undefined, 'DELETE'),
    };
  },
};

for (const [name, start] of Object.entries(BROWSERS)) {
  base(`type-ahead, the picker, Confirm and a host form in ${name}`, async ({ launch }) => {
    base.setTimeout(120_000);
    const site = await startSite();
    site.mock = { mode: 'no-suggestions' };
    const element = '<emergency-address endpoint="/lost" name="address" required lookup></emergency-address>';
    site.html = pageOf(`${inForm(element)}<script type="module" src="/dist/element.js"></script>`);
    const browser = await start(launch);
    try {
      await browser.open(site.url);
      await expect.poll(() => browser.evaluate("Boolean(document.querySelector('.ea-input'))")).toBe(true);
      for (const [action, selector, text = ''] of STEPS) {
        const found = `document.querySelector('${selector}')`;
        const shown = () => browser.evaluate(`${found}?.value ?? ${found}?.textContent ?? null`);
        await expect
          .poll(shown, `${action} ${selector}`)
          .toEqual(expect.stringContaining(action === 'see' ? text : ''));
        if (action === 'click') await browser.click(selector);
        if (action === 'replace') await browser.evaluate(`(${found}.focus(), ${found}.select())`);
        if (action === 'type' || action === 'replace') await browser.type(selector, text);
      }
      await expect.poll(() => site.submissions).toHaveLength(1);
      expect(JSON.parse(site.submissions[0].address).address).toMatchObject({
        PRD: 'South',
        RD: '3rd',
        UNIT_VALUE: '4',
      });
    } finally {
      await browser.close();
      site.close();
    }
  });
}
