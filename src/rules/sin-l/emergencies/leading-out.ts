import { text } from '../../../kernel/text.ts';
import { opposite, type Direction } from '../../../network/network.ts';
import { fetcherFor, hasCrew, permissionFor, siteOf, troubleKnownTo } from '../../../operations/tunnel-reports.ts';
import { wayOut, type Refuge } from '../../../world/ways-out.ts';
import type { Situation, Step } from '../../engine/procedure.ts';
import type { Rule } from '../../engine/rule.ts';
import { NO_RULE } from '../../engine/uncited.ts';
import { doing, URGENTLY } from '../../ors/acting.ts';
import { cited, NOWHERE, type Clauses, type Line } from './citing.ts';
import { closedRoutesToldTo } from './closed-routes.ts';
import { crowdOf, howOf, placeOfLeaving, refugeOf, type How } from './stranded.ts';
import { heard, intercom, type OnTrain } from './talk.ts';

/** The crew's part is the driver's on a train that has none. */
export const BY_THE_LEADER = { role: ({ train }: Situation) => (hasCrew(train) ? 'train-crew' : 'driver') } as const;

/** SIN-L:6.2/6.1: a burning train may be left for the walkway without anybody's permission. */
export const needsNoPermission = (line: Line, how: How): boolean => line === 'ringsted' && how === 'evacuation';

/** Where the one who leads the passengers has been told to take them. */
function toldToLead(line: Line, how: How, situation: OnTrain): Refuge | undefined {
  if (hasCrew(situation.train)) return heard(situation, 'crew-may-leave', 'driver')?.content.refuge;
  if (permissionFor(situation.railway, situation.train)) return refugeOf(situation) ?? 'outside';
  return needsNoPermission(line, how) ? 'outside' : undefined;
}

/** Away from a fire, towards a train on their own track, or else to the nearest exit that is not known to be closed. */
function bestWay(situation: OnTrain, refuge: Refuge): Direction {
  const { railway, train } = situation;
  const { vehicle } = train;
  const fire = railway.world.tunnels.troubleOn(vehicle, 'fire');
  const fetcher = fetcherFor(railway, train);
  if (fire) return opposite(fire.end);
  if (refuge === 'same-track' && fetcher) return opposite(fetcher.vehicle.direction);
  const closed = new Set(
    closedRoutesToldTo(hasCrew(train) ? 'train-crew' : 'driver', situation).flatMap(({ exit }) => exit ?? []),
  );
  const distance = (towards: Direction) =>
    wayOut(vehicle, siteOf(railway, vehicle), { towards, refuge }, closed).distance;
  return distance('east') <= distance('west') ? 'east' : 'west';
}

const isAnnounced = ({ railway, train }: OnTrain) =>
  railway.done(train, 'crew.announce', 0).some(({ command }) => command.notice === 'leave');

const WITHOUT_PERMISSION = text(
  'Passagererne blev ledt ud uden tilladelse.',
  'The passengers were led out without permission.',
);

/** A lapse of the crew's, on the first train that it fits. */
export const onAnyTrain =
  (lapse: (situation: OnTrain) => ReturnType<NonNullable<Rule['lapse']>>): NonNullable<Rule['lapse']> =>
  ({ railway }) =>
    railway.signalling.trains.map((train) => lapse({ railway, train })).find(Boolean);

/** The evacuation officer's steps, from the permission until the passengers are on their way. */
export function leadingOut(line: Line, how: How): Step<object>[] {
  const by = (evacuation: Clauses, emptying: Clauses) => (how === 'evacuation' ? evacuation : emptying);
  const isOurs = (situation: OnTrain) => howOf(situation) === how && placeOfLeaving(line, situation) !== undefined;
  const toLead = (situation: Situation) => {
    const refuge = !crowdOf(situation) && toldToLead(line, how, situation);
    return refuge && { refuge, towards: bestWay(situation, refuge) };
  };
  return [
    cited(
      line,
      by(
        ['SIN-L:1.5/5.2.2.1#1', 'SIN-L:11.3/5.2.2.1#1', NO_RULE],
        ['SIN-L:1.5/4.1.2.1#1', 'SIN-L:11.3/4.1.2.1#1', 'SIN-L:6.2/6.4#1'],
      ),
      'train-crew',
      {
        summary:
          line === 'ringsted'
            ? text(
                'Passagererne bliver i et nedbrudt tog, til der er givet tilladelse.',
                'Passengers stay in a failed train until permission is given.',
              )
            : text(
                'Vent på tilladelsen, og kald så ud, at toget skal forlades.',
                'Wait for the permission, and then announce that the train is to be left.',
              ),
        tasks: [
          doing(
            'crew.announce',
            (situation) => toLead(situation) && !isAnnounced(situation) && { notice: 'leave' as const },
            { ...BY_THE_LEADER, within: 'optional' },
          ),
        ],
        checks: {
          'crew.lead-out': (_, situation) =>
            isOurs(situation) && [
              !toldToLead(line, how, situation) &&
                !permissionFor(situation.railway, situation.train) &&
                WITHOUT_PERMISSION,
              line !== 'ringsted' &&
                !isAnnounced(situation) &&
                text(
                  'Der var ikke kaldt ud, at toget skulle forlades.',
                  'It had not been announced that the train was to be left.',
                ),
            ],
        },
        lapse: onAnyTrain((situation) => {
          const { train } = situation;
          const isBriefed =
            heard(situation, 'crew-briefing', 'driver') &&
            train.vehicle.standsStill &&
            isOurs(situation) &&
            !crowdOf(situation);
          return (
            isBriefed && {
              do: 'crew.lead-out',
              train: train.number,
              refuge: 'other-track',
              towards: bestWay(situation, 'other-track'),
            }
          );
        }),
      },
    ),
    cited(line, by(['SIN-L:1.5/5.2#1', 'SIN-L:11.3/5.2#1', 'SIN-L:6.2/6.6.3#1'], NOWHERE), 'train-crew', {
      summary: text('Led passagererne ud, så snart du må.', 'Lead the passengers out as soon as you may.'),
      tasks: [doing('crew.lead-out', toLead, { ...BY_THE_LEADER, ...URGENTLY })],
    }),
    ...(how === 'evacuation' && line !== 'ringsted'
      ? [
          cited<object>(line, ['SIN-L:1.5/5.2.2.1#2', 'SIN-L:11.3/5.2.2.1#2', NO_RULE], 'train-crew', {
            summary: text(
              'Led passagererne væk fra branden og røgen.',
              'Lead the passengers away from the fire and the smoke.',
            ),
            checks: {
              'crew.lead-out': ({ towards }, situation) =>
                isOurs(situation) &&
                troubleKnownTo('train-crew', situation.railway, situation.train, 'fire')?.end === towards &&
                text('Passagererne blev ledt hen mod branden.', 'The passengers were led towards the fire.'),
            },
            lapse: ({ intended }) =>
              intended?.do === 'crew.lead-out' && { ...intended, towards: opposite(intended.towards) },
          }),
        ]
      : []),
    cited(
      line,
      by(
        ['SIN-L:1.5/5.2.2.1#3', 'SIN-L:11.3/5.2.2.1#3', NO_RULE],
        ['SIN-L:1.5/4.1.2.1#2', 'SIN-L:11.3/4.1.2.1#2', NO_RULE],
      ),
      'train-crew',
      {
        summary: text(
          'Fortæl lokomotivføreren, hvilken vej passagererne ledes.',
          'Tell the driver which way the passengers are being led.',
        ),
        tasks: [
          intercom(
            'train-crew',
            'walking-direction',
            (situation) => {
              const crowd = hasCrew(situation.train) && crowdOf(situation);
              return crowd && { towards: crowd.lead.towards };
            },
            { ...URGENTLY, missedIfPassedOver: true },
          ),
        ],
      },
    ),
    ...(line === 'ringsted'
      ? [
          cited<object>(line, by([NO_RULE, NO_RULE, 'SIN-L:6.2/6.1#4'], NOWHERE), 'train-crew', {
            summary: text(
              'Uden stationsbestyrerens tilladelse må passagererne kun ledes ud på fortovet, og ikke over det andet spor.',
              "Without the station master's permission, passengers may be led only on to the walkway, and not across the other track.",
            ),
            tasks: [
              doing(
                'crew.lead-across',
                (situation) => crowdOf(situation)?.waitsToCross && isPermissionPassedOn(situation) && {},
                { ...BY_THE_LEADER, within: 'optional' },
              ),
            ],
            checks: {
              'crew.lead-across': (_, situation) =>
                isOurs(situation) && !permissionFor(situation.railway, situation.train) && ACROSS_THE_TRACK,
              'crew.lead-out': ({ refuge }, situation) =>
                isOurs(situation) &&
                refuge === 'other-track' &&
                !permissionFor(situation.railway, situation.train) &&
                ACROSS_THE_TRACK,
            },
            lapse: onAnyTrain(
              (situation) =>
                crowdOf(situation)?.waitsToCross && { do: 'crew.lead-across', train: situation.train.number },
            ),
          }),
        ]
      : []),
  ];
}

const ACROSS_THE_TRACK = text(
  'Passagererne blev ledt over det andet spor uden tilladelse.',
  'The passengers were led across the other track without permission.',
);

/** Whether the station master's permission has reached the one who leads the passengers. */
export function isPermissionPassedOn(situation: OnTrain): boolean {
  const permission = permissionFor(situation.railway, situation.train);
  return (
    permission !== undefined &&
    (!hasCrew(situation.train) || heard(situation, 'crew-may-leave', 'driver', permission.at) !== undefined)
  );
}
