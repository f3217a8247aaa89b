import { text } from '../../../kernel/text.ts';
import type { Ms } from '../../../kernel/units.ts';
import { anyClash } from '../../../network/path.ts';
import type { ContentOf } from '../../../operations/radio/content.ts';
import type { Message } from '../../../operations/radio/message.ts';
import type { Railway } from '../../../operations/railway.ts';
import type { Train } from '../../../signalling/train.ts';
import type { Equipment, Flaw } from '../../../world/condition.ts';
import { procedure, step, type Situation } from '../../engine/procedure.ts';
import { AT_ONCE, doing, isLogged, keepsAbove, logging, playedBy } from '../acting.ts';
import { CAUTION, isDefective } from '../fit-to-run.ts';
import { isInside } from '../incidents/guarded.ts';
import { agreed, telling } from '../speaking.ts';
import type { Ground } from './securing.ts';

const flawOf = (equipment: Equipment) => (train: Train) => {
  const flaw = train.vehicle.condition.flaws.get(equipment);
  return flaw?.noticed && !isDefective(train) && flaw;
};

const isMended = ({ train, cause }: Situation<Flaw>) => train.vehicle.condition.flaws.get(cause.equipment) !== cause;

const reportOf = ({ radio }: Railway, train: Train, equipment: Equipment, since?: Ms) =>
  radio.latest(train, 'equipment-fault', since, ({ content }) => content.equipment === equipment);

const isReported = (railway: Railway, train: Train, equipment: Equipment, since?: Ms): boolean =>
  reportOf(railway, train, equipment, since)?.state === 'confirmed';

const reportingIt = telling<'equipment-fault', Flaw>(
  'equipment-fault',
  ({ cause: { equipment, noticed } }) => noticed && { equipment },
  { fulfilledBy: ({ railway, train, cause, since }) => reportOf(railway, train, cause.equipment, since) },
);

export const hornFault = procedure<Flaw>('ORS:Def.502', {
  title: text('Fejl på lydgiveren', 'A fault in the horn'),
  startsWhen: flawOf('horn'),
  endsWhen: (failure) =>
    isMended(failure) ||
    (isReported(failure.railway, failure.train, 'horn', failure.since) && !keepsAbove(failure.train, CAUTION)),
  steps: [
    step('ORS:Def.504', 'driver', {
      summary: text(
        'Svigter lydgiveren undervejs, kører S-baneføreren højst 40 km/t og melder fejlen til trafiklederen.',
        'If the horn fails on the way, the driver keeps to 40 km/h and reports it to the signaller.',
      ),
      tasks: [
        doing('train.drive', ({ train }) => keepsAbove(train, CAUTION) && { speed: CAUTION }, {
          ...AT_ONCE,
          label: text('Sæt hastigheden ned til 40 km/t.', 'Slow to 40 km/h.'),
        }),
        reportingIt,
      ],
      watches: (train, railway) =>
        flawOf('horn')(train) &&
        isReported(railway, train, 'horn') &&
        keepsAbove(train, CAUTION) &&
        text('Toget kørte over 40 km/t uden lydgiver.', 'The train exceeded 40 km/h without a horn.'),
    }),
  ],
});

/** The signaller has heard, from its own driver or another, that a train has no tail signal. */
function lacksTailLamp(railway: Railway, train: Train): boolean {
  const { radio, signalling } = railway;
  const isAbout = ({ content }: Message<ContentOf<'observation'>>) =>
    content.what === 'tail-lamp' && content.other === train.number;
  return (
    train.vehicle.condition.flaws.has('tail-lamp') &&
    (isReported(railway, train, 'tail-lamp') ||
      signalling.trains.some((other) => radio.confirmed(other, 'observation', undefined, isAbout)))
  );
}

export const missingTailLamp = procedure<Flaw>('ORS:Def.646', {
  title: text('Manglende slutsignal', 'A missing tail signal'),
  startsWhen: (train, railway) =>
    flawOf('tail-lamp')(train) || (lacksTailLamp(railway, train) && train.vehicle.condition.flaws.get('tail-lamp')),
  endsWhen: (failure) =>
    isMended(failure) ||
    (agreed(failure, 'tail-lamp-permitted', 'signaller') && isLogged(failure, failure.train.number)),
  steps: [
    step('ORS:Def.370', 'driver', {
      summary: text(
        'S-baneføreren sørger for slutsignal på bagenden ved al kørsel.',
        'The driver ensures a tail signal is shown at the rear on every movement.',
      ),
      tasks: [
        reportingIt,
        telling('no-tail-lamp', ({ railway, train }) => lacksTailLamp(railway, train) && {}, playedBy('signaller')),
        telling('tail-lamp-permitted', (failure) => agreed(failure, 'no-tail-lamp') && {}, {
          ...playedBy('coordination-group'),
          from: 'coordination-group',
        }),
        telling(
          'tail-lamp-permitted',
          (failure) => agreed(failure, 'tail-lamp-permitted', 'coordination-group') && {},
          { ...playedBy('signaller'), from: 'signaller', to: () => 'driver' },
        ),
      ],
      watches: (train, { moves }) =>
        train.vehicle.lamps === 'both-ends' &&
        train.authority &&
        !moves.of(train) &&
        !train.vehicle.standsStill &&
        text('Toget kørte uden slutsignal.', 'The train ran without its tail signal.'),
    }),
    step('ORS:Def.649', 'signaller', {
      summary: text(
        'Kører et tog uden slutsignal, skriver trafiklederen det i trafiklederloggen.',
        "The signaller records a train running without a tail signal in the signaller's log.",
      ),
      tasks: [
        logging(
          text(
            'Noter det manglende slutsignal i loggen, med tognummeret.',
            "Enter the missing tail signal in the log, with the train's number.",
          ),
          ({ railway, train }) =>
            lacksTailLamp(railway, train) && { name: train.number, words: 'kører uden slutsignal.' },
        ),
      ],
    }),
  ],
});

/** A train without a tail signal in a section that an order leads into, and that its driver has not been told of. */
export function unlitAhead(railway: Railway, { train, area, beyond }: Ground): Train | undefined {
  if (!railway.eventful) return undefined;
  const sections = area.map(({ edge }) => edge.section);
  return railway.signalling.trains.find(
    (other) =>
      other !== train &&
      other.vehicle.direction === train.vehicle.direction &&
      lacksTailLamp(railway, other) &&
      anyClash([...area, ...beyond], other.vehicle.spans) &&
      isInside(other, sections) &&
      !railway.radio.confirmed(train, 'tail-lamp-ahead', undefined, ({ content }) => content.other === other.number),
  );
}
