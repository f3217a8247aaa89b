import { text } from '../../../kernel/text.ts';
import type { Section } from '../../../network/network.ts';
import type { Move } from '../../../operations/moves.ts';
import { possessionOver } from '../../../operations/possessions.ts';
import type { Railway } from '../../../operations/railway.ts';
import { AT_MARKER, endAhead } from '../../../signalling/ici/indications.ts';
import type { Train } from '../../../signalling/train.ts';
import { procedure, step } from '../../engine/procedure.ts';
import type { Breaches } from '../../engine/rule.ts';
import { drivesOn, onMovingOff, OPTIONAL, playedBy } from '../acting.ts';
import { callsOnDespite, hasManagersLeave, onGo } from '../shunting/going.ts';
import { agreed, onSending, said, tell, telling } from '../speaking.ts';
import { justPassed } from './passing.ts';
import { clearing, isOver, named, resuming, tellingTheShunter, type Moving } from './possessions.ts';
import { enclosureOf } from './whereabouts.ts';

/** The movement ends at the marker that bounds the shunting area or possession. */
export function goesToTheExit(railway: Railway, { start, course }: Move): boolean {
  const { to } = course.last;
  const isBeyond = (section: Section) =>
    start.zone ? section.zone !== start.zone : possessionOver(railway, section) !== possessionOver(railway, start);
  const isEnclosed = start.zone?.kind === 'shunting-area' || possessionOver(railway, start) !== undefined;
  return (
    isEnclosed &&
    to.kind === 'marker' &&
    !isBeyond(to.before.section) &&
    isBeyond(to.beyond.section) &&
    (course.path.at(-1)?.endsAt ?? 0) - course.end <= AT_MARKER
  );
}

const ifExit = (railway: Railway, move: Move | undefined) => (move && goesToTheExit(railway, move) ? move : undefined);
const exitOf = (train: Train, railway: Railway) => ifExit(railway, railway.moves.of(train));
const lastExit = (train: Train, railway: Railway) => ifExit(railway, railway.moves.last(train));

const isReadyToLeave = (moving: Moving) => agreed(moving, 'it-may-leave');

function obstructedExit(train: Train, railway: Railway): Breaches {
  const { world, signalling } = railway;
  if (!enclosureOf(railway, train)) return undefined;
  const { vehicle } = train;
  const path = world.pathAhead(vehicle, endAhead(signalling, vehicle).at - vehicle.odometer);
  const isObstructed = path.slice(1).some(({ edge }) => edge.leg) || world.firstObstacle(path, vehicle) !== undefined;
  return (
    isObstructed &&
    text(
      'Der er et sporskifte eller en hindring mellem førerrummet og afsnitsmærket.',
      'There is a point or an obstacle between the cab and the marker.',
    )
  );
}

export const outOfAnArea = procedure<Move>('ORS:PS.2170', {
  title: text('Kørsel ud af en sporspærring eller et rangerområde', 'Leaving a possession or a shunting area'),
  startsWhen: exitOf,
  endsWhen: isOver,
  steps: [
    step('ORS:PS.2173', 'possession-manager', {
      summary: text(
        'Sporspærringslederen skal have en aftale med trafiklederen, inden et ICI-køretøj må rangere ud til spærringens grænse.',
        "The possession manager needs the signaller's agreement before an ICI vehicle may shunt to the possession boundary.",
      ),
      tasks: [
        telling('may-it-leave', (moving) => agreed(moving, 'may-i-shunt') && named(moving), {
          ...OPTIONAL,
          lapse: (moving) =>
            !said(moving, 'you-may-shunt') && tell(moving, { kind: 'you-may-shunt', ...named(moving) }),
        }),
        telling('it-may-leave', (moving) => agreed(moving, 'may-it-leave') && named(moving), playedBy('signaller')),
        clearing(isReadyToLeave),
        tellingTheShunter(isReadyToLeave),
        resuming,
      ],
      checks: onSending('you-may-shunt', (_, { railway, train }) => {
        const move = exitOf(train, railway);
        return (
          move &&
          !railway.radio.confirmed(train, 'it-may-leave', move.since) &&
          text(
            'Rangeringen til grænsen var ikke aftalt med trafiklederen.',
            'The movement to the limit had not been agreed with the signaller.',
          )
        );
      }),
    }),
    step('ORS:PS.2174', 'shunter', {
      summary: text(
        'Rangering ud til spærringens grænsemærke kræver, at rangerlederen først har aftalt det med sporspærringslederen.',
        'The shunter agrees it with the possession manager before authorising a move to the boundary marker.',
      ),
      checks: onGo(
        (move, railway) =>
          goesToTheExit(railway, move) &&
          !hasManagersLeave(railway, move) &&
          text(
            'Rangeringen til grænsen var ikke aftalt med sporspærringslederen.',
            'The movement to the limit had not been agreed with the possession manager.',
          ),
      ),
      lapse: callsOnDespite((move, railway) => goesToTheExit(railway, move) && !hasManagersLeave(railway, move)),
    }),
    step('ORS:PS.2175', 'driver', {
      summary: text(
        'S-baneføreren rangerer som anvist frem til grænsemærket og kontrollerer, at materiellet er sikkert og klar til drift.',
        'The driver shunts to the boundary marker as directed and checks that the stock is safe and ready for service.',
      ),
      watches: (train, railway) => {
        const marker = lastExit(train, railway)?.course.last.to;
        const isPermitted =
          train.ici?.underWay === true || (train.authority ?? railway.orders.proceeding(train)) !== undefined;
        return (
          marker &&
          marker === justPassed(train) &&
          !isPermitted &&
          text(
            'Køretøjet blev rangeret forbi det afsnitsmærke, der afgrænser området.',
            'The vehicle was shunted past the marker that bounds the area.',
          )
        );
      },
      lapse: drivesOn((train, railway) => lastExit(train, railway)?.finished, 10, 40),
    }),
    step('ORS:PS.2176', 'driver', {
      summary: text(
        'Inden udkørsel kontrollerer S-baneføreren, at der hverken er hindringer eller sporskifter fra forreste førerrum frem til afsnitsmærket.',
        'Before leaving, the driver checks that no obstacle and no point lies between the leading cab and the marker.',
      ),
      checks: {
        'radio.report': ({ message }, { railway, train }) =>
          message.kind === 'ready-to-depart' && obstructedExit(train, railway),
        ...onMovingOff((train, railway) => train.supervised && train.authority && obstructedExit(train, railway)),
      },
      lapse: ({ railway, train, intended }) =>
        train &&
        intended &&
        'message' in intended &&
        intended.message.kind === 'shunt-wanted' &&
        obstructedExit(train, railway) && { ...intended, message: { kind: 'ready-to-depart' } },
    }),
  ],
});
