// Drags and zooms the S-bane's diagram in Chromium while the rush hour runs, and times the frames.
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../test/support/find-browser.js';
import { withServer } from './server/server.js';
import { quantile } from './timing.js';

/** Two frames at 60 Hz, and a little for the clock's grain. */
const SMOOTH_MS = 34;

/** Runs in the page. Each frame gets one event, as a mouse's are coalesced, and the times between frames are returned. */
async function gesture({ kind, frames }) {
  const canvas = document.querySelector('.diagram .canvas');
  const { left, top, width, height } = canvas.getBoundingClientRect();
  const at = (frame) => ({
    clientX: left + width * (0.5 + 0.35 * Math.sin(frame / 20)),
    clientY: top + height * (0.5 + 0.15 * Math.sin(frame / 13)),
    bubbles: true,
    cancelable: true,
    view: window,
  });
  const nextFrame = () => new Promise(requestAnimationFrame);
  if (kind === 'drag') canvas.dispatchEvent(new MouseEvent('mousedown', at(0)));
  const times = [await nextFrame()];
  for (let frame = 1; frame <= frames; frame++) {
    const deltaY = (frame - 1) % 120 < 60 ? 25 : -25;
    canvas.dispatchEvent(
      kind === 'drag' ? new MouseEvent('mousemove', at(frame)) : new WheelEvent('wheel', { ...at(0), deltaY }),
    );
    times.push(await nextFrame());
  }
  if (kind === 'drag') canvas.dispatchEvent(new MouseEvent('mouseup', at(0)));
  return times.slice(1).map((time, index) => time - times[index]);
}

async function framesAt(page, desk, frames) {
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  const threadTime = async () =>
    1000 * (await cdp.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value;
  const figures = [];
  const time = async (what, kind) => {
    const drawn = () => page.locator('.diagram .drawing').first().getAttribute('style');
    const before = await drawn();
    const began = await threadTime();
    const times = await page.evaluate(gesture, { kind, frames });
    const work = ((await threadTime()) - began) / frames;

    if (kind === 'drag' && before === (await drawn())) throw new Error('The diagram did not move');
    if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${desk} ${what}.png`) });
    const perSecond = (1000 * frames) / times.reduce((sum, each) => sum + each);
    figures.push(
      { what: `The ${desk} ${what}`, value: perSecond, unit: 'frames/s', atLeast: 50 },
      { what: '  95 % of frames take at most', value: quantile(times, 0.95), unit: 'ms', atMost: SMOOTH_MS },
      { what: "  The page's own work for each", value: work, unit: 'ms' },
    );
  };
  await time('zooms out of the city and in', 'wheel');
  await time('drags through the city', 'drag');
  await page.getByRole('button', { name: 'Whole network' }).click();
  await time('drags the whole S-bane', 'drag');

  return figures;
}

export default function measure({ quick }) {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error('No Chromium was found; install it, or set CHROMIUM to its path');
  return withServer(async (server) => {
    const exercise = await server.call('exercises', { scenario: 'data-radio-at-noerreport', class: true });
    const lead = await server.attend(exercise);
    await lead.ask('pace', { pace: 1 });
    // Without a graphics card, the figures do not depend on which one the machine has.
    const browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] });
    try {
      const context = await browser.newContext({ viewport: { width: 1920, height: 1080 }, locale: 'en-GB' });
      const [name, value] = server.instructor.split('=');
      await context.addCookies([{ name, value, url: server.address }]);
      const page = await context.newPage();
      await page.goto(`${server.address}/#/exercises/${exercise.id}`);
      const figures = [];
      for (const desk of ['instructor', 'signaller']) {
        await lead.ask('seat', { seat: desk === 'instructor' ? null : desk });
        await page.waitForFunction(
          (panes) => document.querySelectorAll('.diagram .canvas:has(.train)').length === panes,
          desk === 'instructor' ? 2 : 1,
        );
        figures.push(...(await framesAt(page, desk, quick ? 120 : 600)));
      }
      return figures;
    } finally {
      await browser.close();
    }
  });
}
