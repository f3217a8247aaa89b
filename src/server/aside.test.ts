import { expect, it } from 'vitest';
import { Aside } from './aside.ts';

it('gives the same from a thread of its own as on the spot, also when the job is refused', async () => {
  const [busy, atEase] = [new Aside(() => true), new Aside(() => false)];
  const [scenario, missing] = await Promise.allSettled([busy.do('scenario', 'overrun'), busy.do('scenario', 'none')]);
  expect(scenario.value).toEqual(await atEase.do('scenario', 'overrun'));
  await expect(atEase.do('scenario', 'none')).rejects.toThrow(missing.reason.message);
});
