import { text, type Text } from '../../../kernel/text.ts';
import type { Structure } from '../../../network/structures.ts';
import type { CommandOf } from '../../../operations/commands/command.ts';
import type { Railway } from '../../../operations/railway.ts';
import { reportOn, reportsOn, siteOf } from '../../../operations/tunnel-reports.ts';
import { structureNamed, tunnelsOf } from '../../../operations/tunnels.ts';
import type { Train } from '../../../signalling/train.ts';
import { kindOf } from '../../../world/train-kind.ts';
import type { Vehicle } from '../../../world/vehicle.ts';
import { extentOf, structureAround } from '../../../world/ways-out.ts';
import { matter, procedure, step } from '../../engine/procedure.ts';
import { NO_RULE, practice } from '../../engine/uncited.ts';
import { doing } from '../../ors/acting.ts';
import { onSending } from '../../ors/speaking.ts';
import { cited, clauseOn, type Line } from './citing.ts';
import { isRoughly } from './informing.ts';
import { isHindered, onOpening } from './protecting.ts';
import { unplannedStop } from './stopped.ts';
import { heardAnywhere, type OnTrain } from './talk.ts';

/** The structure that an alarm for this train is about. */
export const sceneOf = ({ railway, train }: OnTrain): Structure | undefined =>
  railway.world.tunnels.troubles.get(train.vehicle)?.[0]?.structure ?? siteOf(railway, train.vehicle);

function callsForAnAlarm({ railway, train }: OnTrain): boolean {
  const { reach } = railway.radio;
  const isSilent = reach.isCutOff(train) && reach.unanswered.get(train)?.by !== 'driver';
  if (isSilent && unplannedStop(train, railway) && siteOf(railway, train.vehicle)?.kind === 'tunnel') return true;
  return (
    railway.world.tunnels.troubles.has(train.vehicle) &&
    reportsOn(railway, train).some(({ trouble }) => trouble === 'fire')
  );
}

function howFarInside({ railway, train }: OnTrain): NonNullable<CommandOf<'tunnel.alarm'>['inside']> {
  const { from, to } = extentOf(train.vehicle);
  const tunnel = structureAround(railway.network, train.vehicle);
  if (tunnel?.kind !== 'tunnel') return 'not';
  return tunnel.stretches.some((stretch) => stretch.from <= from && stretch.to >= to) ? 'wholly' : 'partly';
}

/** The alarm by the book, from what the station master has been told and can see. */
function alarmFor(line: Line, situation: OnTrain): Omit<CommandOf<'tunnel.alarm'>, 'do' | 'train'> {
  const { railway, train } = situation;
  const scene = sceneOf(situation);
  const via = scene ? railway.world.tunnels.of(scene).alarmSystem : '112';
  const isFreight = kindOf(train.vehicle.stock.consist) === 'freight';
  return {
    via,
    persons: reportOn(railway, train)?.persons,
    ...(line === 'oeresund' && { inside: howFarInside(situation) }),
    ...(line === 'storebaelt' && isFreight && { wagonList: true }),
  };
}

function isAlarmed(line: Line, situation: OnTrain): boolean {
  const { railway, train } = situation;
  const { via, wagonList } = alarmFor(line, situation);
  const alarms = railway.done(train, 'tunnel.alarm', 0).filter(({ command }) => command.via === via);
  if (via === '112' && railway.services.callouts.some((each) => each.train === train && each.calledBy.has('signaller')))
    return true;
  return alarms.some(({ command }) => !wagonList || command.wagonList);
}

function leftOut(line: Line, { persons, inside }: CommandOf<'tunnel.alarm'>, situation: OnTrain): (Text | false)[] {
  const due = alarmFor(line, situation);
  // A moving train may have left the tunnel, or entered it, while the form was filled in.
  const isPlaced = situation.train.vehicle.standsStill
    ? inside !== undefined && (inside === 'not') === (due.inside === 'not')
    : true;
  return [
    due.persons !== undefined &&
      !isRoughly(persons, due.persons) &&
      text(
        'Alarmen oplyste ikke, omtrent hvor mange der er i toget.',
        'The alarm did not say roughly how many are aboard.',
      ),
    line === 'oeresund' &&
      !isPlaced &&
      text(
        'Alarmen oplyste ikke, om toget holder i en tunnel.',
        'The alarm did not say whether the train stands in a tunnel.',
      ),
  ];
}

export const alerting = (line: Line) =>
  procedure<Vehicle>(clauseOn(line, ['SIN-L:1.5/5.1', 'SIN-L:11.3/5.1', NO_RULE]), {
    title: text('Alarmering', 'Raising the alarm'),
    startsWhen: (train, railway) => callsForAnAlarm({ railway, train }) && train.vehicle,
    endsWhen: (situation) => isAlarmed(line, situation),
    steps: [
      cited(line, ['SIN-L:1.5/5.1#1', 'SIN-L:11.3/5.1#1', NO_RULE], 'signaller', {
        summary: {
          storebaelt: text(
            'Alarmer med »Uheld Bane«. Send et godstogs vognliste med.',
            'Raise the alarm with “Uheld Bane”. Send a freight train’s wagon list with it.',
          ),
          oeresund: text(
            'Alarmer via COMBAS-Ø for Øresundstunnelen, og ellers via 1-1-2.',
            'Raise the alarm through COMBAS-Ø for the Øresund tunnel, and otherwise through 1-1-2.',
          ),
          ringsted: text('Alarmer via 1-1-2.', 'Raise the alarm through 1-1-2.'),
        }[line],
        tasks: [
          doing('tunnel.alarm', (situation) => !isAlarmed(line, situation) && alarmFor(line, situation), {
            within: 180_000,
          }),
        ],
      }),
      cited(line, ['SIN-L:1.5/1#2', 'SIN-L:11.3/1#2', NO_RULE], 'signaller', {
        summary: text(
          'Giv antallet af personer videre med alarmen, og på Øresundsbanen også, om toget holder i en tunnel.',
          'Pass the number of people on with the alarm, and on the Øresund line whether the train stands in a tunnel too.',
        ),
        checks: { 'tunnel.alarm': (command, target) => leftOut(line, command, target) },
        lapse: ({ intended }) => intended?.do === 'tunnel.alarm' && { ...intended, persons: undefined },
      }),
    ],
  });

/** The alarm box of COMBAS-Ø rings at TC. */
export const stoppingTheRoad = matter<Structure>(NO_RULE, {
  title: text('Alarm: vejtrafikken skal standses', 'Alarm: the road traffic must be stopped'),
  arises: ({ network, world }) =>
    tunnelsOf(network).filter((tunnel) => world.tunnels.of(tunnel).road?.traffic === 'alarmed'),
  about: () => ({}),
  endsWhen: ({ railway, cause }) => railway.world.tunnels.of(cause).road?.traffic === 'stopped',
  steps: [
    practice('tunnel-control', {
      summary: text(
        'Kvitter for alarmen, og stands vejtrafikken.',
        'Acknowledge the alarm, and stop the road traffic.',
      ),
      tasks: [
        doing(
          'tunnel.stop-road',
          ({ railway, cause }) => railway.world.tunnels.of(cause).road?.traffic !== 'stopped' && { tunnel: cause.name },
        ),
      ],
    }),
  ],
});

/** The alarm that has brought the police to a structure, while its train is still there and they have agreed to nothing. */
export function policeHaveYetToAgree(railway: Railway, structure: Structure): Train | undefined {
  const { signalling, tunnels } = railway;
  return tunnels.alarms
    .filter(({ at }) => !heardAnywhere(railway, 'police-agrees', at))
    .flatMap(({ command }) => signalling.train(command.train) ?? [])
    .find(({ vehicle }) => vehicle.standsStill && siteOf(railway, vehicle) === structure);
}

const WITHOUT_THE_POLICE = text(
  'Kørslen var ikke aftalt med politiets indsatsleder.',
  "The movement had not been agreed with the police's incident commander.",
);

export const agreeingWithThePolice = step<object, Train | undefined>('SIN-L:11.3/7', 'signaller', {
  summary: text(
    'Aftal al kørsel ind i og ud af en tunnel, hvor der er slået alarm, med politiets indsatsleder.',
    "Agree every movement into or out of a tunnel where the alarm has been raised with the police's incident commander.",
  ),
  checks: {
    ...onOpening((structure, railway) => policeHaveYetToAgree(railway, structure) && WITHOUT_THE_POLICE),
    'line.admit': ({ structure: name }, { railway, train }) => {
      const structure = structureNamed(railway.network, name);
      return structure && (policeHaveYetToAgree(railway, structure) ?? train) !== train && WITHOUT_THE_POLICE;
    },
    ...onSending('resume', (_, { railway, train }) => {
      const structure = siteOf(railway, train.vehicle);
      return structure && policeHaveYetToAgree(railway, structure) && WITHOUT_THE_POLICE;
    }),
  },
  lapse: ({ railway }) => {
    const tunnel = tunnelsOf(railway.network).find(
      (each) => policeHaveYetToAgree(railway, each) && isHindered(railway, each),
    );
    return tunnel && { do: 'line.block', structure: tunnel.name, on: false };
  },
});
