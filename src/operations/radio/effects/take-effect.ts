import type { Railway } from '../../railway.ts';
import type { Content } from '../content.ts';
import type { Message } from '../message.ts';
import type { Effects, Said } from './effect.ts';
import { iciEffects } from './ici.ts';
import { incidentEffects } from './incidents.ts';
import { infrastructureEffects } from './infrastructure.ts';
import { localWorkEffects } from './local-work.ts';
import { mainLineShuntingEffects } from './main-line-shunting.ts';
import { mainLineEffects } from './main-line.ts';
import { neighbourStationEffects } from './neighbour-station.ts';
import { shuntingEffects } from './shunting.ts';
import { testLineEffects } from './test-line.ts';
import { trackWorkEffects } from './track-work.ts';
import { trainEffects } from './trains.ts';
import { tunnelEffects } from './tunnels.ts';

/** What people take as settled once a message is valid (ORS:CS.11). They believe it whether or not it is true. */
const EFFECTS: Effects = {
  ...trainEffects,
  ...iciEffects,
  ...shuntingEffects,
  ...mainLineShuntingEffects,
  ...infrastructureEffects,
  ...incidentEffects,
  ...trackWorkEffects,
  ...localWorkEffects,
  ...tunnelEffects,
  ...mainLineEffects,
  ...neighbourStationEffects,
  ...testLineEffects,
};

export function takeEffect(railway: Railway, message: Message): void {
  // TypeScript cannot see that an entry and a message picked by the same kind belong together.
  const effect = EFFECTS[message.content.kind] as ((content: Content, said: Said) => unknown) | undefined;
  effect?.(message.content, { railway, message, train: message.train });
}
