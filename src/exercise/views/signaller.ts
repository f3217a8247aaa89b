import type { Desk } from '../../operations/seats.ts';
import type { Exercise } from '../exercise.ts';
import { alarmsOf } from './alarms.ts';
import { announcingAt, answersAwaited } from './announcing.ts';
import { checklistsAt } from './checklist.ts';
import { indicationsOf } from './indications.ts';
import { ownAreaOverlays } from './overlays.ts';
import { passageAlarms, passageAt } from './passage.ts';
import { exchangesAt } from './radio.ts';
import { orderRecord } from './records.ts';
import { situationAt } from './situation.ts';
import { testLineStanding } from './test-line.ts';
import { awaitedIn, trackWorkAt } from './track-work/signaller.ts';
import { tunnelsAtDesk } from './tunnel-emergencies.ts';

/** All that the signaller's desk shows, apart from the radio transcript and the log, which only grow. */
export function signallerView(
  exercise: Exercise,
  guided: boolean,
  desk: Desk = 'signaller',
  indications = indicationsOf(exercise.railway),
) {
  const { railway, judge } = exercise;
  const { radio, orders, signalling } = railway;
  const passage = passageAt(railway, guided);

  const trackWork = trackWorkAt(desk, railway);
  const announcing = announcingAt('signaller', exercise);
  return {
    desk: 'signaller' as const,
    ...indications,
    overlays: [...ownAreaOverlays(railway, desk), ...indications.overlays],
    ...situationAt(desk, railway),
    trackWork,
    testLine: testLineStanding(railway),
    announcing,
    passage,
    alarms: [
      ...alarmsOf(railway, desk, awaitedIn(trackWork), answersAwaited(announcing)),
      ...passageAlarms(passage),
    ].sort((a, b) => Number(b.urgent) - Number(a.urgent)),
    exchanges: exchangesAt(desk, railway),
    tunnels: tunnelsAtDesk(railway),
    orders: orders.all.map((order) => orderRecord(railway, order, 'given')),
    /** The trains that are in another signaller's area. */
    others: Object.fromEntries(
      signalling.trains
        .map((train) => [train.number, railway.control.signallerOf(train)] as const)
        .filter(([, holder]) => holder !== desk),
    ),
    /** Where each silent train's driver last said it was. */
    positions: Object.fromEntries(
      signalling.trains.flatMap((train) => {
        const said = train.reports
          ? undefined
          : radio.about(train).findLast(({ from, content }) => from === 'driver' && 'km' in content)?.content;
        return said && 'km' in said ? [[train.number, { km: said.km, track: said.track }] as const] : [];
      }),
    ),
    /** The particulars of each train's last request for a run or a shunting movement, to answer it with. */
    requests: Object.fromEntries(
      signalling.trains.flatMap((train) => {
        const asked = radio
          .about(train)
          .findLast(
            ({ to, content: { kind } }) =>
              to === desk && (kind === 'shunt-request' || kind === 'ici-request' || kind === 'ready-to-move'),
          );
        return asked ? [[train.number, asked.heard] as const] : [];
      }),
    ),
    checklists: guided ? checklistsAt(desk, judge.casebook) : [],
  };
}
