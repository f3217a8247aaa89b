import { text } from '../../../kernel/text.ts';
import { kilometres, kmh } from '../../../kernel/units.ts';
import type { Zone } from '../../../network/network.ts';
import { placeAt } from '../../../network/place.ts';
import type { Railway } from '../../../operations/railway.ts';
import { due, upcoming, type ActivityOf } from '../../../signalling/agenda.ts';
import { AT_MARKER, endAhead } from '../../../signalling/ici/indications.ts';
import { routesOnward } from '../../../signalling/interlocking/manual-routes.ts';
import type { Train } from '../../../signalling/train.ts';
import { procedure, step, type Situation } from '../../engine/procedure.ts';
import { doing, isAbove, playedBy } from '../acting.ts';
import { CREEP } from '../definitions/written-orders.ts';
import { planning } from '../shunting/preparing.ts';
import { agreed, telling } from '../speaking.ts';
import { routeTowards } from './way-ahead.ts';

const zoneAt = ({ network }: Railway, { track, km }: { track: string; km: number }): Zone | undefined =>
  placeAt(network.tracks, track, kilometres(km), 'east')?.edge.section.zone;

/** A driver who has changed to RM stands at the board, having come on sight or changed only there. */
function isAtTheBoard({ signalling, moves }: Railway, train: Train): boolean {
  const move = moves.last(train);
  if (move?.purpose === 'entry') return move.finished;
  const { marker, at } = endAhead(signalling, train.vehicle);
  return marker?.beyond.section.zone?.kind === 'shunting-area' && at - train.vehicle.odometer <= AT_MARKER;
}

const isHandedOver = (situation: Situation): boolean => agreed(situation, 'train-handed-over') !== undefined;

export const intoShuntingArea = procedure<ActivityOf<'shunt'>>('ORS:PS.2531', {
  title: text('Kørsel ind i et rangerområde', 'Running into a shunting area'),
  startsWhen: (train, railway) => {
    const job = due(train, 'shunt');
    return (
      job &&
      train.supervised &&
      !train.vehicle.head.edge.section.zone &&
      zoneAt(railway, job)?.kind === 'shunting-area' &&
      job
    );
  },
  endsWhen: ({ train, cause, railway }) =>
    upcoming(train, 'shunt') !== cause || railway.moves.of(train)?.purpose === 'shunt',
  steps: [
    step('ORS:PS.2535', 'driver', {
      summary: text(
        "Når DMI'et tilbyder RM foran rangerområdet, aflæser S-baneføreren først den tilladte hastighed og bekræfter så skiftet.",
        'When the DMI offers RM ahead of the shunting area, the driver first notes the permitted speed, then confirms the change.',
      ),
      tasks: [
        doing(
          'train.route',
          ({ railway, train, cause }) => {
            const zone = zoneAt(railway, cause);
            const route = routeTowards(
              routesOnward(train),
              ({ to }) => to.kind === 'marker' && to.beyond.section.zone === zone,
            );
            return (
              train.supervised &&
              route &&
              !railway.signalling.interlocking.conflict(route, train) && { to: route.to.id }
            );
          },
          playedBy('signaller'),
        ),
        doing(
          'train.mode',
          ({ train }) => train.rmOffered && train.vehicle.speed <= kmh(25) && { mode: 'RM25' as const },
          {
            label: text('Bekræft skiftet til RM.', 'Confirm the change to RM.'),
          },
        ),
      ],
    }),
    step('ORS:PS.2536', 'driver', {
      summary: text(
        'I RM køres på sigt, højst med DMI\'ets hastighed fra før skiftet. Ved mærket "Rangerområde begynder" overtager rangerlederen ansvaret.',
        'In RM the driver runs on sight, no faster than the DMI allowed before the change. At the "Rangerområde begynder" board the shunter takes charge.',
      ),
      tasks: [
        telling('train-handed-over', ({ railway, train }) => {
          return train.vehicle.standsStill && !train.supervised && isAtTheBoard(railway, train) && {};
        }),
      ],
      watches: (train, { moves }) => {
        const move = moves.of(train);
        if (move?.purpose !== 'entry') return undefined;
        return [
          train.vehicle.odometer > move.course.end + CREEP &&
            text(
              'Toget kørte forbi mærket uden at være overdraget til rangerlederen.',
              'The train passed the board without being handed over to the shunter.',
            ),
          isAbove(train, move.maxSpeed) &&
            text(
              `Toget kørte over ${move.maxSpeed} km/t frem mod mærket.`,
              `The train exceeded ${move.maxSpeed} km/h on its way to the board.`,
            ),
        ];
      },
    }),
    step('ORS:PS.2537', 'shunter', {
      summary: text(
        'Efter at have overtaget toget planlægger rangerlederen bevægelserne og fører det derpå ind i området som rangerbevægelse.',
        'Having taken over the train, the shunter plans the moves and then brings it into the area as a shunting movement.',
      ),
      tasks: [planning(isHandedOver)],
    }),
  ],
});
