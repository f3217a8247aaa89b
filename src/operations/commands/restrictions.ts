import { DAY, readingAt } from '../../kernel/clock.ts';
import { done, refuse, type Outcome } from '../../kernel/refusal.ts';
import { text } from '../../kernel/text.ts';
import { kmh, minutes, toKm, toKmh, type Ms } from '../../kernel/units.ts';
import { stretchOf } from '../../network/build/place-areas.ts';
import { spansOn } from '../../network/drawing.ts';
import { possessionNamed } from '../possessions.ts';
import { groupCallSpeech } from '../radio/speech.ts';
import { say } from '../radio/spoken.ts';
import type { Railway } from '../railway.ts';
import { noTechnicianAt } from '../refusals.ts';
import { isNear, speedRestriction, unansweredIn, type SpeedRestriction } from '../restrictions.ts';
import { named, type Handlers, type Target } from './handler.ts';

const onRestriction =
  (act: (restriction: SpeedRestriction, target: Target<object>) => Outcome) =>
  ({ id }: { id: string }, target: Target<object>): Outcome => {
    const restriction = target.railway.restrictions.named(id);
    return restriction
      ? act(restriction, target)
      : refuse(`Der er ingen hastighedsnedsættelse ${id}.`, `There is no speed restriction ${id}.`);
  };

/** The moment nearest to now at which the clock shows this. */
function momentOf(railway: Railway, time: string | undefined): Ms | undefined {
  const { now, network } = railway;
  if (time === undefined || network.rulebook !== 'ORF') return undefined;
  const [hour = 0, minute = 0] = time.split(/[:.]/).map(Number);
  return now + ((minutes(60 * hour + minute) - (readingAt(railway, now) % DAY) + 1.5 * DAY) % DAY) - DAY / 2;
}

export const restrictionHandlers = {
  'plan.assess': ({ id, accept }, { railway }) => {
    const proposal = [possessionNamed(railway, id), railway.restrictions.named(id)].find(
      (each) => each?.state === 'proposed',
    );
    if (!proposal) return refuse(`${id} venter ikke på en vurdering.`, `${id} is not waiting to be assessed.`);
    proposal.state = accept ? 'planned' : 'rejected';
    const [da, en] = accept ? ['godkendt', 'accepted'] : ['afvist', 'rejected'];
    return done(() =>
      railway.note(
        text(`${id} er vurderet og ${da}.`, `${id} has been assessed, and is ${en}.`),
        'maintenance-coordinator',
      ),
    );
  },

  // One that is only planned can be corrected.
  'restriction.plan': (command, { railway, role }) => {
    if (role === 'signaller' && railway.network.rulebook === 'ORS')
      return refuse(
        'På S-banen planlægger D&V-koordinatoren nedsættelser.',
        'On the S-bane, the maintenance coordinator plans restrictions.',
      );
    const { id, track, fromKm, toKm: lastKm, speed, reason } = command;
    const known = railway.restrictions.named(id);
    const entered = {
      ...stretchOf(command),
      speed: kmh(speed),
      reason,
      startsAt: momentOf(railway, command.time),
      isApproved: false,
    };
    if (known && known.state !== 'planned') return refuse(`Navnet ${id} er i brug.`, `The name ${id} is in use.`);
    if (lastKm <= fromKm || spansOn(railway.network, entered).length === 0)
      return refuse(
        `Spor ${track} går ikke fra km ${fromKm} op til ${lastKm}.`,
        `Track ${track} does not run from km ${fromKm} up to ${lastKm}.`,
      );
    const element = unansweredIn(railway, entered)?.element;
    known?.checkedBy.clear();
    if (known)
      railway.restrictions.correct(known, { ...entered, ...(element !== undefined && { element, papers: entered }) });
    else railway.restrictions.add(speedRestriction({ ...entered, id, state: 'planned' }, { element }));
    return undefined;
  },

  'restriction.check': onRestriction((restriction, { railway, seat }) => {
    const { id, track, from, to, speed, state } = restriction;
    const figures = `${track}, km ${toKm(from)}–${toKm(to)}, ${Math.round(toKmh(speed))}`;
    restriction.checkedAt = railway.now;
    restriction.checkedBy.add(seat);
    railway.note(
      text(
        `${id} kontrolleret: spor ${figures.replaceAll('.', ',')} km/t, ${state === 'active' ? 'aktiv' : 'ikke aktiv'}.`,
        `${id} checked: track ${figures} km/h, ${state === 'active' ? 'active' : 'not active'}.`,
      ),
    );
    return undefined;
  }),

  'restriction.announce': onRestriction((restriction, { railway: { restrictions, radio, signalling }, party }) => {
    const gale = restrictions.galeOf(restriction);
    if (!gale || gale.over)
      return refuse('Der er ingen vindalarm for den strækning.', 'There is no wind alarm for that stretch.');
    const { from, to, speed } = restriction;
    const [first, last] = [from, to].map((km) => say('km', String(Math.abs(toKm(km)))));
    const words = `Kraftig vind. Kør højst ${say('speed', String(Math.round(toKmh(speed))))} fra ${first ?? ''} til ${last ?? ''}.`;
    gale.announced = true;
    return done(() =>
      radio.broadcast(
        'group',
        party,
        undefined,
        signalling.trains.filter((train) => isNear(train, restriction)),
        groupCallSpeech(signalling.network.rulebook, party, '', words),
      ),
    );
  }),

  'restriction.activate': onRestriction((restriction, { railway, role }) => {
    if (restriction.state !== 'planned')
      return refuse(`${restriction.id} står ikke som planlagt.`, `${restriction.id} does not stand as planned.`);
    if (role !== 'signaller' && restriction.windAbove === undefined)
      return refuse(
        'D&V-koordinatoren aktiverer kun nedsættelser for vind.',
        'The coordinator activates only restrictions for wind.',
      );
    if (railway.now < (restriction.startsAt ?? 0)) return done(() => (restriction.isApproved = true));
    return done(() => railway.restrictions.activate(restriction));
  }),

  'restriction.remove': onRestriction((restriction, { railway }) =>
    restriction.state === 'active'
      ? done(() => railway.restrictions.remove(restriction))
      : refuse(`${restriction.id} er ikke aktiv.`, `${restriction.id} is not active.`),
  ),

  'board.plan': ({ marker, speed }, { railway: { restrictions, network } }) =>
    done(() => restrictions.boardPlan.set(named(network.markers, marker), speed && kmh(speed))),

  'board.set': ({ marker: id, speed }, { railway: { restrictions, network, world, now } }) => {
    const marker = named(network.markers, id);
    if (
      !restrictions.boardWork.some(
        ({ markers, technicianAt = Infinity }) => technicianAt <= now && markers.includes(marker),
      )
    )
      return noTechnicianAt(id);
    return done(() => (speed ? world.speedBoards.set(marker, kmh(speed)) : world.speedBoards.delete(marker)));
  },
} satisfies Partial<Handlers>;
