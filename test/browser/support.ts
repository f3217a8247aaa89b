import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { findBrowser } from '../support/find-browser.js';

const executablePath = findBrowser();
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export const LAPTOP = { width: 1366, height: 768 };
const TABLETS = { tablet: { width: 1180, height: 820 }, upright: { width: 820, height: 1180 } };

/** A suite with a way to open an address in a browser of its own, with its own cookies. */
export function inBrowser(name, tests) {
  describe.skipIf(!executablePath)(name, () => {
    let browser;
    beforeAll(async () => {
      expect(existsSync('dist/web/index.html'), 'run npm run build first').toBe(true);
      browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
    });
    afterAll(() => browser?.close());

    tests(async (address, { before, ...options } = {}) => {
      const context = await browser.newContext({ locale: 'en-GB', viewport: LAPTOP, ...options });
      const page = await context.newPage();
      const errors = [];
      page.setDefaultTimeout(45_000);
      page.on('pageerror', (error) => errors.push(error.message));
      page.on('console', (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()));
      onTestFinished(async ({ task }) => {
        if (task.result?.state === 'fail') await screenshot(page, `failed-${browser.contexts().length}`);
        await context.close();
        expect(errors).toEqual([]);
      });
      await before?.(page);
      await page.goto(address);
      return page;
    });
  });
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

/** Finds an exercise on the start page. */
export async function exerciseCard(page, title) {
  await page.getByRole('searchbox').fill(title);
  return page.getByRole('article', { name: title, exact: true });
}

/** Does what "Show me" points at, and runs the clock in between, until `goal` shows. Gives the buttons pressed. */
export async function follow(page, goal) {
  const [pressed, hints, refusal] = [[], button(page, 'Show me'), page.getByRole('alert')];
  const control = page.locator('button.hinted');
  // A step can be hinted while the railway still refuses it.
  async function takeAStep() {
    for (const hint of await hints.all()) {
      await hint.click();
      pressed.push(await control.innerText());
      await page.keyboard.press('Enter');
      await expect
        .poll(async () => (await refusal.count()) > 0 || (await control.count()) === 0, { timeout: 20_000 })
        .toBe(true);
      if ((await refusal.count()) === 0) return true;
      await button(refusal, 'Close').click();
    }
    return false;
  }
  for (;;) {
    await button(page, 'Pause').click();
    await page.getByText('Paused').waitFor();
    if (await goal.isVisible()) return pressed;
    if (await takeAStep()) continue;
    await button(page, '30×').click();
    await page.getByText('Paused').waitFor({ state: 'detached' });
    await page.waitForTimeout(300);
  }
}

export async function fill(scope, values) {
  for (const [label, value] of Object.entries(values)) await scope.getByLabel(label).fill(value);
}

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

/** Checks a screen at tablet and laptop sizes: nothing sticks out, and axe finds no serious fault. */
export async function inspect(page, name, fullPage = false) {
  for (const [size, viewport] of Object.entries({ ...TABLETS, laptop: LAPTOP })) {
    await page.setViewportSize(viewport);
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    await screenshot(page, `${name}-${size}`, fullPage);
    expect(await page.evaluate('document.documentElement.scrollWidth'), `${name} on a ${size}`).toBeLessThanOrEqual(
      viewport.width,
    );
    if (size !== 'upright' && (await page.locator('.desk').count()) > 0)
      expect(await page.evaluate('document.documentElement.scrollHeight'), `${name} on a ${size}`).toBe(
        viewport.height,
      );
    if (size !== 'tablet') await expectAccessible(page);
  }
}
