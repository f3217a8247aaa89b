import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect } from 'vitest';
import { findBrowser } from '../support/find-browser.ts';

const executablePath = findBrowser();
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** A suite with the built server on a free loopback port, and a way to open pages on it. */
export function inBrowser(name, tests) {
  describe.skipIf(!executablePath)(name, () => {
    const data = mkdtempSync(join(tmpdir(), 'sporklar-'));
    const errors = [];
    let server, address, browser;

    beforeAll(async () => {
      expect(existsSync('dist/web/index.html'), 'run npm run build first').toBe(true);
      server = spawn(process.execPath, ['dist/cli/main.js', 'serve', '--port', '0', '--data', data], {
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      address = await new Promise((resolve) => server.stdout.once('data', (line) => resolve(/http\S+/.exec(line)[0])));
      browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
    });
    afterAll(async () => {
      await browser?.close();
      if (server) await new Promise((resolve) => server.once('exit', resolve).kill());
      rmSync(data, { recursive: true });
      expect(errors).toEqual([]);
    });

    tests(async ({ locale = 'en-GB', viewport = { width: 1440, height: 860 } } = {}) => {
      const page = await (await browser.newContext({ locale, viewport })).newPage();
      page.setDefaultTimeout(45_000);
      page.on('pageerror', (error) => errors.push(error.message));
      await page.goto(address);
      return page;
    });
  });
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

/** Set SCREENSHOTS to a folder to keep a picture of each screen that the tests pass. */
export async function screenshot(page, name, fullPage = false) {
  if (!process.env.SCREENSHOTS) return;
  mkdirSync(process.env.SCREENSHOTS, { recursive: true });
  await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), fullPage });
}

export async function expectAccessible(page) {
  await page.evaluate(AXE);
  const { violations } = await page.evaluate('axe.run()');
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}
