import { present } from '../../../kernel/invariant.ts';
import { text } from '../../../kernel/text.ts';
import { kmOf } from '../../../network/place.ts';
import type { Command } from '../../../operations/commands/command.ts';
import type { Message } from '../../../operations/radio/message.ts';
import type { Railway } from '../../../operations/railway.ts';
import { errandOf, siteOf } from '../../../operations/tunnel-reports.ts';
import { tracksOf, tunnelNamed, type TunnelRequest } from '../../../operations/tunnels.ts';
import type { Train } from '../../../signalling/train.ts';
import { kindOf } from '../../../world/train-kind.ts';
import { aheadBy } from '../../../world/ways-out.ts';
import { matter, type Matter } from '../../engine/procedure.ts';
import { NO_RULE, practice } from '../../engine/uncited.ts';
import { until } from '../../ors/acting.ts';
import { said, telling } from '../../ors/speaking.ts';
import { heardAnywhere } from './talk.ts';

/** The command that would meet a request, for as long as it is not met. */
function toMeet({ content, train }: TunnelRequest, { network, world }: Railway): Command | false {
  const structure = present(tunnelNamed(network, content.tunnel), content.tunnel);
  const { lights, ventilation, greenMan, hasCrossPassages } = world.tunnels.of(structure);
  const tunnel = structure.name;
  switch (content.kind) {
    case 'lights-request':
      return !lights && { do: 'tunnel.lights', tunnel, on: true };
    case 'green-man-request':
      return (
        hasCrossPassages &&
        !greenMan.has(content.track) && { do: 'tunnel.green-man', tunnel, track: content.track, on: true }
      );
    case 'ventilation-request': {
      // Left to choose, tunnel control drives the air the way that the train was going.
      const air = content.air ?? ventilation ?? train?.vehicle.direction ?? 'east';
      return air !== (ventilation ?? 'off') && { do: 'tunnel.ventilate', tunnel, air };
    }
  }
}

const isOverruled = ({ railway: { tunnels }, cause }: Matter<TunnelRequest>): boolean =>
  cause.content.kind === 'ventilation-request' &&
  tunnels.requests.some(
    ({ id, content }) =>
      id > cause.id && content.kind === cause.content.kind && content.tunnel === cause.content.tunnel,
  );

const isAnswered = ({ railway, since }: Matter) => heardAnywhere(railway, 'lights-on', since);

/** The instructions say what tunnel control is asked for, and take for granted that it is done. */
export const meetingRequests = matter<TunnelRequest>(NO_RULE, {
  title: text('Anmodning om tunnelens installationer', "A request about the tunnel's installations"),
  arises: ({ tunnels }) => tunnels.requests,
  about: ({ train }) => ({ train }),
  routine: true,
  endsWhen: (situation) => {
    const { cause, railway } = situation;
    return (
      isOverruled(situation) ||
      (!toMeet(cause, railway) && (cause.content.kind !== 'lights-request' || isAnswered(situation)))
    );
  },
  steps: [
    practice('tunnel-control', {
      summary: text('Gør, hvad stationsbestyreren anmoder om.', 'Do what the station master asks for.'),
      tasks: [
        until(text('Betjen anlægget som anmodet.', 'Work the installation as asked.'), ({ cause, railway }) =>
          toMeet(cause, railway),
        ),
        telling(
          'lights-on',
          ({ cause, railway }: Matter<TunnelRequest>) =>
            cause.content.kind === 'lights-request' && !toMeet(cause, railway) && { tunnel: cause.content.tunnel },
          { fulfilledBy: isAnswered },
        ),
      ],
    }),
  ],
});

/** The passenger trains that are heading for a stranded one, those on the other track and then the nearest first. */
export function couldFetch(railway: Railway, stranded: Train): Train[] {
  const { front } = stranded.vehicle;
  const structure = siteOf(railway, stranded.vehicle);
  const isOnFire = railway.world.tunnels.troubleOn(stranded.vehicle, 'fire') !== undefined;
  const isBehind = ({ vehicle }: Train) => vehicle.front.edge.track === front.edge.track;
  const distance = ({ vehicle }: Train) => aheadBy(vehicle, kmOf(front));
  return railway.signalling.trains
    .filter(
      (train) =>
        train !== stranded && kindOf(train.vehicle.stock.consist) === 'passenger' && !train.vehicle.condition.defect,
    )
    .filter(
      (train) => structure && tracksOf(structure).includes(train.vehicle.front.edge.track) && !errandOf(railway, train),
    )
    .filter((train) => distance(train) > 0 && !(isOnFire && isBehind(train)))
    .sort((a, b) => Number(isBehind(a)) - Number(isBehind(b)) || distance(a) - distance(b));
}

const isAbout = ({ cause }: Matter<Message>, kind: 'fetch-request' | 'police-request') => cause.content.kind === kind;
const policeHaveAnswered = ({ railway, since }: Matter) => heardAnywhere(railway, 'police-agrees', since);

/** The coordination group's desk answers for the togleder and for the police. */
export const answeringQuestions = matter<Message>(NO_RULE, {
  title: text('Spørgsmål fra stationsbestyreren', 'A question from the station master'),
  arises: ({ tunnels }) => tunnels.questions,
  about: ({ train }) => ({ train }),
  routine: true,
  endsWhen: (situation) =>
    isAbout(situation, 'fetch-request') ? said(situation, 'fetch-train') : policeHaveAnswered(situation),
  steps: [
    practice('coordination-group', {
      summary: text(
        'Svar som togleder, eller på politiets vegne.',
        'Answer as the traffic controller, or for the police.',
      ),
      tasks: [
        telling('fetch-train', (situation) => {
          const { railway, train } = situation;
          return isAbout(situation, 'fetch-request') && { other: train && couldFetch(railway, train)[0]?.number };
        }),
        telling(
          'police-agrees',
          (situation: Matter<Message>) => {
            const { people, tunnels } = situation.railway.world;
            return (
              isAbout(situation, 'police-request') &&
              !tunnels.intrusions.some(({ presence }) => people.has(presence)) &&
              {}
            );
          },
          { fulfilledBy: policeHaveAnswered },
        ),
      ],
    }),
  ],
});
