import { text } from '../../../kernel/text.ts';
import type { Station } from '../../../network/network.ts';
import { kmOf } from '../../../network/place.ts';
import { stationCalled } from '../../../operations/orders/course.ts';
import { ROLE_NAMES, type DeskRole } from '../../../operations/seats.ts';
import { kmOfStation } from '../../../operations/test-line/programme.ts';
import type { TestLine } from '../../../operations/test-line/test-line.ts';
import { isCritical } from '../../../operations/test-line/troubles.ts';
import type { Train } from '../../../signalling/train.ts';
import { matter, step, type Next } from '../../engine/procedure.ts';
import type { Breaches } from '../../engine/rule.ts';
import { OPTIONAL, until } from '../../ors/acting.ts';
import { demandingAHalt, HALTED, isAnswered, unmended } from './halting.ts';
import { overseeing } from './overseeing.ts';
import { COORDINATOR, isFieldWork, onceWhen, onWords, ordering, PROMPTLY, say, type Testing } from './testing.ts';

const ID = 'SSB-118-2021:3.3';

/** The signaller always, and the station master for a run that begins or ends beyond the border. */
function notAgreedWith({ runs, site }: TestLine, train: Train, to: Station): DeskRole[] {
  const isBeyond = Math.max(kmOf(train.vehicle.front), kmOfStation(to)) > site.border.before.km;
  const parties = isBeyond ? (['signaller', 'station-master'] as const) : (['signaller'] as const);
  return parties.filter((role) => !runs.isAgreed(train, role, to));
}

const isHaltDue = (line: TestLine): boolean =>
  line.alarms.some((alarm) => isCritical(alarm) && alarm.kind !== 'incident' && !isAnswered(line, alarm));

function coordinating({ cause: line }: Testing): Next {
  const { next } = line.runs;
  const isHeld = line.isPossessed || line.isHalted || line.hasHeard('test-trains-still') || unmended(line).length > 0;
  if (!next || isHeld) return undefined;
  const [party] = notAgreedWith(line, next.train, next.to);
  const kind = party ? 'test-run-plan' : 'test-run-go';
  return say(line, COORDINATOR, party ?? 'driver', { kind, to: next.to.name }, next.train);
}

/** Bolts that were put on for a failed train come off first, and what was taken away during the halt goes back. */
function resuming({ cause: line }: Testing): Next {
  const { measures, needed, work, runs } = line;
  if (!line.isHalted || runs.areOver || unmended(line).length > 0) return undefined;
  const bolt = measures.find((each) => each.kind === 'bolt' && !needed.includes(each) && work.isOrdered(each));
  if (bolt) return ordering(bolt, false);
  const missing = needed.find((each) => isFieldWork(each) && !work.isOrdered(each));
  if (missing) return ordering(missing, true);
  return work.underWay.size === 0 && say(line, COORDINATOR, 'signaller', { kind: 'test-resume' });
}

function beginning(line: TestLine, name: string, train: Train | undefined): Breaches {
  const to = stationCalled(line.railway.network, name);
  if (!train || !to || line.runs.of(train)?.to === to) return undefined;
  return [
    line.isHalted && HALTED,
    ...unmended(line),
    ...notAgreedWith(line, train, to).map((role) =>
      text(
        `Kørslen var ikke koordineret med: ${ROLE_NAMES[role].da}.`,
        `The run had not been agreed with: ${ROLE_NAMES[role].en}.`,
      ),
    ),
  ];
}

export const running = matter<TestLine>(ID, {
  title: text('Under prøvekørslerne', 'During the test runs'),
  ...onceWhen((line) => line.isOpen),
  endsWhen: ({ cause: line }) => !line.isOpen,
  steps: [
    step(ID, COORDINATOR, {
      summary: text(
        'Koordinatoren afstemmer hver kørsel på forhånd og kræver straks stop ved sikkerhedskritiske fejl. Der køres igen, når fejlen er rettet eller materiellet fjernet, og koordinatoren finder det sikkert.',
        'The coordinator clears each run beforehand and demands an immediate stop on safety-critical faults. Running resumes once the fault is fixed or the stock removed, and the coordinator judges it safe.',
      ),
      tasks: [
        until(
          text('Forlang prøvetogene standset.', 'Demand that the test trains be stopped.'),
          ({ cause: line }) => isHaltDue(line) && demandingAHalt(line),
          PROMPTLY,
        ),
        until(text('Genoptag prøvekørslen.', 'Resume the test running.'), resuming, OPTIONAL),
        until(
          text('Koordiner næste kørsel, og sæt den i gang.', 'Agree the next run, and begin it.'),
          coordinating,
          OPTIONAL,
        ),
      ],
      checks: onWords({
        'test-run-go': (line, { to }, train) => beginning(line, to, train),
        'test-resume': unmended,
      }),
      lapse: ({ intended }) =>
        intended?.do === 'radio.advise' &&
        intended.message.kind === 'test-run-plan' && {
          do: intended.do,
          train: intended.train,
          message: { kind: 'test-run-go', to: intended.message.to },
        },
    }),
    ...overseeing,
  ],
});
