import { text } from '../../../kernel/text.ts';
import type { ContentOf } from '../../../operations/radio/content.ts';
import { closedAsKnownTo } from '../../../operations/tunnels.ts';
import type { Situation, Task } from '../../engine/procedure.ts';
import { tell } from '../../ors/speaking.ts';
import { crowdOf, tunnelAround } from './stranded.ts';
import type { OnTrain } from './talk.ts';

type Closed = ContentOf<'escape-route-closed'>;

/** What has been said about this train, to one party, of escape routes that cannot be used. */
export const closedRoutesToldTo = (to: 'driver' | 'train-crew', { railway, train }: OnTrain): Closed[] =>
  railway.radio
    .about(train)
    .flatMap((message) =>
      message.content.kind === 'escape-route-closed' && message.to === to && message.state !== 'aborted'
        ? message.content
        : [],
    );

export function closedRoutesKnownToStationMaster(situation: OnTrain): Closed[] {
  const structure = tunnelAround(situation);
  if (!structure) return [];
  const { exits, walkways } = closedAsKnownTo('signaller', situation.railway, structure);
  const about = { kind: 'escape-route-closed', tunnel: structure.name } as const;
  return [...[...exits].map((exit) => ({ ...about, exit })), ...[...walkways].map((track) => ({ ...about, track }))];
}

/** The first closed escape route that one party knows of and has not passed on. */
function notPassedOn(to: 'driver' | 'train-crew', situation: OnTrain): Closed | undefined {
  const known = to === 'driver' ? closedRoutesKnownToStationMaster(situation) : closedRoutesToldTo('driver', situation);
  const told = closedRoutesToldTo(to, situation);
  return known.find(
    ({ exit, track }) => !told.some((each) => (exit === undefined ? each.track === track : each.exit === exit)),
  );
}

export function passingOnClosedRoutes(
  to: 'driver' | 'train-crew',
  when: (situation: Situation) => unknown,
): Task<object> {
  const next = (situation: Situation) => {
    const closed =
      Boolean(when(situation)) && crowdOf(situation)?.hasLeftItsTube !== true && notPassedOn(to, situation);
    return closed && tell(situation, closed, to === 'driver' ? 'signaller' : 'driver', to);
  };
  return {
    label:
      to === 'driver'
        ? text(
            'Fortæl lokomotivføreren, hvilken flugtvej der ikke kan benyttes.',
            'Tell the driver which escape route cannot be used.',
          )
        : text(
            'Fortæl togpersonalet, hvilken flugtvej der ikke kan benyttes.',
            'Tell the crew which escape route cannot be used.',
          ),
    appliesWhen: next,
    fulfilledBy: (situation) => !notPassedOn(to, situation),
    next,
    missedIfPassedOver: true,
  };
}
