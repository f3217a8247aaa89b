import { text } from '../../../kernel/text.ts';
import { withCoupled, type Edge, type Point, type Section } from '../../../network/network.ts';
import type { Area } from '../../../operations/areas.ts';
import type { Command } from '../../../operations/commands/command.ts';
import { trainIn, type Target } from '../../../operations/commands/handler.ts';
import { edgesOf } from '../../../operations/moves.ts';
import type { Railway } from '../../../operations/railway.ts';
import type { Train } from '../../../signalling/train.ts';
import type { Situation, Step, Task } from '../../engine/procedure.ts';
import { OPTIONAL, until } from '../acting.ts';
import { freedUnderOrder } from '../irregularities/keeping-secure.ts';
import { groundInHand } from '../irregularities/proceed-plan.ts';
import { isReportedClamped } from '../irregularities/undetected-points.ts';
import { whenFree } from '../speaking.ts';
import { isGuarded, isNeededStanding } from './guarded.ts';
import { opensUp, staysHeld } from './opening-up.ts';
import { awaitsClearance } from './reporting.ts';

/** The next block to lift among sections that nothing needs shut any more. */
export function toUnblock(railway: Railway, sections: readonly Section[]): Command | undefined {
  const { signalling, orders } = railway;
  const underOrders = [...orders.valid.keys()].flatMap((train) => {
    const ground = orders.proceeding(train) && groundInHand(railway, train);
    return ground ? [...ground.area, ...ground.beyond].map(({ edge }) => edge.section) : [];
  });
  const section = sections.find(
    (each) => signalling.protection.blocked.has(each) && !isGuarded(railway, each) && !underOrders.includes(each),
  );
  return section && { do: 'section.unblock', section: section.id };
}

/** The next lock to take off, among points that no order and no clamp needs locked. */
export function toUnlock(railway: Railway, edges: readonly Edge[]): Command | undefined {
  const { lockedLocally } = railway.signalling.interlocking.points;
  const isFree = ({ leg, section }: Edge) =>
    leg &&
    lockedLocally.has(leg.point) &&
    !isReportedClamped(railway, leg.point) &&
    !freedUnderOrder(railway, leg.point.id) &&
    !railway.areas.live.some(({ sections }) => sections.includes(section)) &&
    !isWantedByMove(railway, leg.point);
  const point = edges.find(isFree)?.leg?.point;
  return point && { do: 'point.unlock', point: point.id };
}

const isWantedByMove = ({ moves }: Railway, point: Point): boolean =>
  [...moves.current.values()].some((move) =>
    edgesOf(move).some(({ leg }) => leg && withCoupled(point).includes(leg.point)),
  );

const isStoppedFor = (railway: Railway, { since }: Area, train: Train): boolean =>
  train.stopOrder && railway.done(train, 'train.stop', since).length > 0;
const isToldFor = ({ radio }: Railway, { since }: Area, train: Train): boolean =>
  (radio.toldToStop.get(train) ?? -Infinity) >= since;

/** The next thing to undo after an area has been released. */
function toReopen(railway: Railway, area: Area | undefined): Command | undefined {
  if (area?.state !== 'released') return undefined;
  const { signalling, radio } = railway;
  // A train that may not go on yet does not keep the others waiting.
  const free = signalling.trains
    .filter((train) => !isNeededStanding(railway, train))
    .sort((a, b) => Number(awaitsClearance(railway, a)) - Number(awaitsClearance(railway, b)));
  const stopped = free.find((train) => isStoppedFor(railway, area, train));
  const held = free.filter((train) => isToldFor(railway, area, train) && !radio.reach.isCutOff(train));
  return (
    toUnblock(railway, area.sections) ??
    (area.purpose === 'defective'
      ? toUnlock(
          railway,
          area.sections.flatMap(({ edges }) => edges),
        )
      : undefined) ??
    (stopped && { do: 'train.lift-stop', train: stopped.number }) ??
    held.map((train): Command => ({ do: 'radio.tell', train: train.number, message: { kind: 'resume' } }))[0]
  );
}

/** A train that was stopped for the area must stand on for something else, whose case will not know of the stop. */
const hasTrainsWaiting = (railway: Railway, area: Area): boolean =>
  railway.signalling.trains.some(
    (train) =>
      isNeededStanding(railway, train) && (isStoppedFor(railway, area, train) || isToldFor(railway, area, train)),
  );

export const isReopened = (railway: Railway, area: Area | undefined): boolean =>
  area?.state === 'released' && !toReopen(railway, area) && !hasTrainsWaiting(railway, area);

/** The task of undoing an area's protection once it has been released. */
export const reopening = <Cause, About extends Train | undefined = Train>(
  areaOf: (situation: Situation<Cause, About>) => Area | undefined,
): Task<Cause, About> =>
  until(
    text('Ophæv beskyttelsen, og genoptag driften.', 'Lift the protection, and resume running.'),
    (situation) => {
      const command = toReopen(situation.railway, areaOf(situation));
      return command?.do === 'radio.tell'
        ? whenFree({ ...situation, train: trainIn(command, situation.railway) }, command)
        : command;
    },
    OPTIONAL,
  );

/** A step that forbids lifting an area's protection too soon, and then has it lifted. */
export function keptShut<Cause, About extends Train | undefined = Train>(
  which: (area: Area) => unknown,
  areaOf?: (situation: Situation<Cause, About>) => Area | undefined,
): Pick<Step<Cause, About>, 'checks' | 'holdsBack' | 'lapse' | 'tasks'> {
  const inForce = ({ areas }: Railway) =>
    areas.live.filter((area) => (area.state === 'granted' || area.purpose === 'danger') && which(area));
  const check = (command: Command, { railway, train }: Target<object>) =>
    inForce(railway).some((area) => opensUp(railway, area, command, train)) &&
    text(
      'Området blev åbnet for tog, mens det stadig skulle være beskyttet.',
      'The area was opened to trains while it still had to be protected.',
    );

  return {
    holdsBack: true,
    tasks: areaOf && [reopening(areaOf)],
    checks: {
      'section.unblock': check,
      'train.lift-stop': check,
      'train.automatic': check,
      // After an evacuation the marking may go although the danger has not (ORS:PS.734).
      'train.unmark-failed': (command, target) =>
        inForce(target.railway).some(({ purpose, element }) =>
          purpose === 'repair'
            ? !staysHeld(target.railway, target.train, command)
            : purpose === 'danger' && element !== undefined,
        ) && check(command, target),
      'order.authorise': check,
      'radio.tell': (command, target) => command.message.kind === 'resume' && check(command, target),
    },
    lapse: ({ railway }) => {
      const section = inForce(railway)
        .flatMap(({ sections }) => sections)
        .find((each) => railway.signalling.protection.blocked.has(each));
      return section && { do: 'section.unblock', section: section.id };
    },
  };
}
