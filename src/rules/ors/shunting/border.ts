import { text } from '../../../kernel/text.ts';
import { trainIn } from '../../../operations/commands/handler.ts';
import type { Move } from '../../../operations/moves.ts';
import type { Railway } from '../../../operations/railway.ts';
import type { Train } from '../../../signalling/train.ts';
import { procedure, step, type Situation } from '../../engine/procedure.ts';
import { OPTIONAL, playedBy } from '../acting.ts';
import { agreed, onSending, said, tell, telling } from '../speaking.ts';
import { crossing, onGo } from './going.ts';
import {
  isSecured,
  onPermit,
  permitFor,
  permittingTheMove,
  requestingTheMove,
  securingTheMove,
  unsecuredMove,
} from './shunting-route.ts';

type Moving = Situation<Move>;

const STATION_MASTER = { ...playedBy('station-master'), from: 'station-master' } as const;
const FROM_SIGNALLER = { from: 'signaller' } as const;
const SOON = { minutes: 2 };

const crossingMove =
  (way: 'in' | 'out') =>
  (train: Train, { moves }: Railway) => {
    const move = moves.of(train);
    return move && crossing(move) === way && move;
  };

/** A step that has the time agreed before the signaller goes on to this message. */
const afterTheTime = (kind: 'border-request' | 'border-permit') =>
  onSending(kind, (_, { railway, train }) => {
    const move = railway.moves.of(train);
    return (
      move &&
      crossing(move) === (kind === 'border-request' ? 'out' : 'in') &&
      !railway.radio.confirmed(train, 'border-time-agreed', move.since) &&
      text('Tidspunktet for passagen var ikke aftalt.', 'No time had been agreed for the crossing.')
    );
  });

const askedFirst = (way: 'in' | 'out') =>
  onGo(
    (move, { radio }) =>
      crossing(move) === way &&
      !radio.confirmed(move.train, 'shunt-request', move.since) &&
      text('Der var ikke anmodet om at passere systemgrænsen.', 'No request had been made to cross the system border.'),
  );

const isOver = ({ railway, train, cause }: Moving) => railway.moves.of(train) !== cause || cause.begun;

export const toTheMainLine = procedure<Move>('ORS:PS.933', {
  title: text('Kørsel fra S-banen til fjernbanen', 'From the S-bane to the main line'),
  startsWhen: crossingMove('out'),
  endsWhen: isOver,
  steps: [
    step('ORS:PS.2526', 'shunter', {
      summary: text(
        'Ønsket om at rangere ud på fjernbanen retter rangerlederen til trafiklederen.',
        'The shunter asks the signaller for a shunting movement to the main line.',
      ),
      tasks: [requestingTheMove()],
      checks: askedFirst('out'),
    }),
    step('ORS:PS.2527', 'signaller', {
      summary: text(
        'Trafiklederen aftaler med fjernbanens trafikleder eller stationsbestyrer, hvornår systemgrænsen skal passeres.',
        'The signaller agrees with the main line signaller or station master when the system boundary will be crossed.',
      ),
      tasks: [
        telling('border-time', (moving) => agreed(moving, 'shunt-request') && SOON, FROM_SIGNALLER),
        telling('border-time-agreed', (moving) => agreed(moving, 'border-time') && SOON, STATION_MASTER),
      ],
      checks: afterTheTime('border-request'),
    }),
    step('ORS:PS.2528', 'signaller', {
      summary: text(
        'Kørsel frem til systemgrænsen kræver fjernbanens tilladelse, som trafiklederen indhenter.',
        'The signaller asks the main line side for permission to run up to the system boundary.',
      ),
      tasks: [
        telling('border-request', (moving) => agreed(moving, 'border-time-agreed') && {}, FROM_SIGNALLER),
        telling('border-permit', (moving) => agreed(moving, 'border-request') && {}, STATION_MASTER),
      ],
    }),
    step('ORS:PS.2529', 'signaller', {
      summary: text(
        'Med fjernbanens tilladelse sikrer trafiklederen turen til grænsen som rangering i teknisk sikret område. Når en sporspærring helt til grænsen, får sporspærringslederen besked om tilladelsen.',
        'With main line permission, the signaller secures the run to the boundary as shunting in the interlocked area. If a possession ends at the boundary, its manager is told of the permission.',
      ),
      checks: onPermit(
        (move, { radio }) =>
          crossing(move) === 'out' &&
          !radio.confirmed(move.train, 'border-permit', move.since, ({ from }) => from === 'station-master') &&
          text(
            'Kørslen til systemgrænsen blev tilladt uden fjernbanens tilladelse.',
            "The movement to the border was permitted without the main line's permission.",
          ),
      ),
      lapse: ({ railway, intended }) => {
        const train =
          intended && 'message' in intended && intended.message.kind === 'border-time'
            ? trainIn(intended, railway)
            : undefined;
        const cause = train && railway.moves.of(train);
        return cause && permitFor({ railway, train, cause });
      },
    }),
  ],
});

const isAskedFor = (moving: Moving) => agreed(moving, 'border-request');

export const fromTheMainLine = procedure<Move>('ORS:PS.912', {
  title: text('Kørsel fra fjernbanen til S-banen', 'From the main line to the S-bane'),
  startsWhen: crossingMove('in'),
  endsWhen: isOver,
  steps: [
    step('ORS:PS.2522', 'signaller', {
      summary: text(
        'Trafiklederen og fjernbanens trafikleder eller stationsbestyrer bliver enige om, hvornår køretøjet krydser grænsen.',
        'The signaller and the main line signaller or station master agree when the vehicle will cross the boundary.',
      ),
      tasks: [
        telling('border-time', () => SOON, STATION_MASTER),
        telling('border-time-agreed', (moving) => agreed(moving, 'border-time') && SOON, FROM_SIGNALLER),
      ],
      checks: afterTheTime('border-permit'),
    }),
    step('ORS:PS.2523', 'signaller', {
      summary: text(
        'Fjernbanen får først lov at køre til grænsen, når trafiklederen har sikret rangeringen videre til endepunktet. Ender den i en sporspærring ved grænsen, rækker sporspærringslederens tilladelse.',
        "The main line may send the vehicle to the boundary only once the signaller has secured the onward move. For a possession at the boundary, its manager's permission is enough.",
      ),
      tasks: [
        telling('border-request', (moving) => agreed(moving, 'border-time-agreed') && {}, STATION_MASTER),
        securingTheMove(isAskedFor, {
          lapse: (moving) => !said(moving, 'border-permit') && tell(moving, { kind: 'border-permit' }),
        }),
        telling('border-permit', (moving) => isAskedFor(moving) && isSecured(moving) && {}, {
          ...FROM_SIGNALLER,
          ...OPTIONAL,
        }),
      ],
      checks: onSending('border-permit', (_, { railway, train }) => {
        const move = railway.moves.of(train);
        return move && unsecuredMove(railway, move).map((each) => each.text);
      }),
    }),
    step('ORS:PS.2524', 'shunter', {
      summary: text(
        'Rangerlederen beder trafiklederen om lov at krydse systemgrænsen, senest når køretøjet når den.',
        'The shunter asks the signaller for leave to cross the system boundary, at the latest on reaching it.',
      ),
      tasks: [requestingTheMove((moving) => agreed(moving, 'border-permit'))],
      checks: askedFirst('in'),
    }),
    step('ORS:PS.2525', 'signaller', {
      summary: text(
        'På rangerlederens anmodning sikrer trafiklederen turen videre fra grænsen som rangering i teknisk sikret område.',
        "At the shunter's request the signaller secures the move onward from the boundary as shunting in the interlocked area.",
      ),
      tasks: [permittingTheMove],
    }),
  ],
});
