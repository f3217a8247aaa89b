import { done, refuse, type Outcome } from '../../kernel/refusal.ts';
import { text } from '../../kernel/text.ts';
import { overlap } from '../../network/limits.ts';
import { stretchFrom } from '../asked-track.ts';
import type { Railway } from '../railway.ts';
import { noStretch } from '../refusals.ts';
import type { ShuntingArea } from '../shunting/areas.ts';
import type { CommandOf } from './command.ts';
import { named, type Handlers, type Target } from './handler.ts';

const NOT_IN_STATE = { planned: ['planlagt', 'planned'], established: ['etableret', 'established'] } as const;

const noSuchArea = (id: string) =>
  refuse(`Der er ikke et midlertidigt rangerområde ${id}.`, `There is no temporary shunting area ${id}.`);

const noHandheld = refuse(
  'Rangerområdelederen har ingen håndholdt terminal.',
  'The area manager has no handheld terminal.',
);

const onArea =
  <C extends { area: string }>(
    state: keyof typeof NOT_IN_STATE,
    act: (area: ShuntingArea, target: Target<object>, command: C) => Outcome,
  ) =>
  (command: C, target: Target<object>): Outcome => {
    const area = target.railway.shuntingAreas.named(command.area);
    if (!area) return noSuchArea(command.area);
    const [da, en] = NOT_IN_STATE[state];
    return area.state === state
      ? act(area, target, command)
      : refuse(`Rangerområde ${area.id} står ikke som ${da}.`, `Shunting area ${area.id} does not stand as ${en}.`);
  };

function note(railway: Railway, { id }: ShuntingArea, da: string, en: string): Outcome {
  return done(() => railway.note(text(`Rangerområde ${id} ${da}.`, `Shunting area ${id} ${en}.`)));
}

/** The area that a plan is for: the one named, or else one that has been asked for or planned on that track. */
export function areaPlannedBy({ shuntingAreas, network }: Railway, command: CommandOf<'shunting-area.plan'>) {
  if (command.area !== undefined) return shuntingAreas.named(command.area);
  const stretch = stretchFrom(network, command.from, command.to);
  const here = shuntingAreas.all.filter(({ agreed }) => agreed && stretch && overlap(agreed.stretch, stretch));
  return here.find(({ state }) => state === 'needed') ?? here.find(({ state }) => state === 'planned');
}

export const shuntingAreaHandlers = {
  'shunting-area.plan': (command, { railway, party }) => {
    const { network, shuntingAreas, now } = railway;
    const { from, to, time, minutes: lasts, area: id } = command;
    if (network.rulebook !== 'ORF')
      return refuse(
        'Midlertidige rangerområder findes kun på fjernbanen.',
        'Only the main line has temporary shunting areas.',
      );
    const stretch = stretchFrom(network, from, to);
    if (!stretch) return noStretch(from, to);
    const plan = { stretch, time, minutes: lasts };
    const known = areaPlannedBy(railway, command);
    if (id !== undefined && !known) return noSuchArea(id);
    if (known?.establishedAt !== undefined)
      return refuse(
        `Rangerområde ${known.id} kan ikke planlægges om.`,
        `Shunting area ${known.id} cannot be planned again.`,
      );
    // Nobody is waiting for an area that nobody has asked for.
    const area = known ?? shuntingAreas.add(plan, Infinity);
    area.enter(plan);
    area.planned = { by: party, at: now };
    return note(railway, area, 'planlagt', 'planned');
  },

  'shunting-area.check': onArea('planned', ({ checkedBy }, { party }) => done(() => checkedBy.add(party))),

  'shunting-area.request': onArea('planned', (area, { role, railway }) => {
    const byHandheld = role !== 'signaller';
    if (byHandheld && !area.hasHandheld) return noHandheld;
    if (area.request && (!byHandheld || area.request.byHandheld)) area.request.isEntered = true;
    else area.requests.push({ byHandheld, at: railway.now, isEntered: true, answer: undefined });
    return undefined;
  }),

  'shunting-area.approve': onArea('planned', (area, { railway }) => {
    const { shuntingAreas, now } = railway;
    const { request } = area;
    if (!request?.isEntered)
      return refuse(
        'Der er ikke anmodet om området i signalsystemet.',
        'The area has not been requested in the signalling.',
      );
    const refusal = shuntingAreas.cannotEstablish(area);
    if (refusal) return refusal;
    request.answer = { approved: true, at: now };
    shuntingAreas.settle(area, 'established');
    return note(railway, area, 'etableret', 'established');
  }),

  'shunting-area.end': onArea('established', (area, { railway }) => {
    railway.shuntingAreas.settle(area, 'given-up');
    return note(railway, area, 'ophævet', 'given up');
  }),

  // SSB-118-2021:6.5#6
  'shunting-area.move-point': onArea(
    'established',
    (area, { railway }, { point: id, position }: CommandOf<'shunting-area.move-point'>) => {
      const point = named(railway.network.points, id);
      if (!area.hasHandheld) return noHandheld;
      return area.sections.includes(point.legs.straight.section)
        ? railway.signalling.interlocking.points.move(point, position, railway.now)
        : refuse(`Sporskifte ${id} ligger ikke i rangerområdet.`, `Point ${id} is not in the shunting area.`);
    },
  ),
} satisfies Partial<Handlers>;
