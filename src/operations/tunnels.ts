import { refuse, type Refusal } from '../kernel/refusal.ts';
import { setIn } from '../kernel/sets.ts';
import type { Ms } from '../kernel/units.ts';
import type { Network } from '../network/network.ts';
import type { Structure } from '../network/structures.ts';
import type { ClosedEscapeRoutes } from '../world/tunnels.ts';
import type { World } from '../world/world.ts';
import type { CommandOf } from './commands/command.ts';
import type { ContentOf } from './radio/content.ts';
import type { Message } from './radio/message.ts';
import { spokenName } from './radio/particulars.ts';
import type { Act, Railway } from './railway.ts';
import { roleOf, type Role } from './seats.ts';

export const tunnelsOf = ({ structures }: Network): Structure[] =>
  [...structures.values()].filter(({ kind }) => kind === 'tunnel');

export const tracksOf = ({ stretches }: Structure): string[] => stretches.map(({ track }) => track);

/** Commands and messages give a tunnel by its name, as people do, or by its id. */
export function tunnelNamed(network: Network, said: string): Structure | undefined {
  const structure = structureNamed(network, said);
  return structure?.kind === 'tunnel' ? structure : undefined;
}

/** The same for any structure. */
export const structureNamed = ({ structures }: Network, said: string): Structure | undefined =>
  [...structures.values()].find(({ id, name }) => [id, name].some((each) => spokenName(each) === spokenName(said)));

/** What is wrong with the tunnel that a command or a message names, or with its exit or track. */
export function unknownInTunnel(network: Network, fields: Partial<Record<string, unknown>>): Refusal | undefined {
  const { tunnel: said, exit, track } = fields;
  if (typeof said !== 'string') return undefined;
  const tunnel = tunnelNamed(network, said);
  if (!tunnel) return refuse(`Der er ingen tunnel "${said}".`, `There is no tunnel "${said}".`);
  const { name, exits } = tunnel;
  if (typeof exit === 'string' && !exits.some(({ id }) => id === exit))
    return refuse(`${name} har ingen flugtvej "${exit}".`, `${name} has no exit "${exit}".`);
  if (typeof track === 'string' && !tracksOf(tunnel).includes(track))
    return refuse(`${name} har ikke noget spor "${track}".`, `${name} has no track "${track}".`);
  return undefined;
}

export type TunnelRequest = Message<ContentOf<'lights-request' | 'ventilation-request' | 'green-man-request'>>;

/** What people have settled about the tunnels, be it true or not. */
export class TunnelRecords {
  /** What tunnel control has been asked for, the oldest first. */
  readonly requests: TunnelRequest[] = [];
  /** Every valid word that an escape route is closed, or open again. */
  readonly escapeRoutes: Message<ContentOf<'escape-route-closed' | 'escape-route-open'>>[] = [];
  /** What the traffic controller and the police have been asked. */
  readonly questions: Message[] = [];
  readonly alarms: Act<CommandOf<'tunnel.alarm'>>[] = [];
  /** Whether a burning train is to stop as soon as it is in the open, rather than at a station (SIN-L:6.2/6.1). */
  evacuatesInTheOpen = false;

  constructor(private readonly world: World) {}

  /** Lets a second pass for the people in trains and tunnels. */
  update(now: Ms): void {
    const { crowds, troubles } = this.world.tunnels;
    for (const crowd of crowds.values()) crowd.update(now);
    // Whoever pulled the emergency brake shows the crew what is wrong.
    for (const aboard of troubles.values())
      if (aboard.some(({ foundAt }) => foundAt !== undefined && now === Math.ceil(foundAt / 1000) * 1000))
        for (const { knownTo } of aboard) knownTo.add('train-crew');
  }
}

/** The escape routes that a role has said, or been told, are closed. */
export function closedAsKnownTo(role: Role, { tunnels, network }: Railway, tunnel: Structure): ClosedEscapeRoutes {
  const closed: ClosedEscapeRoutes = { exits: new Set(), walkways: new Set() };
  for (const { content, from, to } of tunnels.escapeRoutes) {
    if (tunnelNamed(network, content.tunnel) !== tunnel || ![from, to].map(roleOf).includes(role)) continue;
    markEscapeRoute(closed, content, content.kind === 'escape-route-closed');
  }
  return closed;
}

export function markEscapeRoute(
  { exits, walkways }: ClosedEscapeRoutes,
  { exit, track }: { exit?: string | undefined; track?: string | undefined },
  isClosed: boolean,
): void {
  if (exit !== undefined) setIn(exits, exit, isClosed);
  if (track !== undefined) setIn(walkways, track, isClosed);
}
