import { text } from '../../../kernel/text.ts';
import { minutes } from '../../../kernel/units.ts';
import { legsOf, type Section } from '../../../network/network.ts';
import { named, type Target } from '../../../operations/commands/handler.ts';
import type { Message } from '../../../operations/radio/message.ts';
import type { Railway } from '../../../operations/railway.ts';
import { procedure, step, type Situation, type Task } from '../../engine/procedure.ts';
import type { Breaches } from '../../engine/rule.ts';
import { playedBy } from '../acting.ts';
import { telling } from '../speaking.ts';
import { isInside } from './guarded.ts';
import { isFrozen, lastReportOf } from './reporting.ts';

/** How long an investigation takes. Our assumption. */
const INVESTIGATION = minutes(5);

const whileInvestigated = text(
  'Udstyr, der indgår i en uheldsundersøgelse, blev betjent uden tilladelse.',
  'Equipment that is part of an investigation was operated without permission.',
);

const frozenFor =
  (role: 'driver' | 'signaller') =>
  (_: unknown, { railway, train }: Target<object>): Breaches =>
    train && isFrozen(railway, train, role) && whileInvestigated;

const frozenOn = (railway: Railway, sections: readonly Section[]): Breaches =>
  railway.signalling.trains.some((train) => isInside(train, sections) && isFrozen(railway, train, 'signaller')) &&
  whileInvestigated;

const atPoint = ({ point }: { point: string }, { railway }: Target<object>) =>
  frozenOn(
    railway,
    legsOf(named(railway.network.points, point)).map(({ section }) => section),
  );

const announcing = (
  kind: 'investigation' | 'investigation-over',
  to: 'driver' | 'signaller',
  when: (incident: Situation<Message>) => unknown,
): Task<Message> =>
  telling(kind, (incident) => Boolean(when(incident)) && {}, {
    ...playedBy('investigator'),
    to: ({ railway, train }) => (to === 'driver' ? to : railway.control.signallerOf(train)),
  });

const isConcluded = (incident: Situation<Message>): boolean => incident.railway.now >= incident.since + INVESTIGATION;

export const investigation = procedure<Message>('ORS:Def.335', {
  title: text('Uheldsundersøgelse', 'An investigation'),
  onFoot: true,
  startsWhen: (train, railway) => {
    const report = lastReportOf(railway, train);
    return report?.content.kind === 'impact' && report.content.danger !== 'obstacle' && report;
  },
  endsWhen: (incident) =>
    isConcluded(incident) &&
    !isFrozen(incident.railway, incident.train, 'driver') &&
    !isFrozen(incident.railway, incident.train, 'signaller'),
  steps: [
    step('ORS:Def.337', 'signaller', {
      summary: text(
        'Skal en hændelse undersøges, rører trafiklederen kun det involverede udstyr for at afværge mere skade eller med undersøgelsesvagtens tilladelse.',
        "When an incident needs investigating, the signaller operates the equipment involved only to avert further harm or with the duty investigator's permission.",
      ),
      holdsBack: true,
      tasks: [
        announcing('investigation', 'signaller', (incident) => !isConcluded(incident)),
        announcing(
          'investigation-over',
          'signaller',
          (incident) => isConcluded(incident) && isFrozen(incident.railway, incident.train, 'signaller'),
        ),
      ],
      checks: {
        'train.unmark-failed': frozenFor('signaller'),
        'train.release-routes': frozenFor('signaller'),
        'train.route': frozenFor('signaller'),
        'brake.release': frozenFor('signaller'),
        'point.move': atPoint,
        'point.move-occupied': atPoint,
        'section.reset': ({ section }, { railway }) => frozenOn(railway, [named(railway.network.sections, section)]),
      },
      lapse: ({ railway }) => {
        const train = railway.signalling.trains.find(
          (each) => isFrozen(railway, each, 'signaller') && each.path.length > 0,
        );
        return train && { do: 'train.release-routes', train: train.number };
      },
    }),
    step('ORS:Def.338', 'driver', {
      summary: text(
        'Skal en hændelse undersøges, rører S-baneføreren kun togets udstyr for at afværge mere skade eller med undersøgelsesvagtens tilladelse.',
        "When an incident needs investigating, the driver operates the train's equipment only to avert further harm or with the duty investigator's permission.",
      ),
      holdsBack: true,
      tasks: [
        announcing('investigation', 'driver', (incident) => !isConcluded(incident)),
        announcing(
          'investigation-over',
          'driver',
          (incident) => isConcluded(incident) && isFrozen(incident.railway, incident.train, 'driver'),
        ),
      ],
      checks: {
        'train.drive': (command, target) => command.speed > 0 && frozenFor('driver')(command, target),
        'train.mode': frozenFor('driver'),
        'train.couple': frozenFor('driver'),
        'train.uncouple': frozenFor('driver'),
        'train.isolate': frozenFor('driver'),
        'train.change-ends': frozenFor('driver'),
        'brake.release': frozenFor('driver'),
        'ici.switch': frozenFor('driver'),
      },
      lapse: ({ railway, train }) =>
        train?.emergencyBrake &&
        railway.isInCab(train) &&
        isFrozen(railway, train, 'driver') && { do: 'brake.release', train: train.number },
    }),
  ],
});
