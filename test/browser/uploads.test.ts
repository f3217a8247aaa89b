import { it } from 'vitest';
import { LESSON, STATIONS } from '../support/own-files.ts';
import { instructorOn, startServer } from '../support/server.ts';
import { button, expectAccessible, inBrowser, screenshot } from './support.ts';

inBrowser('uploads', (open) => {
  it('takes an instructor from a list of stations to a class on an exercise of their own', async () => {
    const server = await startServer();
    const [name, value] = (await instructorOn(server)).cookie.split('=');
    const page = await open(server.address, {
      before: (blank) => blank.context().addCookies([{ name, value, url: server.address }]),
    });
    async function preview(kind, file, text) {
      await page.getByRole('radio', { name: kind }).check();
      await page
        .getByLabel('File', { exact: true })
        .setInputFiles({ name: file, mimeType: 'text/plain', buffer: Buffer.from(text) });
      await button(page, 'Preview').click();
    }

    await page.getByRole('link', { name: 'Your uploads' }).click();
    await preview('Network', 'branch.csv', STATIONS);
    await page
      .getByRole('img', { name: /diagram/i })
      .getByText('Midtby')
      .waitFor();
    await screenshot(page, 'upload-network', true);
    await page.keyboard.press('Enter');
    await page.getByText('branch is saved.').waitFor();

    const lesson = LESSON.replace('shuttle.yaml', 'branch');
    await preview('Exercise', 'lesson.yaml', lesson);
    await page.getByRole('row', { name: /^9 .* there is no train "101"/ }).waitFor();
    await screenshot(page, 'upload-faults', true);
    await preview('Exercise', 'lesson.yaml', lesson.replace('train: 101', 'train: 10113'));
    await page.getByRole('row', { name: /08:00:30.*10113/ }).waitFor();
    await expectAccessible(page);
    await button(page, 'Save').click();

    await button(page.getByRole('article', { name: 'lesson' }), 'Start a class').click();
    await page.getByText('Join code').waitFor();
    await page
      .getByRole('img', { name: /The truth/i })
      .getByText('1 10113')
      .waitFor();
  });
});
