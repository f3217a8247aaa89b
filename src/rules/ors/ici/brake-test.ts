import { text, type Text } from '../../../kernel/text.ts';
import { upcoming } from '../../../signalling/agenda.ts';
import type { Preparation } from '../../../signalling/preparation.ts';
import type { Train } from '../../../signalling/train.ts';
import { figuresOf, isUnderbraked, needsSlowBrakes } from '../../../world/consist.ts';
import { procedure, step, type Step } from '../../engine/procedure.ts';
import { duty } from '../../engine/rule.ts';
import { doing, drivesOn, isAbove, onMovingOff, OPTIONAL, playedBy, until } from '../acting.ts';
import { onSending, said, tell } from '../speaking.ts';
import { hasWagons, isReplaced, sheetFor, type Preparing } from './brake-sheet.ts';
import {
  consistIn,
  firstFault,
  hasLooseWagons,
  inSetting,
  isMadeUp,
  MAKE_UP_FAULTS,
  tooLittleBrake,
} from './make-up.ts';

function preparerStep(id: keyof typeof MAKE_UP_FAULTS, label: Text): Pick<Step<Preparation>, 'tasks' | 'checks'> {
  const fault = (train: Train) => MAKE_UP_FAULTS[id](consistIn(train), train.number);
  const sendsTheSheet = (preparing: Preparing) => {
    const sheet = sheetFor(preparing.train);
    return sheet && !said(preparing, 'brake-sheet') && tell(preparing, { kind: 'brake-sheet', ...sheet });
  };
  return {
    tasks: [
      until<Preparation>(label, ({ train }) => firstFault(train) === id && (fault(train) || undefined)?.remedy, {
        ...OPTIONAL,
        lapse: sendsTheSheet,
      }),
    ],
    checks: onSending('brake-sheet', (_, { train }) => (fault(train) || undefined)?.text),
  };
}

const needsG = (train: Train): boolean =>
  train.ici !== undefined && needsSlowBrakes(consistIn(train)) && consistIn(train).brake !== 'G';

export const brakeTest = procedure<Preparation>('ORS:PS.2252', {
  title: text('Bremseprøve', 'Brake test'),
  startsWhen: hasWagons,
  endsWhen: (preparing) =>
    isReplaced(preparing) ||
    (preparing.cause.results.get('brakes') === 'passed' && isMadeUp(preparing.train) && !needsG(preparing.train)),
  steps: [
    step('ORS:PS.2255', 'train-preparer', {
      summary: text(
        'Bremseprøven omfatter luftgennemgang, tæthed, bremsning og løsning. Grænser: 835 m, 2500 t, under 400 m i R. Uden for S-banen ved 120 km/t: 1200 t og under 400 m i P (bogen nævner også 600 m).',
        'The test covers air continuity, leaks, application and release. Limits: 835 m, 2500 t, under 400 m in R. Beyond the S-bane at 120 km/h: 1200 t, and under 400 m in P (the book also gives 600 m).',
      ),
      ...preparerStep(
        'ORS:PS.2255',
        text('Få togets længde og vægt inden for grænserne.', "Bring the train's length and weight within the limits."),
      ),
    }),

    step('ORS:Def.473', 'train-preparer', {
      summary: text(
        'Ved R-bremse-kørsel sørger ICI-togklargøreren for, at alle vogne, der kan stå i R, gør det.',
        'For R-braked running, the ICI train preparer ensures that every wagon with an R setting is set to it.',
      ),
      ...preparerStep('ORS:Def.473', text('Stil vogne med R-bremse i R.', 'Set the wagons that have R brakes to R.')),
    }),
    step('ORS:Def.472', 'train-preparer', {
      summary: text(
        'Ved R-bremse-kørsel sørger ICI-togklargøreren for, at højst en tredjedel af toget er P-bremsede vogne.',
        'For R-braked running, the ICI train preparer ensures that at most a third of the train is P-braked wagons.',
      ),
      ...preparerStep(
        'ORS:Def.472',
        text('For mange vogne i P: stil hele toget i P.', 'Too many wagons in P: set the whole train to P.'),
      ),
    }),
    step('ORS:Def.468', 'train-preparer', {
      summary: text(
        'ICI-togklargøreren sørger for, at G-bremsede vogne højst udgør 10 % af togets bremsevægt.',
        "The ICI train preparer ensures that G-braked wagons make up at most 10% of the train's brake weight.",
      ),
      ...preparerStep(
        'ORS:Def.468',
        text('For meget bremsevægt i G: stil hele toget i G.', 'Too much brake weight in G: set the whole train to G.'),
      ),
    }),
    step('ORS:Def.463', 'train-preparer', {
      summary: text(
        'ICI-togklargøreren må kun overdrage toget til S-baneføreren med en bremseprocent på 50 eller mere.',
        'The ICI train preparer may hand the train to the driver only with a brake percentage of 50 or more.',
      ),
      ...preparerStep('ORS:Def.463', text('Få bremseprocenten op på 50.', 'Bring the brake percentage up to 50.')),
    }),
    step('ORS:PS.2256', 'driver', {
      summary: text(
        'Et ICI-tog på over 600 m eller over 800 t skal køre med G-bremse.',
        'An ICI train longer than 600 m or heavier than 800 t must have its brakes set to G.',
      ),
      tasks: [
        doing(
          'wagon.connect',
          ({ train }) => hasLooseWagons(consistIn(train)) && !upcoming(train, 'shunt') && {},
          playedBy('train-preparer'),
        ),
        doing('ici.set-brake', ({ train }) => needsG(train) && { brake: 'G' as const }, OPTIONAL),
      ],
      checks: onMovingOff(
        (train) => needsG(train) && text('Køretøjets bremse stod ikke i G.', "The vehicle's brake was not set to G."),
      ),
      lapse: ({ train, intended }) =>
        train && intended?.do === 'ici.set-brake' && { do: 'train.drive', train: train.number, speed: 5, distance: 3 },
    }),
  ],
});

export const brakeDuties = [
  duty('ORS:Def.462', 'driver', {
    summary: text(
      'S-baneføreren må ikke sætte et ICI-tog i gang med en bremseprocent under 50.',
      'The driver must not start an ICI train with a brake percentage below 50.',
    ),
    checks: onMovingOff(
      (train, { moves }) =>
        train.ici &&
        !moves.of(train) &&
        isUnderbraked(train.vehicle.stock) &&
        tooLittleBrake(figuresOf(consistIn(train)).brakePercent),
    ),
    lapse: drivesOn((train) => isUnderbraked(train.vehicle.stock), 5, 3),
  }),
  duty('ORS:Def.469', 'driver', {
    summary: text(
      'Med G-bremsede vogne i ICI-toget køres højst 70 km/t. Skal toget videre uden for S-banen, kan op til 90 km/t tillades.',
      'With G-braked wagons in an ICI train the limit is 70 km/h. If the run continues beyond the S-bane, up to 90 km/h can be permitted.',
    ),
    watches: (train) =>
      inSetting(consistIn(train), 'G').length > 0 &&
      isAbove(train, 70) &&
      text('Toget kørte over 70 km/t med vogne i G.', 'The train exceeded 70 km/h with wagons in G.'),
    lapse: drivesOn((train) => isAbove(train, 55) && inSetting(consistIn(train), 'G').length > 0, 90),
  }),
];
