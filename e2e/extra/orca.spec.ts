// What the Orca screen reader says in Chromium. Keys go through X, as a person's do, and each step waits for Orca's log.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { chromium } from '@playwright/test';
import { launchOptions } from '../../scripts/chromium.mjs';
import { inTown } from '../../src/demo/examples.js';
import { test } from '../support/processes.js';
import { DESKS, HOME } from '../support/states.js';
import { pageOf } from '../support/site.js';
import { expect } from '../support/test.js';

const PATIENCE = { timeout: 40_000, intervals: [100] };
// Reading the whole page on load would turn typed letters into navigation keys.
const SETTINGS = { sayAllOnLoad: false, enableKeyEcho: false };
const HOME_FILES = {
  // The usual session bus would also start the desktop's portals, which mount a file system.
  'bus.conf': `<busconfig><type>session</type><listen>unix:runtime=yes</listen><policy context="default">
    <allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy></busconfig>`,
  '.config/speech-dispatcher/speechd.conf':
    'AudioOutputMethod "libao"\nAddModule "dummy" "sd_dummy" ""\nDefaultModule dummy\n',
  '.libao': 'default_driver=null\n',
  '.local/share/orca/user-settings.conf': JSON.stringify({
    general: SETTINGS,
    profiles: { default: { profile: ['Default', 'default'], ...SETTINGS } },
    pronunciations: {},
    keybindings: {},
  }),
  '.local/share/orca/orca-customizations.py':
    'import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)\n',
};

/** A display, a session bus and Orca, all private to `home`. */
async function startDesktop(launch, home) {
  for (const [name, text] of Object.entries(HOME_FILES)) {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), text);
  }
  const env = {
    ...process.env,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    XDG_CONFIG_HOME: join(home, '.config'),
    XDG_DATA_HOME: join(home, '.local/share'),
    XDG_CACHE_HOME: join(home, '.cache'),
    LC_ALL: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
  };
  const display = await launch('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x1000x24'], { ready: /^\d+$/m });
  env.DISPLAY = `:${display.url}`;
  const busFlags = ['--print-address', `--config-file=${home}/bus.conf`];
  env.DBUS_SESSION_BUS_ADDRESS = (await launch('dbus-daemon', busFlags, { env, ready: /unix:\S+/ })).url;
  const logFile = join(home, 'orca.log');
  const start = (script, ...args) => launch('sh', ['-c', script, ...args], { env, ready: /started/ });
  await start(
    '/usr/libexec/at-spi-bus-launcher --launch-immediately & gdbus wait --session org.a11y.Bus && echo started; wait',
  );
  // Started here, speech-dispatcher ends with the test. Orca would leave its own running.
  await start('echo started; exec speech-dispatcher --run-single --timeout 0');
  await expect.poll(() => existsSync(join(home, 'speech-dispatcher/speechd.sock')), PATIENCE).toBe(true);
  const orca = await start('echo started; exec orca --debug-file "$0"', logFile);
  const log = () => (existsSync(logFile) ? readFileSync(logFile, 'utf8') : '');
  // Orca refuses to start while the same user runs another.
  await expect.poll(() => orca.child.exitCode !== null || log().includes('Screen reader on'), PATIENCE).toBe(true);
  expect(orca.child.exitCode, orca.output()).toBeNull();
  return { env, log };
}

test('Orca speaks each screen of the main paths', async ({ launch, site }, info) => {
  test.setTimeout(300_000);
  const home = mkdtempSync(join(tmpdir(), 'orca-'));
  const { env, log } = await startDesktop(launch, home);
  const xdotool = (...args) => promisify(execFile)('xdotool', args, { env });
  const speech = () =>
    [...log().matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:\{|voice=|$)/gm)].map(([, words]) => words.trim());

  site.html = pageOf('<div id="root"></div><script type="module" src="/harness/main.js"></script>');
  const { executablePath, args } = launchOptions();
  const browser = await chromium.launchPersistentContext(join(home, 'chromium'), {
    executablePath,
    args: [...args, '--force-renderer-accessibility', `--app=${site.url}`],
    headless: false,
    viewport: null,
    env,
  });
  const [page] = browser.pages();
  let from = 0;
  const heard = () => speech().slice(from).join(' ');

  /** Sends input, and waits until Orca has said each of `expected`. */
  async function hear(input, ...expected) {
    from = speech().length;
    await xdotool(...input.split('|'));
    for (const words of expected) await expect.poll(heard, PATIENCE).toMatch(words);
  }
  const times = (words) => speech().join(' ').split(words).length - 1;

  try {
    await page.waitForFunction(() => window.show);
    await page.evaluate((defaultAddress) => window.show({ lookup: true, defaultAddress }), inTown('101 Mapel Ave'));
    await page.locator('.ea-fields').waitFor();
    await xdotool('mousemove', '600', '700', 'search', '--sync', '--onlyvisible', '--name', 'Portal', 'windowfocus');
    await expect.poll(heard, PATIENCE).toMatch(/Portal/);
    await xdotool('key', 'ctrl', 'ctrl+Home');
    await hear('key|Tab', /Street address/);

    await test.step('a misspelt street', async () => {
      await hear('key|Return', /Did you mean this address\? 101 Maple Avenue.* changed from Mapel to Maple/);
      await hear('key|Tab|Tab', /No push button/);
      await hear('key|Return', /We could not find that address/);
      from = speech().length;
      await page.locator('.ea-field-street input').focus();
      await expect.poll(heard, PATIENCE).toMatch(/Street address editable/);
      await hear('key|Return', /Did you mean this address\?/);
      await hear('key|Tab', /Yes, use this address.*101 Maple Avenue/);
      await hear('key|Return', /Is this where the phone is\?.* 101 Maple Avenue.* changed from Mapel to Maple/);
      await hear('key|Tab', /Add apartment, floor or note/);
      await hear('key|Tab', /Confirm address.*101 Maple Avenue/);
      await hear('key|Return', /Address confirmed\. 101 Maple Avenue/);
      expect(times('changed from Mapel to Maple')).toBe(3);
    });

    await test.step('Change, a pick and a building with units', async () => {
      await hear('key|Tab', /Change/);
      await hear('key|Return', /your address is still: 101 Maple Avenue/);
      await xdotool('key', 'ctrl+a');
      await hear('type|500 e main', /1 suggestion/);
      await hear('key|Down', /500 East Main Avenue/);
      await hear('key|Tab', /500 East Main Avenue, Marlow Bend, ND 58501\. Address filled in/);
      await hear('key|Return', /Which apartment or suite\?.* 500 East Main Avenue/);
      await hear('key|Tab', /Apartment or suite/);
      await hear('type|9\n', /Is this apartment or suite right\?.* We could not find .*9 at this address/);
      await hear('key|Tab', /Change apartment, floor or note/);
      await hear('key|Return', /Where in the building\? 500 East Main Avenue/);
      await hear('key|Tab', /Apartment or suite.*9/);
      await xdotool('type', '101');
      await hear('key|Tab', /On record here.*Apartment 101/);
      for (const label of [/Floor/, /Room/, /Building/, /Note for responders/]) await hear('key|Tab', label);
      await hear('type|knock\n', /Is this where the phone is\?.*Apartment 101.*Your note, not checked.*knock/);
      expect(times('Is this where the phone is?')).toBe(2);
    });

    await test.step('keeping the current address', async () => {
      await hear('key|Tab|Tab', /Confirm address.*Apartment 101.*knock/);
      await hear('key|Tab', /Edit/);
      await hear('key|Return', /your address is still: 101 Maple Avenue/);
      await hear('key|shift+Tab', /Keep the current address.*101 Maple Avenue/);
      await hear('key|Return', /Address confirmed\. Your address was not changed\. 101 Maple Avenue/);
      expect(times('Address filled in')).toBe(1);
    });

    await test.step('saved places', async () => {
      await page.evaluate((places) => window.show({ places }), [HOME, DESKS[0]]);
      await hear('key|Tab', /Change/);
      await hear('key|Return', /Where is this phone\?/);
      await hear('key|Tab', /Home.*12 Alder Street/);
      await hear('key|Tab', /Desk 100.*60 Depot Street, Floor 1, Room 100/);
      await hear('key|Return', /Is this .*60 Depot Street/);
    });
  } finally {
    writeFileSync(info.outputPath('speech.txt'), speech().join('\n'));
    await browser.close();
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  }
});
