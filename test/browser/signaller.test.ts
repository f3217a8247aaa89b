import { expect, it } from 'vitest';
import { spawnServer } from '../support/server.ts';
import { LateAnswers } from './late-answers.ts';
import { button, exerciseCard, inBrowser, screenshot } from './support.ts';

inBrowser("the signaller's desk", (open) => {
  it('gives the commands that no procedure leads to, in Danish', async () => {
    const answers = new LateAnswers();
    const page = await open((await spawnServer()).address, { locale: 'da-DK', before: (page) => answers.on(page) });
    await button(await exerciseCard(page, 'Et afsnit viser besat'), 'Uden vejledning').click();
    await button(page, 'Sæt i gang').click();
    await page.getByText(/^08:00:0[1-9]$/).waitFor();
    await button(page, 'Pause').click();
    const click = (id) => page.locator(`[data-id="${id}"] .halo`).click({ force: true });
    const press = async (...names) => {
      for (const name of names) await button(page, name).click();
    };
    const find = async (name) => {
      await page.getByRole('combobox', { name: /Find station/ }).fill(name);
      await page.keyboard.press('Enter');
    };

    // The route shows before the server has it on disk and answers. What is chosen in between stays chosen.
    await answers.heldDuring(async () => {
      await click('E12');
      await click('E23');
      await page.locator('.marker.set[data-id="E12"]').waitFor();
      await click('P1');
    });
    await press('Omstil: Lige');
    expect(await page.getByRole('alert').innerText()).toMatch(/Afvist.*Sporskifte P1 er låst i en rute.*ORS:Def\.172/s);
    await screenshot(page, 'route-danish');
    await find('e12');
    await press('Frigiv rute');
    await find('p1');
    await press('Omstil: Lige');
    await find('t14');
    await press('Spær afsnit', 'Ophæv spærring', 'Spær K2 mod el-tog', 'Ophæv spærring mod el-tog i K2');
    await find('10101');
    await press(
      'Slå automatik fra',
      'Rute til E12',
      'Frigiv ruter',
      'Slå automatik til',
      'Send stopordre',
      'Tilbagekald stopordre',
      'Ret køreplan',
    );
    await page.getByLabel('Nyt nummer').fill('10999');
    await press('Omnummerer');
    await page.getByRole('heading', { name: /Tog 10999/ }).waitFor();
    await page.getByRole('tab', { name: 'Log' }).click();
    await page.getByLabel('Notat til loggen').fill('<i>Tekniker</i> tilkaldt');
    await press('Skriv');
    await page.getByText('<i>Tekniker</i> tilkaldt').waitFor();

    await press('Afslut og evaluer');
    await button(page.getByRole('dialog'), 'Afslut og evaluer').click();
    const given = page.locator('.moment.command');
    await given.first().waitFor();
    expect((await given.allInnerTexts()).map((line) => line.split('\n')[1].split(' · ')[0])).toEqual([
      'Sæt rute',
      'Frigiv rute',
      'Omstil sporskifte',
      'Spær afsnit',
      'Ophæv spærring',
      'Spær mod el-tog',
      'Ophæv spærring mod el-tog',
      'Automatisk ruteindstilling',
      'Sæt rute for tog',
      'Frigiv togets ruter',
      'Automatisk ruteindstilling',
      'Send stopordre',
      'Tilbagekald stopordre',
      'Ret køreplan',
      'Omnummerer tog',
      'Skriv i loggen',
    ]);
  });
});
