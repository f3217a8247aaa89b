import { text } from '../../kernel/text.ts';
import type { Ms } from '../../kernel/units.ts';
import type { Section } from '../../network/network.ts';
import { sectionsOn } from '../../network/surroundings.ts';
import type { ProtectedTrack } from '../../operations/local-work/boxes.ts';
import type { Gang } from '../../operations/local-work/gangs.ts';
import { sameName } from '../../operations/orders/course.ts';
import type { ContentOf, Spoken } from '../../operations/radio/content.ts';
import type { Message } from '../../operations/radio/message.ts';
import type { Railway } from '../../operations/railway.ts';
import { matter, type Matter } from '../engine/procedure.ts';
import { NO_RULE, practice } from '../engine/uncited.ts';
import { until } from '../ors/acting.ts';
import { isInside } from '../ors/incidents/guarded.ts';
import { hasPermissionIn } from '../ors/incidents/protecting.ts';
import { tell } from '../ors/speaking.ts';

type Question = Message<ContentOf<'protection-wanted' | 'protection-query'>>;

/** Whether a possession with work left in it lies on a protected track. */
export const isInUse = ({ possessions }: Railway, line: ProtectedTrack): boolean =>
  possessions.some(({ state, job, sections }) => state === 'established' && job.left > 0 && line.covers(sections));

/** The latest message of a kind about a track's local protection. */
export const lastAbout = <K extends `protection-${'wanted' | 'agreed' | 'denied' | 'query' | 'shown'}`>(
  { radio }: Railway,
  { track }: ProtectedTrack,
  kind: K,
  since?: Ms,
) => radio.latest(undefined, kind, since, ({ content }) => 'track' in content && sameName(content.track, track));

/** Switching on would put the signals back in front of any train that is on the track, or has been let on to it. */
const isFreeOfTrains = (railway: Railway, { sections }: ProtectedTrack): boolean =>
  !railway.signalling.trains.some((train) => isInside(train, sections) || hasPermissionIn(railway, train, sections));

function answerTo({ railway, cause: { content } }: Matter<Question>): Spoken {
  const { track } = content;
  const line = railway.localWork.protectionOf(track);
  if (content.kind === 'protection-query') return { kind: 'protection-shown', track, on: line?.isOn ?? false };
  const isClosed = line && railway.possessions.some(({ isActive, sections }) => isActive && line.covers(sections));
  return line && (!content.on || (isClosed && isFreeOfTrains(railway, line)))
    ? { kind: 'protection-agreed', track, on: content.on }
    : { kind: 'protection-denied', track };
}

const isAnswered = ({ railway, cause: { id, content } }: Matter<Question>): boolean =>
  (content.kind === 'protection-query'
    ? (['protection-shown'] as const)
    : (['protection-agreed', 'protection-denied'] as const)
  ).some((kind) =>
    railway.radio.latest(
      undefined,
      kind,
      -Infinity,
      (answer) => answer.id > id && sameName(answer.content.track, content.track),
    ),
  );

const isQuestion = (message: Message): message is Question =>
  message.state === 'confirmed' &&
  (message.content.kind === 'protection-wanted' || message.content.kind === 'protection-query');

export const answeringAboutProtection = matter<Question>(NO_RULE, {
  title: text('Svare om stedlig dækning', 'Answering about local protection'),
  arises: ({ radio }) => radio.about(undefined).filter(isQuestion),
  about: () => ({}),
  routine: true,
  endsWhen: isAnswered,
  steps: [
    practice('signaller', {
      summary: text(
        'Stationsbestyreren tillader kun indkobling i et spærret spor uden tog og oplyser, hvad blokafsnittene viser.',
        'The station master agrees to switching on only for a closed track with no trains, and says what the blocks show.',
      ),
      tasks: [
        until(
          text('Svar SR-arbejdslederen.', 'Answer the work leader.'),
          (situation) => !isAnswered(situation) && tell(situation, answerTo(situation)),
        ),
      ],
    }),
  ],
});

const upsetBy = ({ railway: { network, world }, cause }: Matter<Gang>): Section[] =>
  sectionsOn(network, [cause.site]).filter((section) => world.miscounting.has(section));

export const resettingAfterWork = matter<Gang>(NO_RULE, {
  title: text('Akseltælleruorden efter arbejde', 'Axle counters upset by work'),
  arises: ({ localWork }) => localWork.gangs.filter(({ entry, state }) => entry.machine && state === 'over'),
  about: () => ({}),
  endsWhen: (situation) => upsetBy(situation).length === 0,
  steps: [
    practice('signaller', {
      summary: text(
        'Et afsnit, der viser besat efter arbejdet, undersøges og nulstilles, når det er tomt.',
        'A section that shows occupied after the work is examined, and reset once it is empty.',
      ),
      tasks: [
        until(text('Undersøg afsnittet, og nulstil det.', 'Examine the section, and reset it.'), (situation) => {
          const { signalling, examined } = situation.railway;
          const section = upsetBy(situation).find(
            (each) => !signalling.detection.madeOccupied.has(each) && signalling.trainsIn(each).length === 0,
          );
          const isExamined = section && (examined.get(section) ?? -Infinity) >= situation.since;
          return section && { do: isExamined ? 'section.reset' : 'section.examine', section: section.id };
        }),
      ],
    }),
  ],
});
