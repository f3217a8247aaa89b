import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The shell is Chromium without a window's own controls, and takes a quarter less of the processor. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  String.raw`C:\Program Files\Google\Chrome\Application\chrome.exe`,
  String.raw`C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe`,
];

export function findBrowser() {
  const onPath = NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));
  const candidates = process.env.CHROMIUM ? [process.env.CHROMIUM] : [...onPath, ...USUAL_PLACES];
  return candidates.find((path) => existsSync(path));
}

/** Vitest runs this once, before the tests. What it returns runs after them, where the notice will be seen. */
export function setup() {
  if (findBrowser()) return undefined;
  const advice = 'Install Chromium or Chrome (on Debian: apt-get install chromium), or set CHROMIUM to its path.';
  if (process.env.CI)
    throw new Error(`No browser was found, and in CI the browser tests may not be skipped. ${advice}`);
  return () => console.warn(`\nThe browser tests were skipped, because no browser was found. ${advice}\n`);
}
