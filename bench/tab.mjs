// A person at a phone-sized tab of Chromium. Each sample loads the page anew and uncompiled, so it is a first check.
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { launchOptions } from '../scripts/chromium.mjs';
import { watchCheck, watchTyping } from './in-page.mjs';
import { SERVER_MS } from './site.mjs';

/** @typedef {Partial<import('../src/core.js').TypedAddress>} Typed */

export const MOST_OWN_MS = 100;
const SLOWDOWN = 4;

/** @param {string} site Its URL. */
export async function openTab(site) {
  const browser = await chromium.launch(launchOptions());
  const page = await browser.newPage({ viewport: { width: 360, height: 800 } });
  const devtools = await page.context().newCDPSession(page);

  /** @param {number} rate */
  const slowDown = (rate) => devtools.send('Emulation.setCPUThrottlingRate', { rate });

  /** @param {string} build */
  async function load(build) {
    await slowDown(1);
    await page.goto(`${site}/${build}`);
    await page.waitForSelector('input');
  }

  /** @param {Typed} typed @param {number} delay Between keys. */
  async function type(typed, delay) {
    for (const [field, value] of Object.entries(typed))
      if (value && field !== 'country')
        await page.locator(`.ea-field-${field} input`).pressSequentially(value, { delay });
    // A hand's time to reach the button.
    await sleep(300);
  }

  return {
    /** @param {string} build @param {Typed} typed @param {import('./site.mjs').Answers} [answers] To replay. */
    async timeCheck(build, typed, answers) {
      await load(build);
      await type(typed, 0);
      await page.hover('button');
      const watch = await page.evaluateHandle(watchCheck, { answers, serverMs: SERVER_MS });
      await slowDown(SLOWDOWN);
      await page.mouse.down();
      // Asked for before the click, so that the asking is not timed.
      const time = watch.evaluate(({ time }) => time);
      await sleep(80);
      await page.mouse.up();
      return time;
    },

    /** @param {string} build @param {Typed} typed */
    async watchTyping(build, typed) {
      await load(build);
      await slowDown(SLOWDOWN);
      const watch = await page.evaluateHandle(watchTyping);
      await type(typed, 100);
      return watch.jsonValue();
    },

    close: () => browser.close(),
  };
}
