import { present } from '../../kernel/invariant.ts';
import { done, refuse, type Outcome } from '../../kernel/refusal.ts';
import { setIn } from '../../kernel/sets.ts';
import { text } from '../../kernel/text.ts';
import { kilometres, kmh, metres, minutes, type Mm } from '../../kernel/units.ts';
import { spansOn } from '../../network/drawing.ts';
import { isWithin } from '../../network/structures.ts';
import { stretchBetween } from '../../network/surroundings.ts';
import { admitToLine, blockLine, liftLine } from '../../signalling/lineside/whole-line.ts';
import type { Railway } from '../railway.ts';
import { markEscapeRoute, structureNamed, tunnelNamed, tunnelsOf } from '../tunnels.ts';
import type { CommandOf } from './command.ts';
import type { Handlers } from './handler.ts';
import { valueName } from './value-names.ts';

function inTunnel({ network, world }: Railway, name: string) {
  const tunnel = present(tunnelNamed(network, name), name);
  return { tunnel, installations: world.tunnels.of(tunnel) };
}

export function closeEscapeRoute(
  fault: Extract<CommandOf<'fault.start'>, { fault: 'escape-route' }>,
  railway: Railway,
): Outcome {
  if ((fault.exit ?? fault.track) === undefined)
    return refuse('Angiv en flugtvej eller fortovets spor.', "Name an exit, or the walkway's track.");
  return done(() => markEscapeRoute(inTunnel(railway, fault.tunnel).installations.unusable, fault, true));
}

/** Our assumptions: how long intruders stay, how far they stray, and the speed at which they get out of a train's way. */
const INTRUSION_MINUTES = 5;
const STRAYS: Mm = metres(50);
const GETS_CLEAR_BELOW = kmh(45);

export function intrude(
  fault: Extract<CommandOf<'fault.start'>, { fault: 'intruder' }>,
  { network, world, now }: Railway,
): Outcome {
  const { track, km, intruder } = fault;
  const spans = spansOn(network, stretchBetween(track, km, km, STRAYS));
  const tunnel = tunnelsOf(network).find((each) => isWithin(each, spans));
  if (!tunnel)
    return refuse(
      `Km ${km} på spor ${track} ligger ikke i en tunnel.`,
      `Km ${km} on track ${track} is not in a tunnel.`,
    );
  const until = now + minutes(fault.minutes ?? INTRUSION_MINUTES);
  const presence = {
    who: 'intruders',
    spans: intruder === 'person' ? spans : [],
    until,
    safeBelow: GETS_CLEAR_BELOW,
  } as const;
  world.people.add(presence);
  return done(() => world.tunnels.intrusions.push({ tunnel, what: intruder, at: now, km: kilometres(km), presence }));
}

export const tunnelHandlers = {
  'tunnel.stop-road': ({ tunnel }, { railway }) => {
    const { road } = inTunnel(railway, tunnel).installations;
    return road
      ? done(() => (road.traffic = 'stopped'))
      : refuse('Tunnelen har intet motorvejsrør.', 'The tunnel has no road tube.');
  },

  'tunnel.alarm': (command, { railway, seat, train }) => {
    const { via } = command;
    const { da, en } = valueName('via', via);
    const served = tunnelsOf(railway.network)
      .map((tunnel) => railway.world.tunnels.of(tunnel))
      .filter(({ alarmSystem }) => alarmSystem === via);
    if (via !== '112' && served.length === 0)
      return refuse(`${da} findes ikke på denne strækning.`, `This line has no ${en}.`);
    for (const { road } of served) if (road?.traffic === 'running') road.traffic = 'alarmed';
    railway.tunnels.alarms.push({ at: railway.now, by: seat, command });
    return done(() =>
      railway.note(
        text(`Alarmeret via ${da} for tog ${train.number}.`, `Alarm raised through ${en} for train ${train.number}.`),
      ),
    );
  },

  'line.block': ({ structure: said, on }, { railway }) => {
    const structure = present(structureNamed(railway.network, said), said);
    const { name } = structure;
    (on ? blockLine : liftLine)(railway.signalling, structure);
    return done(() =>
      railway.note(
        on
          ? text(`Banestykket gennem ${name} spærret.`, `The line through ${name} blocked.`)
          : text(`Spærringen af banestykket gennem ${name} ophævet.`, `Block on the line through ${name} lifted.`),
      ),
    );
  },

  'line.admit': ({ structure: said }, { railway, train }) => {
    const structure = present(structureNamed(railway.network, said), said);
    admitToLine(railway.signalling, structure, train);
    return done(() =>
      railway.note(
        text(
          `Tog ${train.number} må køre gennem ${structure.name}.`,
          `Train ${train.number} may run through ${structure.name}.`,
        ),
      ),
    );
  },
  'tunnel.lights': ({ tunnel: name, on }, { railway, role }) => {
    const { tunnel, installations } = inTunnel(railway, name);
    if (role === 'signaller' && !installations.isLitByStationMaster)
      return refuse(
        `Lyset i ${tunnel.name} betjenes ikke herfra. Anmod om det.`,
        `The lights in ${tunnel.name} are not worked from here. Ask for them.`,
      );
    return done(() => (installations.lights = on));
  },

  'tunnel.ventilate': ({ tunnel, air }, { railway }) =>
    done(() => (inTunnel(railway, tunnel).installations.ventilation = air === 'off' ? undefined : air)),

  'tunnel.green-man': ({ tunnel: name, track, on }, { railway }) => {
    const { tunnel, installations } = inTunnel(railway, name);
    if (!installations.hasCrossPassages)
      return refuse(`${tunnel.name} har ingen tværtunneler.`, `${tunnel.name} has no cross-passages.`);
    return done(() => setIn(installations.greenMan, track, on));
  },
} satisfies Partial<Handlers>;
