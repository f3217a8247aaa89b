import { text } from '../../../kernel/text.ts';
import type { Railway } from '../../../operations/railway.ts';
import type { Train } from '../../../signalling/train.ts';
import { procedure, step, type Situation } from '../../engine/procedure.ts';
import { givingAnOrder, onOrderOver, ordersOver } from '../irregularities/giving-an-order.ts';
import { groundInHand } from '../irregularities/proceed-plan.ts';
import { telling } from '../speaking.ts';
import { inspectionOf, isBarred, type Leg } from './trailed-points.ts';

const anyTrailed = ({ maintenance: { failures } }: Railway): boolean =>
  failures.size > 0 && [...failures.values()].some(({ kind }) => kind === 'trailed-point');

const legsAhead = (railway: Railway, train: Train): Leg[] =>
  train.vehicle.standsStill && train.working?.finished === false && anyTrailed(railway)
    ? (groundInHand(railway, train)?.area.flatMap(({ edge }) => edge.leg ?? []) ?? [])
    : [];

const inspectedAhead = (railway: Railway, train: Train): Leg | undefined =>
  legsAhead(railway, train).find(({ point }) => inspectionOf(railway, point));

/** Once is enough, however often the train draws up. */
function isToldItIsBarred({ railway, train }: Situation): boolean {
  const failure = railway.maintenance.failures.get(inspectedAhead(railway, train)?.point.id ?? '');
  return (
    failure !== undefined &&
    railway.radio.latest(
      train,
      'point-impassable',
      failure.since,
      ({ content }) => content.point === failure.element,
    ) !== undefined
  );
}

export const passingATrailedPoint = procedure<Train>('ORS:PS.397', {
  title: text('Opskåret sporskifte', 'A trailed point'),
  startsWhen: (train, railway) => !railway.orders.proceeding(train) && inspectedAhead(railway, train) && train,
  endsWhen: ({ railway, train }) => !inspectedAhead(railway, train) || railway.orders.proceeding(train),
  steps: [
    step('ORS:PS.400', 'signaller', {
      summary: text(
        'Trafiklederen slår op i loggen, om noget forbyder kørsel over sporskiftet.',
        'The signaller checks the log for anything that bars movements over the point.',
      ),
      checks: onOrderOver(
        (leg, _, railway) =>
          isBarred(railway, leg) &&
          text(
            `Loggen har en begrænsning, der forhindrer kørsel i sporskifte ${leg.point.id}.`,
            `The log has a restriction that keeps trains off point ${leg.point.id}.`,
          ),
      ),
      lapse: ordersOver((leg, _, railway) => isBarred(railway, leg)),
    }),
    step('ORS:PS.401', 'signaller', {
      summary: text(
        'Forbyder loggen kørsel, får S-baneføreren besked om, at sporskiftet er ufarbart.',
        'If the log bars movements, the driver is told that the point cannot be used.',
      ),
      tasks: [
        telling(
          'point-impassable',
          ({ railway, train }) => {
            const leg = inspectedAhead(railway, train);
            return leg && isBarred(railway, leg) && { point: leg.point.id };
          },
          { fulfilledBy: isToldItIsBarred },
        ),
      ],
    }),
    step('ORS:PS.402', 'signaller', {
      summary: text(
        'Står der intet til hinder i loggen, kan sporskiftet regnes for sikkert at køre over.',
        'If nothing in the log bars it, the point may be treated as safe to pass.',
      ),
      allows: true,
      tasks: [givingAnOrder()],
    }),
  ],
});
