import { text } from '../../../kernel/text.ts';
import type { Move } from '../../../operations/moves.ts';
import { whereIs, type Railway } from '../../../operations/railway.ts';
import { upcoming } from '../../../signalling/agenda.ts';
import { procedure, step } from '../../engine/procedure.ts';
import { listed, type Breaches } from '../../engine/rule.ts';
import { isLogged, OPTIONAL, until } from '../acting.ts';
import { enclosureOf } from '../ici/whereabouts.ts';
import { loggingTheVehicle } from '../running/parking.ts';
import { agreed, onSending, tell, telling } from '../speaking.ts';
import { goingAhead } from './calling.ts';
import { callsOnDespite, crossing, isFitToShunt, namesAnotherEnd, needsSignaller, onGo } from './going.ts';
import {
  lowestUnder25,
  onPermit,
  permitFor,
  permittingTheMove,
  requestingTheMove,
  requestOf,
  securingTheMove,
  toLiftAfter,
  unlockedUnderAMove,
  unsecuredMove,
  type Moving,
} from './shunting-route.ts';

const unpermitted = (move: Move, railway: Railway): Breaches =>
  !move.permitted &&
  needsSignaller(railway, move) &&
  text(
    'Bevægelsen blev sat i gang uden trafiklederens tilladelse.',
    "The movement was started without the signaller's permission.",
  );

const endsInTheOpen = ({ railway, train, cause }: Moving): boolean =>
  cause.finished && cause.begun && !enclosureOf(railway, train);

export const shuntingInTheInterlockedArea = procedure<Move>('ORS:PS.2220', {
  title: text('Rangerbevægelse i et teknisk sikret område', 'Shunting in the interlocked area'),
  startsWhen: (train, railway) => {
    const move = railway.moves.of(train);
    return move && needsSignaller(railway, move) && move;
  },
  endsWhen: (moving) => {
    const { railway, train, cause } = moving;
    if (!cause.finished) return railway.moves.of(train) !== cause;
    const isParked = endsInTheOpen(moving) && (upcoming(train, 'park') ?? !train.vehicle.attended);
    return (
      !toLiftAfter(moving) &&
      (!cause.begun || agreed(moving, 'shunt-done')) &&
      (!isParked || isLogged(moving, train.number))
    );
  },
  steps: [
    step('ORS:PS.2223', 'shunter', {
      summary: text(
        'Rangerlederen kontrollerer, at ICI-køretøjet kan rangeres sikkert, og kalder først derefter trafiklederen.',
        'The shunter checks that the ICI vehicle is safe to shunt before calling the signaller.',
      ),
      checks: onSending('shunt-request', (_, { railway, train }) => {
        const move = railway.moves.of(train);
        return (
          move &&
          !isFitToShunt(move) &&
          text(
            'Der blev anmodet om en rute, før køretøjet var sikkert til rangering.',
            'A route was requested before the vehicle was fit to be shunted.',
          )
        );
      }),
      lapse: ({ railway }) => {
        const move = [...railway.moves.current.values()].find(
          (each) => needsSignaller(railway, each) && !isFitToShunt(each),
        );
        return move && tell({ railway, train: move.train }, { kind: 'shunt-request', ...requestOf(move) });
      },
    }),
    step('ORS:PS.2224', 'shunter', {
      summary: text(
        'Rangerlederen beder om rangerrute og oplyser formål, start, mål og køretøjets faste id, samt sit mobilnummer, hvis togradio ikke kan bruges.',
        "The shunter asks for a shunting route, giving purpose, start, destination and the vehicle's fixed id, plus a mobile number if train radio cannot be used.",
      ),
      tasks: [requestingTheMove(({ cause }) => !crossing(cause))],
      checks: onSending('shunt-request', (request, { railway, train }) => {
        const move = railway.moves.of(train);
        return move && namesAnotherEnd(request, move);
      }),
    }),
    step('ORS:PS.2225', 'signaller', {
      summary: text(
        'Ingen andre må have tilladelse ind i eller mod rangerruten. Trafiklederen stiller ruten eller låser hvert bevægeligt objekt og kontrollerer det på betjeningsskærmen.',
        'Nobody else may hold authority into or towards the shunting route. The signaller sets the route or locks every movable object, and checks this on the control screen.',
      ),
      tasks: [
        securingTheMove((moving) => agreed(moving, 'shunt-request'), {
          lapse: (moving) => unsecuredMove(moving.railway, moving.cause).length > 0 && permitFor(moving),
        }),
      ],
      checks: {
        ...onPermit((move, railway) => unsecuredMove(railway, move).map((each) => each.text)),
        'point.unlock': ({ point }, { railway }) => unlockedUnderAMove(point, railway),
      },
    }),
    step('ORS:PS.2226', 'signaller', {
      summary: text(
        'Med ruten sikret kan trafiklederen tillade rangeringen og nævner ICI-id eller tognummer, fra, til og laveste hastighedsnedsættelse under 25 km/t. Et afslag meddeles rangerlederen.',
        'With the route secured, the signaller may authorise the move, stating ICI id or train number, from, to and the lowest speed restriction below 25 km/h. The shunter is told of a refusal.',
      ),
      tasks: [
        permittingTheMove,
        until(text('Ophæv sikringen af rangerruten.', "Lift the shunting route's protection."), toLiftAfter, OPTIONAL),
      ],
      checks: onPermit((move, railway, permit) => {
        const lowest = lowestUnder25(railway, move);
        return [
          ...listed(namesAnotherEnd(permit, move)),
          lowest !== undefined &&
            (permit.maxSpeed ?? Infinity) > lowest &&
            text(
              `Tilladelsen nævner ikke nedsættelsen til ${lowest} km/t.`,
              `The permission does not state the restriction to ${lowest} km/h.`,
            ),
        ];
      }),
    }),
    step('ORS:PS.2227', 'shunter', {
      summary: text(
        'Rangerlederen står, hvor udsynet er bedst, og rangerer straks, som instrueret og kun i rutens retning, indtil føreren melder overgang til ICI-kørsel eller ordre Bliv holdende.',
        "The shunter rides where the view is best and moves at once, as instructed and only in the route's direction, until the driver reports a change to ICI running or a written order Hold.",
      ),
      tasks: [
        until(
          text('Udfør bevægelsen straks.', 'Make the movement at once.'),
          (moving) => !moving.cause.begun && goingAhead(moving),
        ),
      ],
      checks: onGo(unpermitted),
      lapse: callsOnDespite((move, railway) => isFitToShunt(move) && unpermitted(move, railway)),
    }),
    step('ORS:PS.2228', 'shunter', {
      summary: text(
        'Ved tilladelsens endepunkt melder rangerlederen til trafiklederen, at bevægelsen er slut, og køretøjet parkeres dér.',
        'At the end of authority the shunter tells the signaller that the move is over and the vehicle is being parked there.',
      ),
      tasks: [telling('shunt-done', ({ train, cause }) => cause.finished && cause.begun && whereIs(train))],
      checks: onSending(
        'shunt-done',
        (_, { train }) =>
          !train.vehicle.standsStill &&
          text(
            'Rangeringen blev meldt afsluttet, mens køretøjet kørte.',
            'The shunting was reported over while the vehicle was moving.',
          ),
      ),
    }),
    step('ORS:PS.2229', 'signaller', {
      summary: text(
        'Trafiklederen kontrollerer, at det parkerede køretøjs akseltællerafsnit vises besat, og logger dets id og nøjagtige position.',
        "The signaller checks that the parked vehicle's axle counter section shows occupied, and logs its id and exact position.",
      ),
      tasks: [
        loggingTheVehicle(
          (moving) =>
            endsInTheOpen(moving) &&
            agreed(moving, 'shunt-done') &&
            (upcoming(moving.train, 'park') ?? !moving.train.vehicle.attended),
        ),
      ],
    }),
  ],
});
