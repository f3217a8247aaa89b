import { text } from '../../kernel/text.ts';
import { seconds, type Ms } from '../../kernel/units.ts';
import { boxesInReach } from '../../operations/commands/main-line.ts';
import { sameName } from '../../operations/orders/course.ts';
import type { ContentOf } from '../../operations/radio/content.ts';
import type { Message } from '../../operations/radio/message.ts';
import type { Railway } from '../../operations/railway.ts';
import type { Train } from '../../signalling/train.ts';
import { procedure, step, type Situation } from '../engine/procedure.ts';
import { doing } from '../ors/acting.ts';
import { agreed, misstating, onSending, telling } from '../ors/speaking.ts';

/** The computer gives the barriers this long to come down before it reads the lamp. */
const TO_CLOSE = seconds(25);

type Asked = Situation<Message<ContentOf<'use-control-box'>>>;

const triedAt = (railway: Railway, train: Train, id: string, since: Ms): Ms | undefined =>
  railway.done(train, 'crossing.box', since).find(({ command }) => sameName(command.crossing, id))?.at;

const boxOf = ({ railway, train, cause }: Asked) =>
  boxesInReach(railway, train).find(({ id }) => sameName(cause.content.crossing, id));

/** The driver's part of ORF:2775. */
export const usingTheControlBox = procedure<Asked['cause']>('ORF:2775', {
  title: text('Overkørslens betjeningskasse', "The level crossing's control box"),
  startsWhen: (train, { radio, network }) =>
    network.levelCrossings.size > 0 && radio.confirmed(train, 'use-control-box'),
  endsWhen: (asked) => agreed(asked, 'crossing-status') ?? (asked.train.vehicle.standsStill && !boxOf(asked)),
  steps: [
    step('ORF:3083', 'driver', {
      summary: text(
        'På trafiklederens anmodning prøver lokomotivføreren at tænde fra betjeningskassen, aflæser status dér og melder den tilbage.',
        'When the signaller asks, the driver tries to activate the level crossing from the control box, reads its status there and reports back.',
      ),
      tasks: [
        doing('crossing.box', (asked) => {
          const box = boxOf(asked);
          return (
            box && triedAt(asked.railway, asked.train, box.id, asked.cause.at) === undefined && { crossing: box.id }
          );
        }),
        telling('crossing-status', (asked) => {
          const { railway, train, cause } = asked;
          const box = boxOf(asked);
          return (
            box &&
            railway.now >= (triedAt(railway, train, box.id, cause.at) ?? Infinity) + TO_CLOSE && {
              crossing: box.id,
              secured: railway.world.closedCrossings.has(box),
            }
          );
        }),
      ],
      checks: onSending('crossing-status', ({ crossing: id, secured }, { railway, train }) => {
        const asked = railway.radio.confirmed(train, 'use-control-box');
        const crossing = railway.network.levelCrossings.get(id);
        return [
          asked &&
            triedAt(railway, train, id, asked.at) === undefined &&
            text('Betjeningskassen blev ikke prøvet.', 'The control box was not tried.'),
          secured &&
            crossing &&
            !railway.world.closedCrossings.has(crossing) &&
            text(
              `Overkørsel ${id} blev meldt sikret, men var det ikke.`,
              `Crossing ${id} was reported protected, and was not.`,
            ),
        ];
      }),
      lapse: misstating('crossing-status', () => ({ secured: true })),
    }),
  ],
});
