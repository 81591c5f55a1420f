import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from 'playwright';
import { scriptOf, succeeds } from './command.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** The browser named in FIVESTAGE_BROWSER, else one on the PATH, else Playwright's own. */
function findBrowser(): string | undefined {
  const onPath = (name: string): string[] =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
  const named = process.env.FIVESTAGE_BROWSER;
  if (!named) return [...NAMES.flatMap(onPath), chromium.executablePath()].find(existsSync);
  const found = [named, ...onPath(named)].find(existsSync);
  if (!found) throw new Error(`FIVESTAGE_BROWSER names "${named}", which does not exist.`);
  return found;
}

export function installBrowserIfMissing(): void {
  if (findBrowser()) return;
  if (succeeds(process.execPath, scriptOf('playwright'), 'install', '--no-shell', 'chromium')) return;
  if (process.getuid?.() === 0 && succeeds('apt-get', 'update'))
    succeeds('apt-get', 'install', '-y', '--no-install-recommends', 'chromium', 'fonts-noto-cjk');
  if (!findBrowser())
    throw new Error('No browser could be installed. Install Chromium, or set FIVESTAGE_BROWSER to its path.');
}

/**
 * Each window would load two hidden pages for its address bar, which cost more than most pages under test.
 * This switch replaces Playwright's own, so the rest are those of its list that change how a page behaves.
 */
const DISABLED_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'HttpsFirstBalancedModeAutoEnable',
  'PaintHolding',
  'SuppressFullscreenFromUnfocusedView',
  'ThirdPartyStoragePartitioning',
];

/** Neither a page nor the browser itself can reach another host. */
const THIS_HOST_ONLY = 'MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost';

/** How the tests and the benchmarks start the browser. */
export const launchOptions = (): LaunchOptions => ({
  executablePath: findBrowser(),
  args: [
    '--disable-gpu',
    '--disable-quic',
    `--disable-features=${DISABLED_FEATURES.join()}`,
    `--host-resolver-rules=${THIS_HOST_ONLY}`,
  ],
});
