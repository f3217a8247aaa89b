import type { RuleId } from '../../../kernel/refusal.ts';
import { text, type Text } from '../../../kernel/text.ts';
import { memory } from '../../../operations/memory.ts';
import type { Railway } from '../../../operations/railway.ts';
import { queuesBehindAnother, routesOnward } from '../../../signalling/interlocking/manual-routes.ts';
import type { Route } from '../../../signalling/interlocking/routes.ts';
import type { Train } from '../../../signalling/train.ts';
import { procedure, type Next, type Procedure, type Situation, type Step } from '../../engine/procedure.ts';
import { practice } from '../../engine/uncited.ts';
import { OPTIONAL, until } from '../../ors/acting.ts';
import { isBarred } from './diversions.ts';
import { isHeldByDlc, permitting } from './dlc.ts';
import { kindOfTrain } from './facts.ts';
import { distanceTo, firstAhead, gateOf, GATES, OERESUND, STOREBAELT, waitsAt, type Gate } from './gates.ts';
import { breachOf, stepOf, trackOf, type Restraint } from './restraint.ts';

/** One train on its way to one gate. */
interface Approach {
  readonly gate: Gate;
}

const approaches = memory<Train, Approach>();

function approachOf(train: Train, railway: Railway): Approach | undefined {
  const gate = firstAhead(railway, train, GATES[railway.network.name] ?? []);
  if (!gate) approaches(railway).delete(train);
  else if (approaches(railway).get(train)?.gate !== gate) approaches(railway).set(train, { gate });
  return approaches(railway).get(train);
}

/** The signal where a train's routes end, if the station master is to clear it by hand. */
export function awaitsHand({ passages, signalling }: Railway, train: Train) {
  const signal = waitsAt(train);
  const isWindy = passages.windSpell !== undefined && gateOf(Object.values(STOREBAELT), signal) !== undefined;
  return signal &&
    (passages.of(train).leftToHand === signal || (isWindy && signalling.protection.workedByHand.has(signal)))
    ? signal
    : undefined;
}

/** The ways on from where the train's routes end. Only at Kastrup has a freight train more than its timetable's. */
function waysOn(railway: Railway, train: Train): readonly Route[] {
  const routes = routesOnward(train);
  const isAtKastrup = gateOf([OERESUND.kastrupFromWest, OERESUND.kastrupFromEast], waitsAt(train));
  const planned = train.working?.waysOn(routes).map(({ route }) => route) ?? [];
  if (!isAtKastrup || kindOfTrain(train) !== 'freight') return planned;
  const track = train.vehicle.direction === 'east' ? '11' : '12';
  const isOpen = !isBarred(railway, { tracks: [track], points: [] });
  return [...routes.filter((route) => isOpen && trackOf(route) === track), ...planned];
}

export const objections = (restraints: readonly Restraint[], railway: Railway, train: Train, route: Route): Text[] =>
  restraints.flatMap((restraint) => breachOf(restraint, { railway, train, route }) ?? []);

/** The signal's clearing, or the word to DLC, once nothing stands against it. */
function clearing(restraints: readonly Restraint[], situation: Situation<Approach>): Next {
  const { railway, train } = situation;
  const isDlcs = gateOf([OERESUND.peberholm], waitsAt(train)) !== undefined;
  if (!train.automatic || !(isDlcs || awaitsHand(railway, train))) return false;
  const route = waysOn(railway, train).find(
    (each) =>
      !railway.signalling.interlocking.conflict(each, train) &&
      objections(restraints, railway, train, each).length === 0,
  );
  if (!route || queuesBehindAnother(railway.signalling, train)) return false;
  return isDlcs ? permitting(situation, route) : { do: 'train.route', train: train.number, to: route.to.id };
}

/** What the station master sees to before a train may pass each gate. */
export const lettingThrough = (
  id: RuleId,
  restraints: readonly Restraint[],
  more: readonly Step<object>[],
): Procedure =>
  procedure<Approach>(id, {
    title: text('Tog mod tunnel eller bro', 'A train towards a tunnel or the bridge'),
    everyday: true,
    routine: 'unless-worked',
    startsWhen: approachOf,
    endsWhen: ({ railway, train, cause }) => distanceTo(railway, train, cause.gate) === undefined,
    steps: [
      ...more,
      ...restraints.map(stepOf),
      practice<Approach>('signaller', {
        summary: text(
          'Et tog, som den automatiske drift har overladt til dig, får signal, når intet står i vejen.',
          'A train that automatic working has left to you gets its signal once nothing stands against it.',
        ),
        tasks: [
          until(text('Lad toget køre.', 'Let the train go.'), (situation) => clearing(restraints, situation), {
            ...OPTIONAL,
            pressing: true,
          }),
        ],
      }),
    ],
  });

/** Keeps automatic route setting from clearing a gate against a restraint that it knows of. */
export const holdingAtGates =
  (restraints: readonly Restraint[]) =>
  (railway: Railway): void => {
    const gates = GATES[railway.network.name] ?? [];
    railway.signalling.protection.gates.push((train, route) => {
      const gate = train.path.length > 0 ? gateOf(gates, route.from) : undefined;
      if (!gate) return false;
      if (gate === OERESUND.peberholm) return isHeldByDlc(railway, train, route);
      const papers = railway.passages.of(train);
      const holding = restraints.filter(
        (each) => each.automatic !== 'unaware' && breachOf(each, { railway, train, route }),
      );
      if (holding.some(({ automatic }) => automatic === 'hands-over')) papers.leftToHand = route.from;
      return holding.length > 0 || papers.leftToHand === route.from;
    });
  };
