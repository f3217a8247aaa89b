import type { Ms } from '../../kernel/units.ts';
import type { Section } from '../../network/network.ts';
import { edgesOf, hasTheWord, type Move } from '../../operations/moves.ts';
import { sameName } from '../../operations/orders/course.ts';
import type { Spoken } from '../../operations/radio/content.ts';
import type { Message } from '../../operations/radio/message.ts';
import type { Railway } from '../../operations/railway.ts';
import { roleOf, type Role } from '../../operations/seats.ts';

type OfASection = Extract<Spoken, { element: string }>['kind'];

export const wordOn = <K extends OfASection>({ radio }: Railway, { id }: Section, kind: K, since: Ms, from?: Role) =>
  radio.latest(
    undefined,
    kind,
    since,
    (message: Message) =>
      'element' in message.content && sameName(message.content.element, id) && (!from || roleOf(message.from) === from),
  );

/** The manager knows that it is to be reset, and it has not been. */
export function awaitsReset(railway: Railway, section: Section): boolean {
  const failure = railway.maintenance.failures.get(section.id);
  return (
    failure?.kind === 'axle-counter' &&
    railway.signalling.detection.disturbed(section) &&
    (['section-disturbed', 'mend-first', 'reset-wanted'] as const).some(
      (kind) => wordOn(railway, section, kind, failure.since)?.state === 'confirmed',
    )
  );
}

/** The ways in which a manager lets a movement be made. */
export const LEAVES = ['area-conditions', 'area-entry-granted', 'you-may-shunt', 'it-may-enter'] as const;

/** When the manager last did. */
const leaveAt = ({ radio }: Railway, { train, since }: Move): Ms =>
  Math.max(...LEAVES.map((kind) => radio.latest(train, kind, since)?.at ?? -Infinity));

export const hasLeave = (railway: Railway, move: Move): boolean => move.begun || leaveAt(railway, move) > -Infinity;

export const runsIn = (move: Move, section: Section): boolean => edgesOf(move).some((edge) => edge.section === section);

/** The manager has told the shunter to keep out of a section on the movement's way, and has not let it in since. */
export const isKeptOut = (railway: Railway, move: Move): boolean =>
  edgesOf(move).some(({ section }) => {
    const told = wordOn(railway, section, 'keep-out-of-section', leaveAt(railway, move));
    return told !== undefined && wordOn(railway, section, 'sweep-section', told.at)?.state !== 'confirmed';
  });

/** A movement that has permission to run in the section. */
export const permittedIn = (railway: Railway, section: Section): Move | undefined =>
  [...railway.moves.current.values()].find(
    (move) => runsIn(move, section) && (hasTheWord(move) || (hasLeave(railway, move) && !isKeptOut(railway, move))),
  );

export function resetAt(railway: Railway, section: Section): Ms | undefined {
  const told = wordOn(railway, section, 'section-is-reset', -Infinity);
  return told?.state === 'confirmed' ? told.at : undefined;
}

export const isUnswept = ({ signalling }: Railway, section: Section): boolean =>
  signalling.detection.unswept.has(section);

export function lacksWarning(railway: Railway, section: Section): boolean {
  const since = resetAt(railway, section);
  return since !== undefined && isUnswept(railway, section) && !wordOn(railway, section, 'sweep-section', since);
}
