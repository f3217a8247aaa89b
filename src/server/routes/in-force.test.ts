import { expect, it } from 'vitest';
import { Client, startServer } from '../../../test/support/server.ts';

it('tells anyone which procedures apply, and the document that each comes from', async () => {
  const client = new Client(await startServer());
  const kibaek = 'in-force?network=kibaek-studsgaard&date=2026-03-02';
  const added = ({ procedures }) =>
    procedures.filter(({ document }) => document === 'SSB-2023-508').map(({ id }) => id);

  const networks = await client.get('networks');
  expect(networks.find(({ name }) => name === 's-bane')).toMatchObject({ rulebook: 'ORS', overlays: [] });
  expect(networks.find(({ name }) => name === 'kibaek-studsgaard').overlays).toMatchObject([
    { id: 'SSB-2023-508', switched: true },
  ]);
  expect(added(await client.get(kibaek))).toEqual([]);
  expect(added(await client.get(`${kibaek}&overlay=SSB-2023-508`))).toEqual(['SSB-2023-508:3', 'SSB-2023-508:4']);
  expect((await client.get(`${kibaek}&lang=da`)).switchedOff[0].title).toMatch(/^Strækning 35/);

  for (const [query, status, cause] of [
    ['network=content/networks/s-bane.yaml&date=2026-03-02', 404, /There are .*s-bane/],
    ['network=s-bane&date=2026-02-30', 400, /date: expected a date/],
    ['network=s-bane&date=2026-03-02&overlay=SSB-2023-508', 400, /not on s-bane/],
  ]) {
    const answer = await client.call('GET', `in-force?${query}`);
    expect([answer.status, answer.body.message]).toEqual([status, expect.stringMatching(cause)]);
  }
  const { text } = await client.get('in-force?network=s-bane&date=2026-03-02&overlay=SSB-2023-508');
  expect(text.da).toMatch(/ikke på s-bane/);
});
