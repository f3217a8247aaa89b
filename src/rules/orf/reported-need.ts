import { text } from '../../kernel/text.ts';
import { toKm } from '../../kernel/units.ts';
import type { Message } from '../../operations/radio/message.ts';
import { whereIs } from '../../operations/railway.ts';
import { procedure, step, type Situation } from '../engine/procedure.ts';
import { playedBy } from '../ors/acting.ts';
import { said, telling } from '../ors/speaking.ts';

const hasDetails = (asked: Situation) => said(asked, 'slowing-details') ?? said(asked, 'observation');

/** The defect that a computer driver means: the nearest on its track. */
function whatWasFelt({ railway, train }: Situation) {
  const here = whereIs(train);
  const [nearest] = [...railway.world.trackDefects]
    .filter(({ track }) => track === here.track)
    .map(({ km }) => toKm(km))
    .sort((a, b) => Math.abs(a - here.km) - Math.abs(b - here.km));
  return { track: here.track, km: nearest ?? here.km, reason: 'fejl i sporet' };
}

/** The start of ORF:2709, for a report that does not say where and why. */
export const askingWhereAndWhy = procedure<Message>('ORF:2709', {
  title: text('Et meldt behov for lavere hastighed', 'A reported need for a lower speed'),
  startsWhen: (train, { radio }) => radio.confirmed(train, 'slowing-needed'),
  endsWhen: (asked) => hasDetails(asked)?.state === 'confirmed',
  steps: [
    step('ORF:2712', 'signaller', {
      summary: text(
        'Trafiklederen spørger, hvorfor og hvor hastigheden skal ned.',
        'The signaller finds out why and where the speed restriction is needed.',
      ),
      tasks: [
        telling('where-and-why', (asked) => !hasDetails(asked) && {}),
        telling('slowing-details', (asked) => said(asked, 'where-and-why') && whatWasFelt(asked), playedBy('driver')),
      ],
    }),
  ],
});
