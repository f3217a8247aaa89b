import type { RuleId } from '../../../kernel/refusal.ts';
import { text, type Text } from '../../../kernel/text.ts';
import { kmh } from '../../../kernel/units.ts';
import { courseAsItLies } from '../../../operations/orders/course.ts';
import type { Mode } from '../../../signalling/cbtc/modes.ts';
import { stoppingDistance } from '../../../world/motion.ts';
import { duty, type Rule } from '../../engine/rule.ts';
import { CREEP } from './written-orders.ts';

/** The driver of this mode answers for the speed, so the service brake having to step in is a breach. */
const keepToTheSpeedOf = (id: RuleId, mode: Mode, summary: Text, tooFast: number): Rule =>
  duty(id, 'driver', {
    summary,
    onEvent: (event, train) =>
      event.kind === 'service-brake' &&
      train.mode === mode &&
      (train.drive?.speed ?? 0) > 0 &&
      text(
        `Toget kørte så hurtigt i ${mode}, at driftsbremsen greb ind.`,
        `The train ran so fast in ${mode} that the service brake stepped in.`,
      ),
    lapse: ({ train, intended }) => {
      const movesOff =
        (intended?.do === 'train.drive' && intended.speed > 0) ||
        (intended?.do === 'train.mode' && intended.mode === 'AM');
      return movesOff && train?.mode === mode && { do: 'train.drive', train: train.number, speed: tooFast };
    },
  });

export const drivingDuties = [
  keepToTheSpeedOf(
    'ORS:Def.6',
    'SM',
    text(
      'I SM kører du selv og holder dig inden for DMI’ets hastighed og kørtilladelse.',
      'In SM you drive, and keep within the speed and the authority on the DMI.',
    ),
    160,
  ),
  keepToTheSpeedOf(
    'ORS:Def.12',
    'RM25',
    text('RM25 er kørsel på sigt med højst 25 km/t.', 'RM25 is running on sight at 25 km/h at most.'),
    35,
  ),
  keepToTheSpeedOf(
    'ORS:Def.389',
    'RM40',
    text('RM40 er kørsel på sigt med højst 40 km/t.', 'RM40 is running on sight at 40 km/h at most.'),
    50,
  ),
  keepToTheSpeedOf(
    'ORS:Def.348',
    'CM',
    text(
      'I CM kører du højst 25 km/t og standser foran det holdende tog.',
      'In CM, run at 25 km/h at most and stop short of the standing train.',
    ),
    35,
  ),

  duty('ORS:Def.21', 'driver', {
    summary: text(
      'På sigt skal du kunne standse for enhver hindring og må højst køre 40 km/t.',
      'On sight you must be able to stop short of any obstacle, and may run at 40 km/h at most.',
    ),
    watches: (train, { world }) => {
      const { vehicle } = train;
      if (train.supervised) return undefined;
      if (train.mode === 'isolated' && vehicle.speed > kmh(42))
        return text('Toget kørte over 40 km/t på sigt.', 'The train exceeded 40 km/h on sight.');
      const obstacle = world.firstObstacle(world.pathAhead(vehicle, vehicle.speed * 20), vehicle);
      const tooClose =
        obstacle !== undefined &&
        obstacle - vehicle.odometer < stoppingDistance(vehicle.speed, vehicle.stock.emergencyBraking);
      return (
        !vehicle.standsStill &&
        tooClose &&
        text(
          'Toget kunne ikke standse foran et andet køretøj.',
          'The train could not have stopped short of another vehicle.',
        )
      );
    },
    lapse: ({ train, intended }) =>
      intended?.do === 'train.drive' && intended.speed > 0 && train?.mode === 'isolated' && { ...intended, speed: 55 },
  }),

  duty('ORS:Def.42', 'driver', {
    summary: text(
      'Kør aldrig forbi endepunktet uden ordren Fortsæt eller rangerlederens lov.',
      "Never pass the end of authority without the order Proceed or a shunter's permission.",
    ),
    watches: (train, { orders, world }) => {
      const course = orders.proceeding(train)?.written.course;
      return (
        course &&
        !train.supervised &&
        train.vehicle.odometer > courseAsItLies(world, train, course).end + CREEP &&
        text('Toget kørte forbi ordrens endepunkt.', "The train ran past the order's endpoint.")
      );
    },
    lapse: ({ railway, train, intended }) =>
      intended?.do === 'train.drive' &&
      intended.distance !== undefined &&
      train &&
      railway.orders.proceeding(train) && { ...intended, distance: intended.distance + 40 },
  }),

  duty('ORS:Def.320', 'driver', {
    summary: text(
      'Bekræft kun RM med en gyldig ordre Fortsæt, med trafiklederens lov eller foran et rangerområde.',
      "Confirm RM only with a valid order Proceed, with the signaller's permission, or on approaching a shunting area.",
    ),
    checks: {
      'train.mode': ({ mode }, { railway, train }) =>
        mode === 'RM25' &&
        train.mode !== 'RM40' &&
        !railway.orders.proceeding(train) &&
        text('RM blev bekræftet uden tilladelse.', 'RM was confirmed without permission.'),
    },
    lapse: ({ train }) =>
      train?.supervised &&
      !train.reports &&
      !train.emergencyBrake &&
      train.vehicle.standsStill && { do: 'train.mode', train: train.number, mode: 'RM25' },
  }),

  duty('ORS:Def.358', 'driver', {
    summary: text('Toget flyttes kun på en tilladelse til at køre.', 'Move the train only on a permission to move.'),
    watches: (train, { orders }) =>
      !train.supervised &&
      train.mode !== 'CM' &&
      !train.vehicle.standsStill &&
      (train.drive?.speed ?? 0) > 0 &&
      !orders.valid.has(train) &&
      text('Toget blev flyttet uden tilladelse til at køre.', 'The train was moved without permission.'),
    lapse: ({ railway, train }) =>
      train &&
      !train.supervised &&
      train.mode !== 'CM' &&
      !railway.orders.valid.has(train) && { do: 'train.drive', train: train.number, speed: 10, distance: 30 },
  }),
];
