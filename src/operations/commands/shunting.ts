import { done, refuse, type Outcome } from '../../kernel/refusal.ts';
import { text, type Text } from '../../kernel/text.ts';
import { mustStandStill } from '../../signalling/cbtc/onboard.ts';
import { BRAKE_SETTINGS, type Wagon } from '../../world/consist.ts';
import { reshape } from '../../world/coupling.ts';
import { hasTheWord, type ShuntingCall } from '../moves.ts';
import { ifOccupied } from '../refusals.ts';
import { planMove } from '../shunting/plan.ts';
import { named, type Handlers, type Target } from './handler.ts';

export const noMove = refuse(
  'Der er ikke planlagt en rangerbevægelse for køretøjet.',
  'No shunting movement is planned for the vehicle.',
);

/** ORS:CS.109 to ORS:CS.112 */
export const CALL_NAMES: Record<ShuntingCall, Text> = {
  forward: text('Frem', 'Ahead'),
  back: text('Tilbage', 'Back'),
  slow: text('Langsomt', 'Slowly'),
  stop: text('Stop', 'Stop'),
};

/** The shunter and the train preparer, at the vehicles. */
export const shuntingHandlers = {
  'shunt.plan': ({ track, km }, { railway, train }) => planMove(railway, train, track, km),

  'shunt.call': ({ call, byHand }, { railway: { moves, radio, now }, party, train }) => {
    const move = moves.of(train);
    if (!move) return noMove;
    const { da, en } = CALL_NAMES[call];
    if (!byHand && !radio.reach.byRadio(train, 'driver')) return done(() => radio.callInVain(party, 'driver', train));
    move.call = { is: call, at: now };
    move.begun ||= hasTheWord(move);
    radio.remark(
      party,
      [party],
      train,
      byHand ? text(`(Håndsignal: ${da})`, `(Hand signal: ${en})`) : text(`${da}.`, `${en}.`),
    );
    return undefined;
  },

  'shunt.tone': ({ on }, { railway, train }) => {
    const move = railway.moves.of(train);
    return move ? done(() => (move.tone = on)) : noMove;
  },

  'point.throw': ({ point: id, position }, { railway: { network, world, now } }) => {
    const point = named(network.points, id);
    if (point.legs.straight.section.zone?.kind !== 'shunting-area')
      return refuse(
        `Sporskifte ${id} betjenes af trafiklederen.`,
        `Point ${id} is worked by the signaller.`,
        'ORS:Def.509',
      );
    return ifOccupied(world, point) ?? done(() => world.blades.throw(point, position, now));
  },

  'wagon.connect': (_, target) => withWagons(target, undefined, (wagon) => [{ ...wagon, cutOut: false }]),

  'wagon.set-brake': ({ wagon: number, brake }, target) =>
    withWagons(target, number, (wagon) => {
      const fitted = wagon.fitted ?? wagon.brake;
      return [BRAKE_SETTINGS.indexOf(brake) >= BRAKE_SETTINGS.indexOf(fitted) ? { ...wagon, brake, fitted } : wagon];
    }),

  'wagon.detach': ({ wagon }, target) => withWagons(target, wagon, () => []),
} satisfies Partial<Handlers>;

/** Changes one wagon or all of them. The brakes must then be tested again. */
function withWagons(
  { railway, train }: Target<{ train: string }>,
  number: number | undefined,
  change: (wagon: Wagon) => Wagon[],
): Outcome {
  const { vehicle } = train;
  const { consist } = vehicle.stock;
  if (!vehicle.standsStill) return mustStandStill();
  if (consist.wagons.length < (number ?? 1))
    return refuse(`Toget har ${consist.wagons.length} vogne.`, `The train has ${consist.wagons.length} wagons.`);
  const wagons = consist.wagons.flatMap((wagon, index) =>
    (number ?? index + 1) === index + 1 ? change(wagon) : wagon,
  );
  reshape(railway.world, vehicle, { ...consist, wagons });
  train.preparation?.results.delete('brakes');
  return undefined;
}
