import { text, type Text } from '../../../kernel/text.ts';
import type { Command } from '../../../operations/commands/command.ts';
import type { Target } from '../../../operations/commands/handler.ts';
import { memory } from '../../../operations/memory.ts';
import type { StationWay } from '../../../operations/neighbour-station.ts';
import type { Railway } from '../../../operations/railway.ts';
import { kmOfStation } from '../../../operations/test-line/programme.ts';
import { isUnderWay, type TestRun } from '../../../operations/test-line/runs.ts';
import { canBeSignalled, hasDrawnUp, wayToTheBorder } from '../../../operations/test-line/site.ts';
import type { TestLine } from '../../../operations/test-line/test-line.ts';
import { routesBeyond } from '../../../signalling/interlocking/routes.ts';
import type { Train } from '../../../signalling/train.ts';
import { procedure, step, type Situation } from '../../engine/procedure.ts';
import type { Breaches } from '../../engine/rule.ts';
import { OPTIONAL, until } from '../../ors/acting.ts';
import { tell } from '../../ors/speaking.ts';
import { HALTED } from './halting.ts';
import { onWords, say } from './testing.ts';

const ID = 'SSB-118-2021:4.1';

/** The conditions for letting a train be sent towards the border that are not met, in the SSB's order. */
function againstDeparture(line: TestLine, train: Train | undefined): Text[] {
  const { signalling, orders } = line.railway;
  const first = routesBeyond(line.site.border).flatMap(({ edges }) => edges);
  const mayEnter = (other: Train) =>
    line.runs.mayDepart.has(other) ||
    [...other.path, ...(orders.proceeding(other)?.given.course?.path ?? [])].some(
      ({ edge, endsAt }) => endsAt > other.vehicle.odometer && first.includes(edge),
    );
  return [
    ...(line.isOpen
      ? []
      : [
          text(
            'Koordinatoren har ikke meldt forholdene i orden.',
            'The coordinator has not confirmed that all is in order.',
          ),
        ]),
    ...(line.isHalted ? [HALTED] : []),
    ...(first.some(({ section }) => signalling.detection.showsOccupied(section))
      ? [text('Første afsnit efter systemgrænsen er ikke frit.', 'The first section beyond the border is not clear.')]
      : []),
    ...signalling.trains
      .filter((other) => other !== train && mayEnter(other))
      .map(({ number }) =>
        text(
          `Tog ${number} må køre i første afsnit efter systemgrænsen.`,
          `Train ${number} may run in the first section beyond the border.`,
        ),
      ),
  ];
}

/** The rule does not ask for it, but the two would meet on the single line. */
const isOneComing = ({ runs, site }: TestLine, { number }: Train): boolean =>
  runs.all.some((run) => run.number !== number && isUnderWay(run) && kmOfStation(run.to) > site.border.before.km);

const isAllowedFrom = ({ runs, site }: TestLine, signal: string): boolean =>
  // The permission may have come before the driver changed ends.
  [...runs.mayDepart].some((train) =>
    site.exits.some(({ id, before }) => id === signal && before.track === train.vehicle.head.edge.track),
  );

function clearing({ railway: { testLine: line } }: Target<object>, signal: string): Breaches {
  return (
    line?.holder === 'signaller' &&
    line.site.exits.some(({ id }) => id === signal) &&
    !isAllowedFrom(line, signal) &&
    text(
      'U-signalet blev stillet, uden at trafiklederen havde sikret vejen til første stopmærke.',
      'The exit signal was cleared without the signaller having secured the way to the first stop marker.',
    )
  );
}

/** The way out for a train that has neither a signal nor a permission yet. */
function wayWanted({ railway, train, cause }: Situation<Departure>): StationWay | undefined {
  const way = wayToTheBorder(cause.line.site, train);
  const isSet =
    way &&
    (railway.signalling.interlocking.waiting.has(way.route) || train.path.some(({ route }) => route === way.route));
  return !isSet && !railway.orders.proceeding(train) && cause.line.runs.mayDepart.has(train) ? way : undefined;
}

const signalFor = ({ from, to }: StationWay): Command => ({ do: 'route.set', from: from.id, to });

interface Departure {
  readonly line: TestLine;
}

const departures = memory<TestRun, Departure>();

function departureOf(train: Train, railway: Railway): Departure | undefined {
  const line = railway.testLine;
  const run = line?.runs.of(train);
  if (!line || !run || !wayToTheBorder(line.site, train)) return undefined;
  if (!departures(railway).has(run)) departures(railway).set(run, { line });
  return departures(railway).get(run);
}

export const departing = procedure<Departure>(ID, {
  title: text('Afgang fra Næstved mod systemgrænsen', 'Leaving Næstved for the border'),
  startsWhen: departureOf,
  endsWhen: ({ train, cause: { line } }) => !line.isOpen || !line.runs.of(train) || !wayToTheBorder(line.site, train),
  steps: [
    step(ID, 'signaller', {
      summary: text(
        'Trafiklederen har sikkerhedsansvaret og tillader først afgang mod systemgrænsen efter koordinatorens klarmelding, når første afsnit er frit og ikke givet til andre. Fejl meldes straks til koordinatoren, og en driftsinstruks forbi et mærke kræver samråd.',
        "The signaller answers for safety and allows departure towards the border only after the coordinator's ready report, with the first section clear and unclaimed. Faults go to the coordinator at once, who is consulted before an instruction past a marker.",
      ),
      tasks: [
        until(
          text('Tillad stationsbestyreren at give toget afgang.', 'Allow the station master to let the train out.'),
          ({ train, cause: { line } }) =>
            !line.runs.mayDepart.has(train) &&
            againstDeparture(line, train).length === 0 &&
            !isOneComing(line, train) &&
            say(line, 'signaller', 'station-master', { kind: 'test-may-depart' }, train),
          OPTIONAL,
        ),
      ],
      checks: onWords({
        'test-may-depart': (line, _, train) =>
          !(train && line.runs.mayDepart.has(train)) && againstDeparture(line, train),
      }),
      lapse: ({ railway: { testLine: line } }) => {
        const train = line?.runs.trains.find(
          (each) =>
            wayToTheBorder(line.site, each) &&
            !line.runs.mayDepart.has(each) &&
            againstDeparture(line, each).length > 0,
        );
        return line && train && say(line, 'signaller', 'station-master', { kind: 'test-may-depart' }, train);
      },
    }),
    step('SSB-118-2021:2.3.1', 'station-master', {
      summary: text(
        '"Kør" i Næstveds U-signal betyder fri bane til første ETCS-stopmærke. Stationsbestyreren viser det derfor kun med trafiklederens tilladelse.',
        '"Kør" at Næstved\'s exit signal means clear to the first ETCS stop marker, so the station master shows it only with the signaller\'s permission.',
      ),
      tasks: [
        until(
          text('Stil U-signalet.', 'Clear the exit signal.'),
          (departure) => {
            const way = wayWanted(departure);
            return way && canBeSignalled(departure.railway, way) && signalFor(way);
          },
          OPTIONAL,
        ),
      ],
      checks: {
        'route.set': ({ from }, target) => clearing(target, from),
        'signal.automatic': ({ marker, on }, target) => on && clearing(target, marker),
      },
      lapse: ({ railway: { testLine: line } }) => {
        const train = line?.runs.trains.find((each) => line.runs.of(each) && !line.runs.mayDepart.has(each));
        const way = line && train && wayToTheBorder(line.site, train);
        return way && signalFor(way);
      },
    }),
    step('SSB-118-2021:2.7', 'station-master', {
      summary: text(
        'Kun når Næstved ikke kan give signal mod systemgrænsen, må stationsbestyreren lade toget udrangere.',
        'Only when Næstved cannot clear a signal towards the border may the station master let the train shunt out.',
      ),
      tasks: [
        until(
          text('Giv toget tilladelse til udrangering.', 'Let the train shunt out.'),
          (departure) => {
            const way = wayWanted(departure);
            return (
              way &&
              !canBeSignalled(departure.railway, way) &&
              hasDrawnUp(departure.train) &&
              tell(departure, { kind: 'test-shunt-out' })
            );
          },
          OPTIONAL,
        ),
      ],
      checks: onWords({
        'test-shunt-out': (line, _, train) => {
          const way = train && wayToTheBorder(line.site, train);
          return (
            way && [
              canBeSignalled(line.railway, way) &&
                text(
                  'Toget blev udrangeret, skønt der kunne gives signal.',
                  'The train was shunted out although the signal could be cleared.',
                ),
              !line.runs.mayDepart.has(train) &&
                text(
                  'Toget blev udrangeret uden trafiklederens tilladelse.',
                  "The train was shunted out without the signaller's permission.",
                ),
            ]
          );
        },
      }),
      lapse: ({ railway: { testLine: line } }) => {
        const train = line?.runs.trains.find(
          (each) => line.runs.of(each) && !line.runs.mayDepart.has(each) && wayToTheBorder(line.site, each),
        );
        return train && { do: 'radio.advise', train: train.number, message: { kind: 'test-shunt-out' } };
      },
    }),
  ],
});
