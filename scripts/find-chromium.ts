import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fetchChromium } from './fetch-chromium.ts';

const NAMES = [
  // The quickest to open a page, since it has no window to build around it.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** Chromium heeds only the last such list, so this one repeats what matters here of Playwright's own. */
const DISABLED_FEATURES = [
  // Each window would load its address bar's menus as two more pages, which takes longer than most tests do.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'SpareRendererForSitePerProcess',
  // These call other hosts.
  'AimEnabled',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
  // These get in the way of driving a page.
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'PaintHolding',
  'SuppressFullscreenFromUnfocusedView',
  'ThirdPartyStoragePartitioning',
];

/** No traffic but the test's own, and WebGL in software where there is no GPU. */
export const CHROMIUM_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  '--disable-quic',
  '--enable-unsafe-swiftshader',
  `--disable-features=${DISABLED_FEATURES.join()}`,
];

/** The first program of one of these names on the PATH. */
export function findProgram(names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** The browser named by CHROMIUM, or one that is installed, or else one that is fetched. */
export function findChromium(): string {
  return process.env.CHROMIUM || findProgram(NAMES) || PLACES.find((path) => existsSync(path)) || fetchChromium();
}
