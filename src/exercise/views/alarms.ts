import { text, type Text } from '../../kernel/text.ts';
import { dangerAndPlace } from '../../operations/radio/emergency-calls.ts';
import type { Railway } from '../../operations/railway.ts';
import { WORTH_SUPERVISING } from '../../signalling/cbtc/authority.ts';
import { routesOnward } from '../../signalling/interlocking/manual-routes.ts';
import type { Train } from '../../signalling/train.ts';
import { showsEmergencyBrake } from './indications.ts';

import type { Subject } from './subject.ts';

export interface Alarm {
  readonly subject: Subject;
  readonly urgent: boolean;
  readonly text: Text;
}

/** What needs the signaller's attention now, the urgent first. An alarm goes when its cause does. */
export function alarmsOf(railway: Railway): Alarm[] {
  const { signalling, network, world } = railway;
  const alarm = (kind: Subject['kind'], id: string, urgent: boolean, words: Text): Alarm => ({
    subject: { kind, id },
    urgent,
    text: words,
  });
  return [
    ...railway.radio.emergencies
      .map((call) => {
        const { da, en } = dangerAndPlace(call);
        return alarm('train', call.train.number, true, text(`Nødopkald: ${da}`, `Emergency call: ${en}`));
      })
      .filter(({ text: { en } }, index, all) => all.findIndex((other) => other.text.en === en) === index),
    ...signalling.trains.flatMap((train) =>
      trainAlarms(railway, train).map(([urgent, da, en]) =>
        alarm('train', train.number, urgent, text(`Tog ${train.number}: ${da}`, `Train ${train.number}: ${en}`)),
      ),
    ),
    ...[...network.points.values()]
      .filter((point) => signalling.interlocking.points.faulty(point))
      .map(({ id }) =>
        alarm('point', id, true, text(`Sporskifte ${id}: manglende kontrol`, `Point ${id}: no detection`)),
      ),
    ...[...world.miscounting].map(({ id }) =>
      alarm('section', id, true, text(`Afsnit ${id}: uventet besat`, `Section ${id}: unexpectedly occupied`)),
    ),
    ...[...world.faultyCrossings].map(({ id, track }) =>
      alarm(
        'crossing',
        id,
        false,
        text(`Personaleovergang ${id}, spor ${track}: fejl`, `Staff crossing ${id}, track ${track}: faulty`),
      ),
    ),
  ].sort((a, b) => Number(b.urgent) - Number(a.urgent));
}

function trainAlarms(railway: Railway, train: Train): [urgent: boolean, da: string, en: string][] {
  const alarms: [boolean, string, string][] = [];
  if (train.reports && train.emergencyBrake?.cause === 'overrun')
    alarms.push([true, 'har passeret sit endepunkt', 'has passed its end of authority']);
  else if (showsEmergencyBrake(railway, train)) alarms.push([true, 'nødbremset', 'emergency brake applied']);
  if (!train.reports) alarms.push([true, 'ingen dataforbindelse', 'no data link']);
  if (train.failed) alarms.push([false, 'markeret som fejlramt', 'marked as failed']);
  if (train.stopOrder) alarms.push([false, 'har stopordre', 'has a stop order']);
  if (train.working?.lost) alarms.push([false, 'ingen køreplan', 'no timetable']);
  if (!train.automatic)
    alarms.push([false, 'automatisk ruteindstilling er slået fra', 'automatic route setting is off']);

  // A lock or block that the signaller has forgotten shows itself by the train that it holds up.
  const waits =
    train.reports && train.vehicle.standsStill && train.room <= WORTH_SUPERVISING && train.callAt === undefined;
  const hops =
    waits && train.working && railway.now >= train.working.dueAway ? train.working.waysOn(routesOnward(train)) : [];
  const refusals = hops.map(({ route }) => railway.signalling.interlocking.conflict(route, train));
  const [first] = refusals;
  if (first && refusals.every((refusal) => refusal?.rule === 'ORS:Def.136' || refusal?.rule === 'ORS:Def.251'))
    alarms.push([false, `venter på rute. ${first.reason.da}`, `waits for a route. ${first.reason.en}`]);
  else if (train.vehicle.standsStill && train.authority?.limit === 'block')
    alarms.push([false, 'holder foran et spærret afsnit', 'stands at a blocked section']);
  return alarms;
}
