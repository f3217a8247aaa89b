import { text } from '../../../kernel/text.ts';
import { seconds } from '../../../kernel/units.ts';
import type { ContentOf } from '../../../operations/radio/content.ts';
import type { Message } from '../../../operations/radio/message.ts';
import type { Train } from '../../../signalling/train.ts';
import { procedure, step } from '../../engine/procedure.ts';
import { keepsAbove } from '../acting.ts';
import { against, CAUTION, lookOutOf } from '../fit-to-run.ts';
import { misstating, onSending, telling } from '../speaking.ts';

/** What a driver who is asked while already in the area gets for slowing down. */
const TO_SLOW_DOWN = seconds(15);

const isThrough = (train: Train, content: ContentOf<'look-out'>): boolean =>
  against(train, content).pastBy > 0 || train.working?.finished !== false;

export const keepingALookOut = procedure<Message<ContentOf<'look-out'>>>('ORS:PS.827', {
  title: text('Særlig opmærksomhed i et område', 'Keeping a special look-out'),
  startsWhen: (train, railway) => lookOutOf(railway, train),
  endsWhen: ({ railway, train, cause }) => lookOutOf(railway, train) !== cause,
  steps: [
    step('ORS:PS.831', 'signaller', {
      summary: text(
        'Trafiklederen kan bede en fører se særligt efter fejl, fx ved kørsel på sigt. Strækningens start og slut angives nøjagtigt, og der kræves tilbagemelding.',
        "The signaller may ask a driver to look out for faults, for instance by running on sight. The area's exact start and end are given, and a report back is required.",
      ),
      checks: onSending(
        'look-out',
        ({ toKm: end }) =>
          end === undefined &&
          text('Meldingen angiver ikke, hvor området slutter.', 'The message does not say where the area ends.'),
      ),
      lapse: misstating('look-out', () => ({ toKm: undefined })),
    }),
    step('ORS:PS.832', 'driver', {
      summary: text(
        'Føreren holder det ønskede udkig på strækningen og fortæller bagefter trafiklederen, hvad der blev set.',
        'The driver keeps the requested lookout through the area and afterwards tells the signaller what was seen.',
      ),
      tasks: [telling('looked-out', ({ train, cause }) => isThrough(train, cause.content) && {})],
      checks: onSending('looked-out', (_, { railway, train }) => {
        const asked = lookOutOf(railway, train);
        return (
          asked &&
          !isThrough(train, asked.content) &&
          text(
            'Der blev meldt tilbage, før området var gennemkørt.',
            'The report came before the area had been run through.',
          )
        );
      }),
      watches: (train, railway) => {
        const asked = lookOutOf(railway, train);
        const place = asked && railway.now >= asked.changedAt + TO_SLOW_DOWN && against(train, asked.content);
        return (
          place &&
          place.shortBy < 0 &&
          place.pastBy < 0 &&
          keepsAbove(train, CAUTION) &&
          text('Området blev ikke gennemkørt på sigt.', 'The area was not run through on sight.')
        );
      },
    }),
  ],
});
