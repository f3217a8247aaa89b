import { done, refuse, type Outcome } from '../../kernel/refusal.ts';
import { setIn } from '../../kernel/sets.ts';
import { text, type Text } from '../../kernel/text.ts';
import { minutes } from '../../kernel/units.ts';
import type { PowerSegment } from '../../network/network.ts';
import { USUAL_WIRE_WORK, type PowerRequest } from '../isolations.ts';
import { spell } from '../radio/spoken.ts';
import type { Railway } from '../railway.ts';
import type { CommandOf } from './command.ts';
import { named, type Handlers, type Target } from './handler.ts';

const requestFor = ({ isolations }: Railway, segment: string): PowerRequest | undefined =>
  isolations.forWork(segment)?.requests.at(-1);

const noRequest = refuse(
  'Koblingslederen har ikke anmodet om en afbrydelse dér.',
  'The power controller has not asked for an isolation there.',
);

/** The two desks speak on a line of their own, and both log what is said. */
function onTheDirectLine(
  { railway, party }: Target<object>,
  { sections }: PowerSegment,
  spoken: Text,
  written: Text,
): void {
  const [section] = sections;
  railway.radio.remark(party, ['power-controller', railway.control.signallerFor(section)], undefined, spoken);
  for (const role of ['power-controller', 'signaller'] as const) railway.note(written, role);
}

const WIRE_FAULTS = {
  'power-trip': {
    reason: 'tripped',
    to: 'power-controller',
    news: text('Afbryderen er faldet ud', 'The breaker has tripped'),
  },
  'wire-down': {
    reason: 'reported',
    to: 'power-controller',
    news: text('En forbipasserende melder om en nedfalden køreledning', 'A passer-by reports a fallen wire'),
  },
  'services-at-wire': {
    reason: 'services',
    to: 'coordination-group',
    news: text('Beredskaberne skal arbejde ved køreledningen', 'The emergency services must work at the wire'),
  },
} as const;

export function startAtWire(fault: Extract<CommandOf<'fault.start'>, { segment: string }>, railway: Railway): Outcome {
  const { network, isolations, world } = railway;
  const segment = named(network.powerSegments, fault.segment);
  if (fault.fault === 'train-at-earthing')
    return world.wire.earthed.has(segment)
      ? done(() => isolations.intrude(segment))
      : refuse(`${segment.id} er ikke jordet.`, `${segment.id} is not earthed.`);
  const takes = Math.max(1, fault.minutes === undefined ? USUAL_WIRE_WORK : minutes(fault.minutes));
  if (fault.fault === 'wire-down' && fault.reportedBy) {
    isolations.finds.push({ segment, by: fault.reportedBy, takes, isolation: undefined });
    return done(() =>
      railway.note(
        text(`Køreledningen hænger ned i ${segment.id}.`, `The wire is hanging down in ${segment.id}.`),
        fault.reportedBy,
      ),
    );
  }
  const { reason, to, news } = WIRE_FAULTS[fault.fault];
  isolations.add(segment, reason, { left: takes });
  railway.note(text(`${news.da} i ${segment.id}.`, `${news.en} in ${segment.id}.`), to);
  if (reason !== 'services') world.wire.damaged.add(segment);
  if (reason === 'tripped' && !world.wire.dead.has(segment)) isolations.switchOff(segment);
  return undefined;
}

export const powerHandlers = {
  'power.request': ({ segment: id }, target) => {
    const { network, isolations, world, now } = target.railway;
    const segment = named(network.powerSegments, id);
    if (world.wire.dead.has(segment))
      return refuse(`Kørestrømmen er allerede udkoblet i ${id}.`, `The power is already off in ${id}.`);
    const isolation = isolations.forWork(id) ?? isolations.add(segment, 'work');
    isolation.from = Math.min(isolation.from, now);
    isolation.requests.push({ isolation, at: now, accepted: undefined });
    const { notice } = isolation;
    const words = (name: (id: string) => string) =>
      text(
        `Anmoder om tilladelse til at udkoble kørestrømmen i segment ${name(id)}${notice ? `, meddelelse ${name(notice)}` : ''}.`,
        `Requesting permission to switch off the power in segment ${id}${notice ? `, notice ${notice}` : ''}.`,
      );
    return done(() => onTheDirectLine(target, segment, words(spell), words(String)));
  },

  'power.assess': ({ segment, accept }, { railway }) => {
    const request = requestFor(railway, segment);
    return request && request.isolation.permittedAt === undefined ? done(() => (request.accepted = accept)) : noRequest;
  },

  'power.permit': ({ segment: id }, target) => {
    const request = requestFor(target.railway, id);
    if (!request) return noRequest;
    const { isolation } = request;
    const { world, now } = target.railway;
    request.accepted = true;
    isolation.permittedAt = now;
    if (world.wire.dead.has(isolation.segment)) isolation.offAt ??= now;
    const words = (name: string) =>
      text(`Kørestrømmen må udkobles i segment ${name}.`, `The power may be switched off in segment ${id}.`);
    return done(() => onTheDirectLine(target, isolation.segment, words(spell(id)), words(id)));
  },

  'power.switch': ({ segment: id, on }, { railway: { network, world, isolations } }) => {
    const segment = named(network.powerSegments, id);
    if (world.wire.dead.has(segment) !== on)
      return refuse(`${id} er allerede koblet sådan.`, `${id} is already switched that way.`);
    if (!on && isolations.in(id).length === 0) isolations.add(segment, 'reported', { left: 0 });
    return done(() => (on ? isolations.switchOn(segment) : isolations.switchOff(segment)));
  },

  // Earthing a live wire is a short circuit with somebody at the end of the pole.
  'power.earth': ({ segment: id, on }, { railway: { network, world, isolations } }) => {
    const segment = named(network.powerSegments, id);
    setIn(world.wire.earthed, segment, on);
    if (!on || world.wire.dead.has(segment)) return undefined;
    world.wire.shorted.add(segment);
    isolations.add(segment, 'tripped', { left: 0 });
    return done(() => isolations.switchOff(segment));
  },

  'power.inspect-earthing': ({ segment: id }, { railway: { network, world, isolations, now } }) => {
    const segment = named(network.powerSegments, id);
    if (!world.wire.earthed.has(segment)) return refuse(`${id} er ikke jordet.`, `${id} is not earthed.`);
    for (const intrusion of isolations.intrusions)
      if (intrusion.isolation.segment === segment) intrusion.inspectedAt ??= now;
    return undefined;
  },

  'workers.at-wire': ({ segment, on }, { railway: { network, world } }) =>
    done(() => setIn(world.wire.manned, named(network.powerSegments, segment), on)),

  'train.pantographs': ({ on }, { train: { vehicle }, role }) => {
    if (!vehicle.stock.electric) return refuse('Køretøjet har ingen strømaftagere.', 'The vehicle has no pantographs.');
    if (role !== 'driver' && !vehicle.standsStill)
      return refuse('Toget holder ikke stille.', 'The train is not at a standstill.');
    return done(() => (vehicle.pantographsUp = on));
  },
} satisfies Partial<Handlers>;
