import { done, refuse, type Outcome, type Refusal } from '../../kernel/refusal.ts';
import { setIn } from '../../kernel/sets.ts';
import { text } from '../../kernel/text.ts';
import { spansOn } from '../../network/drawing.ts';
import { limitsAround, overlap, spotOf } from '../../network/limits.ts';
import { stretchBetween } from '../../network/surroundings.ts';
import { repairOn, repairPlannedOn, stretchFrom } from '../asked-track.ts';
import { carryThrough } from '../by-word.ts';
import { endCrossing, nextCrossing, startCrossing } from '../crossings.ts';
import { sameName } from '../orders/course.ts';
import { markWorksite } from '../possession-work.ts';
import { possessionNamed, type Possession, type PossessionState } from '../possessions.ts';
import type { Railway } from '../railway.ts';
import { alreadyActive, noStretch, noSuchPossession } from '../refusals.ts';
import { ask, cannotActivate, establish, giveUp, setActive, split } from '../taking-possession.ts';
import { named, type Handlers, type Target } from './handler.ts';

const NOT_IN_STATE = {
  planned: ['planlagt', 'planned'],
  available: ['gjort tilgængelig', 'available'],
  established: ['etableret', 'established'],
} as const;

type Act<C> = (possession: Possession, command: C, railway: Railway) => Outcome;

/** A handler for a possession that exists and, if states are given, is in one of them. */
const onPossession =
  <C extends { id: string }>(states: readonly (keyof typeof NOT_IN_STATE)[], act: Act<C>) =>
  (command: C, { railway }: Pick<Target<object>, 'railway'>): Outcome => {
    const possession = possessionNamed(railway, command.id);
    if (!possession) return noSuchPossession(command.id);
    const [wanted] = states;
    if (!wanted || (states as readonly PossessionState[]).includes(possession.state))
      return act(possession, command, railway);
    const [da, en] = NOT_IN_STATE[wanted];
    return refuse(
      `Sporspærring ${possession.id} står ikke som ${da}.`,
      `Possession ${possession.id} does not stand as ${en}.`,
    );
  };

const noHandheld = refuse('Den håndholdte terminal virker ikke.', 'The handheld terminal does not work.', 'ORS:Def.73');

const onHandheld = <C extends { id: string }>(states: readonly (keyof typeof NOT_IN_STATE)[], act: Act<C>) =>
  onPossession<C>(states, (possession, command, railway) =>
    possession.job.hasHandheld ? act(possession, command, railway) : noHandheld,
  );

const wrongTag = (marker: string, { id }: Possession): Refusal =>
  refuse(
    `RFID-mærket på ${marker} hører ikke til sporspærring ${id}.`,
    `The tag on ${marker} is not one of possession ${id}.`,
    'ORS:Def.780',
  );

const asking =
  (purpose: 'establish' | 'give-up'): Act<object> =>
  (possession, _, railway) =>
    done(() => ask(railway, possession, { purpose, byHandheld: true, marker: undefined }));

const planAgain = onPossession<{ id: string; from: string; to: string }>(
  ['planned', 'available'],
  (possession, { from, to }, { network }) => {
    const stretch = stretchFrom(network, from, to);
    const limits = stretch && limitsAround(network, stretch);
    if (possession.isActive) return alreadyActive;
    if (!limits) return noStretch(from, to);
    possession.misentered = undefined;
    return done(() => possession.setLimits(limits));
  },
);

export const possessionHandlers = {
  'possession.plan': ({ from, to, id }, { railway }) => {
    if (id !== undefined) return planAgain({ from, to, id }, { railway });
    const { network } = railway;
    const stretch = stretchFrom(network, from, to);
    const limits = stretch && limitsAround(network, stretch);
    const possession = stretch && (repairPlannedOn(railway, stretch) ?? repairOn(railway, stretch, () => true));
    if (!limits || !possession) return noStretch(from, to);
    possession.setLimits(limits);
    // A gang that is given the wrong track can only work where it is let.
    if (!overlap(possession.job.site, stretch)) possession.job.site = stretch;
    possession.state = 'planned';
    railway.note(text(`Sporspærring ${possession.id} planlagt.`, `Possession ${possession.id} planned.`));
    return undefined;
  },

  'possession.lock-point': onPossession(['planned', 'available'], (possession, { point, position }, { network }) =>
    possession.isActive ? alreadyActive : done(() => possession.locks.set(named(network.points, point), position)),
  ),

  'possession.make-available': onPossession(['planned'], (possession) => done(() => (possession.state = 'available'))),

  'possession.approve': onPossession([], (possession, _, railway) => {
    const { request } = possession;
    if (!request || request.answer)
      return refuse('Der er ingen anmodning at godkende.', 'There is no request to approve.');
    if (request.purpose === 'establish') {
      const refusal = cannotActivate(railway, possession);
      if (refusal) return refusal;
      setActive(railway, possession, true);
    }
    if (railway.network.rulebook === 'ORF' && !request.byHandheld) return done(() => carryThrough(railway, request));
    request.answer = { approved: true, at: railway.now };
    if (request.isScanned) giveUp(railway, possession);
    return undefined;
  }),

  'possession.end': onPossession(['established'], (possession, _, railway) => done(() => giveUp(railway, possession))),

  'possession.inspect': onHandheld(['available', 'established'], (possession, _, { now }) =>
    done(() => (possession.inspectedAt = now)),
  ),
  'possession.request': onHandheld(['available'], asking('establish')),
  'possession.request-end': onHandheld(['established'], (possession, { marker }, railway) => {
    if (marker === undefined || railway.network.rulebook !== 'ORF') return asking('give-up')(possession, {}, railway);
    return possession.endsAt(marker)
      ? done(() =>
          ask(railway, possession, { purpose: 'give-up', byHandheld: true, marker: undefined, isScanned: true }),
        )
      : wrongTag(marker, possession);
  }),

  'possession.request-split': onHandheld(['established'], (possession, { marker: id }, railway) => {
    const marker = railway.network.markers.get(id);
    const { track, from, to } = possession.stretch;
    const spot = marker && spotOf(marker);
    if (spot?.track !== track || spot.km <= from || spot.km >= to)
      return refuse(`${id} står ikke inde i sporspærringen.`, `${id} does not stand inside the possession.`);
    if (marker && possession.splits.every(({ request }) => request))
      possession.splits.push({ possession, due: railway.now, marker, request: undefined });
    return done(() => ask(railway, possession, { purpose: 'split', byHandheld: true, marker }));
  }),

  'possession.scan': onHandheld([], (possession, { marker }, railway) => {
    const { request } = possession;
    if (!possession.endsAt(marker) && !(request?.marker && sameName(marker, request.marker.id)))
      return wrongTag(marker, possession);
    if (!request?.answer || !request.byHandheld)
      return refuse('Trafiklederen har ikke godkendt en anmodning.', 'The signaller has not approved a request.');
    if (request.marker) split(railway, possession, request.marker);
    else if (request.purpose === 'establish') establish(railway, possession);
    else giveUp(railway, possession);
    return undefined;
  }),

  'possession.hand-over': onPossession(['established'], (possession, { name, phone, marker }, { now }) => {
    if (marker !== undefined && !possession.job.hasHandheld) return noHandheld;
    if (marker !== undefined && !possession.endsAt(marker)) return wrongTag(marker, possession);
    const made = { name, phone, at: now, byHandheld: marker !== undefined };
    const due = possession.handovers.find((each) => !each.made);
    return done(() => (due ? (due.made = made) : possession.handovers.push({ possession, due: now, made })));
  }),

  'possession.move-point': onHandheld(
    ['established'],
    ({ sections }, { point: id, position }, { network, signalling, now }) => {
      const point = named(network.points, id);
      return sections.includes(point.legs.straight.section)
        ? signalling.interlocking.points.move(point, position, now)
        : refuse(
            `Sporskifte ${id} ligger ikke i sporspærringen.`,
            `Point ${id} is not in the possession.`,
            'ORS:Def.73',
          );
    },
  ),

  'worksite.mark': onPossession([], (possession, { fromKm, toKm }, railway) => {
    const site = stretchBetween(possession.stretch.track, fromKm, toKm, 0);
    return fromKm === toKm || spansOn(railway.network, site).length === 0
      ? refuse(
          `Spor ${site.track} går ikke fra km ${fromKm} til ${toKm}.`,
          `Track ${site.track} does not run from km ${fromKm} to ${toKm}.`,
        )
      : done(() => markWorksite(railway, possession, site));
  }),

  'worksite.boards': onPossession([], ({ worksite }, { on }, { world: { boardedOff } }) =>
    worksite
      ? done(() => setIn(boardedOff, worksite, on))
      : refuse('Arbejdsstedet er ikke markeret.', 'The worksite has not been marked.'),
  ),

  // Nothing but the rules keeps a gang off a track that is open to traffic.
  'workers.on-track': onPossession([], ({ workers }, { on }, { world: { people } }) =>
    done(() => setIn(people, workers, on)),
  ),

  'workers.cross': onPossession([], (possession, { on }, railway) => {
    if (on) return done(() => startCrossing(railway, possession));
    const crossing = nextCrossing(possession);
    return crossing?.startedAt === undefined
      ? refuse('Ingen er ved at krydse sporene.', 'Nobody is crossing the tracks.')
      : done(() => endCrossing(railway, crossing));
  }),
} satisfies Partial<Handlers>;
