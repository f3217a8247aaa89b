import { text, type Text } from '../../../kernel/text.ts';
import { kmOf } from '../../../network/place.ts';
import { stationCalled } from '../../../operations/orders/course.ts';
import { isCrossingBetween, type Measure, type MeasureKind } from '../../../operations/test-line/measures.ts';
import { isApproved, kmOfStation } from '../../../operations/test-line/programme.ts';
import { PARTICIPANTS, type TestLine } from '../../../operations/test-line/test-line.ts';
import { failuresOn, hasDeadEtcs, isCritical } from '../../../operations/test-line/troubles.ts';
import type { Train } from '../../../signalling/train.ts';
import { matter, step } from '../../engine/procedure.ts';
import { practice } from '../../engine/uncited.ts';
import { OPTIONAL, until } from '../../ors/acting.ts';
import {
  COORDINATOR,
  isFieldWork,
  onceWhen,
  onMeasure,
  onWords,
  ordering,
  passingOn,
  say,
  untold,
  type TestTask,
} from './testing.ts';

const ID = 'SSB-118-2021:3.2';

const LACKS: Record<MeasureKind, (id: string) => Text> = {
  interlocking: () => text('Sikringsanlæggene er ikke omkoblet.', 'The interlockings are not switched over.'),
  bolt: (id) =>
    text(`Sporskifte ${id} er ikke aflåst som i testprogrammet.`, `Point ${id} is not bolted as the programme says.`),
  restriction: (id) =>
    text(`Nedsættelse ${id} er ikke overført til ERTMS.`, `Restriction ${id} is not entered in ERTMS.`),
  'platform-crossing': (id) =>
    text(
      `Perronovergang ${id} er hverken bevogtet eller afspærret.`,
      `Platform crossing ${id} is neither guarded nor closed.`,
    ),
  'level-crossing': (id) =>
    text(`Overkørsel ${id} er ikke spærret for vejtrafik.`, `Level crossing ${id} is not barred to the road.`),
};

const lacking = ({ work }: TestLine, measures: readonly Measure[]): Text[] =>
  measures.filter((measure) => !work.holds(measure)).map(({ kind, subject = '' }) => LACKS[kind](subject));

const isOfTheInterlocking = ({ kind }: Measure): boolean => kind === 'interlocking' || kind === 'bolt';

const isPlatformCrossing = ({ kind }: Measure): boolean => kind === 'platform-crossing';

/** The coordinator cannot look into a cab, and so may go by what the test manager has said (SSB-118-2021:3.1). */
const unfitTrains = ({ trainsAreFit, runs }: TestLine): Text[] =>
  (trainsAreFit ? [] : runs.trains.filter(hasDeadEtcs)).map(({ number }) =>
    text(`ETCS-anlægget i tog ${number} virker ikke.`, `The ETCS in train ${number} does not work.`),
  );

/** Those of the conditions that are about the railway, and are not met. */
const unmet = (line: TestLine): Text[] => [
  ...(isApproved(line.programme)
    ? []
    : [text('Testprogrammet er ikke godkendt.', 'The test programme is not approved.')]),
  ...lacking(line, line.needed),
  ...unfitTrains(line),
  ...failuresOn(line.railway, line.site)
    .filter(isCritical)
    .map(({ element = '' }) =>
      text(`Fejlen ved ${element} er ikke rettet.`, `The fault at ${element} is not put right.`),
    ),
];

/** A run may go beyond what the programme foresaw. */
function crossingsBefore(line: TestLine, train: Train | undefined, to: string): Measure[] {
  const station = stationCalled(line.railway.network, to);
  if (!train || !station) return [];
  return line.measures.filter((measure) => isCrossingBetween(measure, kmOf(train.vehicle.front), kmOfStation(station)));
}

const mayBegin = (line: TestLine): boolean => line.hasHeard('line-taken-over');
const isInOrder = (line: TestLine): boolean => line.trainsAreFit === true && unmet(line).length === 0;

const taking = (kind: MeasureKind, label: Text, more: Partial<TestTask> = {}): TestTask =>
  until(
    label,
    ({ cause: line }) =>
      mayBegin(line) &&
      ordering(
        line.needed.find((measure) => measure.kind === kind && !line.work.isOrdered(measure)),
        true,
      ),
    { ...OPTIONAL, ...more },
  );

/** Taking away what the runs rest on, while trains may run. */
const undoing = (which: (measure: Measure) => boolean) =>
  onMeasure(
    (line, measure, on) =>
      !on &&
      line.isOpen &&
      !line.isHalted &&
      !line.isPossessed &&
      which(measure) &&
      line.needed.includes(measure) &&
      text('En foranstaltning blev fjernet under prøvekørslen.', 'A measure was taken away during the test running.'),
  );

/** The lapse of forgetting one kind of measure, and confirming all the same. */
const forgetting = (kind: MeasureKind): Partial<TestTask> => ({
  lapse: ({ cause: line }) => {
    const untoldRole = PARTICIPANTS.find((role) => !line.hasHeard('test-terms', role));
    return (
      line.needed.every((measure) => measure.kind === kind || line.work.holds(measure)) &&
      say(line, COORDINATOR, untoldRole ?? 'signaller', { kind: untoldRole ? 'test-terms' : 'test-ready' })
    );
  },
});

export const preparing = matter<TestLine>(ID, {
  title: text('Forud for prøvekørslerne', 'Before the test runs'),
  ...onceWhen((line) => mayBegin(line) && !line.programme.prepared),
  endsWhen: ({ cause: line }) => line.hasHeard('test-ready') || line.hasHeard('test-ended'),
  steps: [
    step('SSB-118-2021:3.1', COORDINATOR, {
      summary: text(
        'Prøvekørselskoordinatoren løser sine opgaver ved at spørge de øvrige deltagere efter behov.',
        'The test coordinator does the job by gathering information from the other participants as needed.',
      ),
      allows: true,
      tasks: [passingOn('test-trains-query', [COORDINATOR, 'test-manager'], (line) => line.trainsAreFit === undefined)],
    }),
    practice('test-manager', {
      summary: text('Prøvetogslederen svarer for togene.', 'The test manager answers for the trains.'),
      tasks: [
        until(
          text('Meld, om ETCS virker i alle prøvetog.', 'Say whether the ETCS works in every test train.'),
          ({ cause: line }) => {
            const works = !line.runs.trains.some(hasDeadEtcs);
            return (
              line.hasHeard('test-trains-query') &&
              line.trainsAreFit !== works &&
              say(line, 'test-manager', COORDINATOR, { kind: 'test-trains-state', works })
            );
          },
        ),
      ],
    }),
    step(ID, COORDINATOR, {
      summary: text(
        'Før start bekræfter koordinatoren over for trafiklederen: godkendt testprogram, omkoblede anlæg, aflåste sporskifter, spærrede overkørsler, sikrede perronovergange, driftsklart ETCS og ERTMS, indlagte hastighedsnedsættelser og orienteret personale.',
        'Before starting, the coordinator confirms to the signaller: programme approved, interlockings switched over, points clamped, level crossings closed, platform crossings secured, ETCS and ERTMS ready, speed restrictions entered and staff informed.',
      ),
      tasks: [
        taking('interlocking', text('Få sikringsanlæggene omkoblet.', 'Have the interlockings switched over.')),
        taking('bolt', text('Få testprogrammets sporskifter aflåst.', "Have the programme's points bolted.")),
        taking('restriction', text('Få nedsættelserne overført til ERTMS.', 'Have the restrictions entered in ERTMS.')),
        taking(
          'level-crossing',
          text('Få overkørslerne spærret for vejtrafik.', 'Have the level crossings barred to the road.'),
          forgetting('level-crossing'),
        ),
        ...PARTICIPANTS.map((role) => passingOn('test-terms', [COORDINATOR, role], isInOrder, OPTIONAL)),
        passingOn(
          'test-ready',
          [COORDINATOR, 'signaller'],
          (line) => isInOrder(line) && untold(line, 'test-terms').length === 0,
          OPTIONAL,
        ),
      ],
      checks: {
        ...undoing((measure) => !isPlatformCrossing(measure)),
        ...onWords({
          'test-ready': (line) => [...unmet(line), ...untold(line, 'test-terms')],
          // A measure may be taken away during a halt, but must be back before the trains go on.
          'test-resume': (line) => line.isOpen && lacking(line, line.needed.filter(isFieldWork)),
          'test-run-go': (line, { to }, train) =>
            line.isOpen
              ? lacking(line, [...line.needed.filter(isOfTheInterlocking), ...crossingsBefore(line, train, to)])
              : text(
                  'En kørsel blev sat i gang, uden at forholdene var meldt i orden.',
                  'A run was begun without everything having been confirmed in order.',
                ),
        }),
      },
    }),
    step('SSB-118-2021:2.8', COORDINATOR, {
      summary: text(
        'Varslingsanlæg virker ikke nødvendigvis for prøvetog, så stederne skal være afspærret eller bevogtet før første kørsel.',
        'Warning systems cannot be relied on for test trains, so those places must be closed off or guarded before the first run.',
      ),
      tasks: [
        taking(
          'platform-crossing',
          text('Få perronovergangene bevogtet.', 'Have the platform crossings guarded.'),
          forgetting('platform-crossing'),
        ),
      ],
      checks: {
        ...undoing(isPlatformCrossing),
        ...onWords({ 'test-ready': (line) => lacking(line, line.needed.filter(isPlatformCrossing)) }),
      },
    }),
  ],
});
