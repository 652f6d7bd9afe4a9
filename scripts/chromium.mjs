// Finds a Chromium for the browser tests. Run as a script, it obtains one if there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';

/** @param {string} command */
export const onPath = (command) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);

export function findChromium() {
  const installed = ['chromium', 'chromium-browser', 'google-chrome'].map(onPath);
  return (
    process.env.CHROMIUM_PATH || [...installed, chromium.executablePath()].find((path) => path && existsSync(path))
  );
}

// Chromium keeps only the last --disable-features, so this list replaces Playwright's own.
const DISABLED_FEATURES = [
  // Every test opens a window, and with these each window starts renderers that no test uses.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,SpareRendererForSitePerProcess,InitialWebUI,WebUIReloadButton',
  // These reach the network.
  'MediaRouter,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch,LensOverlay',
  // Playwright needs these off to follow a page reliably.
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,PaintHolding,AvoidCorsURLLoaderRestartOnRedirect',
  'HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,ThirdPartyStoragePartitioning',
];

export const launchOptions = () => ({
  executablePath: findChromium(),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-quic',
    '--disable-gpu',
    '--disable-software-rasterizer',
    `--disable-features=${DISABLED_FEATURES.join()}`,
  ],
});

function obtainChromium() {
  const apt = 'apt-get update && apt-get install -y chromium';
  const download = 'npx playwright install chromium';
  const hasApt = Boolean(onPath('apt-get'));
  for (const command of hasApt && process.getuid?.() === 0 ? [apt, download] : [download]) {
    if (findChromium()) return;
    console.log(`No Chromium found. Running: ${command}`);
    spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  }
  if (findChromium()) return;
  console.error(
    `The browser tests need Chromium. Set CHROMIUM_PATH, or run:\n\n  ${hasApt ? `sudo sh -c '${apt}'` : download}\n`,
  );
  process.exit(1);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) obtainChromium();
