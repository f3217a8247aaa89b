import type { RuleId } from '../../../kernel/refusal.ts';
import type { Text } from '../../../kernel/text.ts';
import type { Command } from '../../../operations/commands/command.ts';
import type { Railway } from '../../../operations/railway.ts';
import { routesOnward } from '../../../signalling/interlocking/manual-routes.ts';
import { routesBeyond, type Route } from '../../../signalling/interlocking/routes.ts';
import type { Train } from '../../../signalling/train.ts';
import { step, type Step, type Task } from '../../engine/procedure.ts';
import type { Rule } from '../../engine/rule.ts';
import { gateOf, justPassed, nextAt, OERESUND, signalsOf, waitsAt, type Gate } from './gates.ts';

/** A train, and the route from a gate that it might be given. */
export interface Admission {
  readonly railway: Railway;
  readonly train: Train;
  readonly route: Route;
}

/** A reason to keep a train at a gate. The judge, automatic route setting and the computer players all read it. */
export interface Restraint extends Partial<Pick<Rule, 'role' | 'watches' | 'checks' | 'lapse'>> {
  readonly id: RuleId;
  readonly summary: Text;
  readonly gates: readonly Gate[];
  /** What is wrong with letting the train go now. */
  readonly against: (admission: Admission) => Text | false | undefined;
  /** When it is broken: as the signal is cleared, as the train passes it, or as its own `watches` says. */
  readonly judged: 'clearing' | 'passing' | 'itself';
  /**
   * What automatic route setting does about it: wait until it has gone, leave that signal to the station master from
   * then on, or nothing.
   */
  readonly automatic: 'waits' | 'hands-over' | 'unaware';
  /** It arose so lately that a train which passes the signal now could not be reached. */
  readonly isFresh?: (railway: Railway) => boolean;
  /** What takes it away. */
  readonly tasks?: readonly Task<object>[];
}

export const breachOf = ({ gates, against }: Restraint, admission: Admission): Text | undefined =>
  (gateOf(gates, admission.route.from) && against(admission)) || undefined;

export const trackOf = ({ edges }: Route): string => edges.at(-1)?.track ?? '';

/** The route that a permission to DLC stands for. */
const routeFromPeberholm = (railway: Railway, track: string): Route | undefined =>
  signalsOf(railway, OERESUND.peberholm)
    .flatMap(routesBeyond)
    .find((route) => trackOf(route) === track);

type Judging = (admission: Admission) => Text | false | undefined;

/** Checks on both ways of setting a route for a train. */
export function onRouting(judge: Judging): NonNullable<Rule['checks']> {
  return {
    'train.route': ({ to }, { railway, train }) => {
      const route = routesOnward(train).find((each) => each.to.id === to);
      // A route from the train's own front has its signal behind the train.
      return route && train.path.length > 0 && judge({ railway, train, route });
    },
    'route.set': ({ from, to }, { railway }) => {
      const signal = railway.network.markers.get(from);
      const [train, route] = signal
        ? [nextAt(railway, signal), routesBeyond(signal).find((each) => each.to.id === to)]
        : [];
      return train && route && judge({ railway, train, route });
    },
  };
}

/** The same, and the word that has DLC clear a signal. */
function onClearing(judge: Judging): NonNullable<Rule['checks']> {
  return {
    ...onRouting(judge),
    'radio.tell': ({ message }, { railway, train }) => {
      const route = message.kind === 'dlc-permit' && routeFromPeberholm(railway, message.track);
      return train && route && judge({ railway, train, route });
    },
  };
}

/** The command that would let a waiting train go in spite of the restraint. */
function letGo(restraint: Restraint, railway: Railway, train: Train): Command | undefined {
  const route =
    waitsAt(train) &&
    routesOnward(train).find(
      (each) =>
        breachOf(restraint, { railway, train, route: each }) && !railway.signalling.interlocking.conflict(each, train),
    );
  return route && { do: 'train.route', train: train.number, to: route.to.id };
}

export function stepOf(restraint: Restraint): Step<object> {
  const { id, role = 'signaller', summary, gates, judged, isFresh, tasks = [], checks, watches, lapse } = restraint;
  if (judged === 'passing')
    return step(id, role, {
      summary,
      ...(checks && { checks }),
      tasks: tasks.map((task) => ({ ...task, lapse: ({ railway, train }) => letGo(restraint, railway, train) })),
      watches: (train, railway) => {
        const route = justPassed(train, gates)?.route;
        return route && !isFresh?.(railway) && breachOf(restraint, { railway, train, route });
      },
    });
  return step(id, role, {
    summary,
    tasks,
    checks: { ...(judged === 'clearing' && onClearing((admission) => breachOf(restraint, admission))), ...checks },
    ...(watches && { watches }),
    lapse:
      lapse ??
      (({ railway, role: player }) =>
        player === 'signaller' &&
        railway.signalling.trains.map((train) => letGo(restraint, railway, train)).find(Boolean)),
  });
}
