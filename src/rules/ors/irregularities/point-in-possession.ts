import { text } from '../../../kernel/text.ts';
import type { ContentOf } from '../../../operations/radio/content.ts';
import type { Message } from '../../../operations/radio/message.ts';
import type { Railway } from '../../../operations/railway.ts';
import { matter, step } from '../../engine/procedure.ts';
import { onSendingAny, said, telling } from '../speaking.ts';
import { vehicleOn } from './occupied-point.ts';

function isObstructed(railway: Railway, id: string): boolean {
  const point = railway.network.points.get(id);
  return !point || vehicleOn(railway, point);
}

const isInspection = (message: Message): message is Message<ContentOf<'inspect-point'>> =>
  message.content.kind === 'inspect-point' && message.state === 'confirmed';

/** The signaller may ask whether or not a train is waiting for the point. */
export const inspectingAPoint = matter<Message<ContentOf<'inspect-point'>>>('ORS:PS.2296', {
  title: text('Sporspærringslederen undersøger et sporskifte', 'The possession manager examines a point'),
  arises: ({ radio, possessions }) => (possessions.length > 0 ? radio.about(undefined).filter(isInspection) : []),
  about: ({ content: { point } }) => ({ concerns: (content) => 'point' in content && content.point === point }),
  endsWhen: (asked) => said(asked, 'point-is-clear') ?? isObstructed(asked.railway, asked.cause.content.point),
  steps: [
    step('ORS:PS.2300', 'possession-manager', {
      summary: text(
        'Sporspærringslederen ser på anmodning efter hindringer i sporskiftet, og i begge, hvis det er koblet.',
        'On request the possession manager inspects the point for obstructions, and both points if it is coupled.',
      ),
      tasks: [
        telling(
          'point-is-clear',
          ({ railway, cause }) => !isObstructed(railway, cause.content.point) && { point: cause.content.point },
          {
            label: text(
              'Undersøg sporskiftet og det koblede, og meld tilbage.',
              'Examine the point and its coupled one, and report back.',
            ),
          },
        ),
      ],
      checks: onSendingAny(
        'point-is-clear',
        ({ point }, { railway }) =>
          isObstructed(railway, point) &&
          text(
            'Sporskiftet blev meldt frit, mens der stod et køretøj i det eller det koblede.',
            'The point was reported clear while a vehicle stood on it, or on its coupled one.',
          ),
      ),
    }),
  ],
});
