import type { Exercise } from '../exercise.ts';
import { alarmsOf } from './alarms.ts';
import { checklistsAt } from './checklist.ts';
import { indicationsOf } from './indications.ts';
import { exchangesAt } from './radio.ts';
import { orderRecord } from './records.ts';

/** All that the signaller's desk shows, apart from the radio transcript and the log, which only grow. */
export function signallerView({ railway, judge }: Exercise, guided: boolean) {
  const { radio, orders, signalling } = railway;
  return {
    desk: 'signaller' as const,
    ...indicationsOf(railway),
    alarms: alarmsOf(railway),
    exchanges: exchangesAt('signaller', railway),
    orders: orders.all.map((order) => orderRecord(order, 'given')),
    /** Where each silent train's driver last said it was. */
    positions: Object.fromEntries(
      signalling.trains.flatMap((train) => {
        const said = train.reports
          ? undefined
          : radio.about(train).findLast(({ from, content }) => from === 'driver' && 'km' in content)?.content;
        return said && 'km' in said ? [[train.number, { km: said.km, track: said.track }] as const] : [];
      }),
    ),
    checklists: guided ? checklistsAt('signaller', judge.casebook) : [],
  };
}
