import { z } from 'zod';
import { textField } from '../../kernel/fields.ts';
import { InputError } from '../../kernel/input-error.ts';
import { couldApply, type Occasion } from '../../rules/in-force/applying.ts';
import { listInForce } from '../../rules/in-force/listing.ts';
import type { Overlay } from '../../rules/in-force/overlay.ts';
import { OVERLAYS } from '../../rules/in-force/overlays.ts';
import { onceAsync } from '../aside.ts';
import { Problem } from '../problem.ts';
import type { Api } from './api.ts';

const overlay = z.object({
  id: z.string(),
  title: textField,
  from: z.iso.date().optional(),
  until: z.iso.date().optional(),
  switched: z.boolean().describe('It applies only where it is named'),
});
const network = z.object({ name: z.string(), title: textField, rulebook: z.string(), overlays: z.array(overlay) });
export type NetworkOffer = z.output<typeof network>;

const occasion = z.strictObject({
  network: z.string().max(100).describe('The name of a built-in network'),
  date: z.iso.date('expected a date such as 2026-03-02'),
  overlay: z
    .union([z.string().max(100), z.array(z.string().max(100)).max(20)])
    .default([])
    .describe('An overlay to switch on. May be repeated'),
  lang: z.enum(['en', 'da']).default('en'),
});

async function readNetworks({ aside }: Api) {
  return (await aside.do('networks')).map(({ name, title, rulebook }) => {
    const overlays = OVERLAYS.filter((each) => appliesOn(each, { name, rulebook })).map(
      ({ id, title: called, from, until, switched }) => ({
        id,
        title: called,
        from,
        until,
        switched: switched === true,
      }),
    );
    return { name, title, rulebook, overlays };
  });
}

/** On its own first day, only the place can keep an overlay from applying. */
const appliesOn = (each: Overlay, place: Occasion['network']): boolean =>
  couldApply(each, { network: place, date: each.from ?? each.until ?? '' });

export function addInForceRoutes(api: Api): void {
  const networks = onceAsync(() => readNetworks(api));

  api.route(
    'GET',
    '/api/networks',
    {
      summary: 'Lists the built-in networks, each with the overlays that can apply on it',
      access: 'anyone',
      output: z.array(network),
    },
    () => networks(),
  );

  api.route(
    'GET',
    '/api/in-force',
    { summary: 'The rules in force on a network on a day', access: 'anyone', input: occasion },
    async ({ input }) => {
      const all = await networks();
      const place = all.find(({ name }) => name === input.network.toLowerCase());
      const known = all.map(({ name }) => name).join(', ');
      if (!place)
        throw new Problem(
          404,
          `Det net findes ikke. Der er ${known}.`,
          `There is no such network. There are ${known}.`,
        );
      try {
        return listInForce({ network: place, date: input.date, switchedOn: [input.overlay].flat() }, input.lang);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new Problem(400, `Tillæggene kan ikke anvendes (${error.text.da}).`, `Invalid input (${error.message}).`);
      }
    },
  );
}
