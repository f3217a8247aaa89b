import { text, type Text } from '../../../kernel/text.ts';
import { kilometres, metres, minutes, toKm, type Ms } from '../../../kernel/units.ts';
import type { Limit } from '../../../network/limits.ts';
import type { Target } from '../../../operations/commands/handler.ts';
import { sameName } from '../../../operations/orders/course.ts';
import { possessionNamed, type Manager, type Possession, type Request } from '../../../operations/possessions.ts';
import type { Content, ContentOf, Spoken } from '../../../operations/radio/content.ts';
import type { Railway } from '../../../operations/railway.ts';
import type { Train } from '../../../signalling/train.ts';
import type { Matter, Task } from '../../engine/procedure.ts';
import type { Breaches, Rule } from '../../engine/rule.ts';
import { doing } from '../acting.ts';
import { isNoted, noting, type Entry } from '../noting.ts';
import { onSendingAny } from '../speaking.ts';

export type Held = Matter<Possession>;

/** The computer's two managers. No subscriber has such a number. */
export const MANAGERS = {
  first: { name: 'Leder A', phone: '00002001' },
  relief: { name: 'Leder B', phone: '00002002' },
} as const satisfies Record<string, Manager>;

/** How long a manager who has been refused waits before asking again. Our assumption. */
export const AGAIN_AFTER: Ms = minutes(5);

/** A case about a possession hears the messages that name it or, having no id, were taken to be about it. */
export const aboutPossession = (possession: Possession) => ({
  section: possession.sections[0],
  concerns: (content: Content) => {
    if ('possession' in content) return sameName(content.possession, possession.id);
    return content.kind !== 'possession-established' && content.kind !== 'repair-possession-wanted'
      ? true
      : possession.spokenOf.has(content);
  },
});

export const possessionsWhere = (which: (possession: Possession, railway: Railway) => unknown) => (railway: Railway) =>
  railway.possessions.filter((possession) => which(possession, railway));

/** The latest valid message of a kind that names the possession. */
export const toldOf = <K extends Spoken['kind']>({ radio }: Railway, { id }: Possession, kind: K, since?: Ms) =>
  radio.confirmed(undefined, kind, since, ({ content }) => 'possession' in content && sameName(content.possession, id));

/** Checks on a command or a message that names a possession, if there is one of that name. */
export const onPossession =
  <C extends { id: string }>(judge: (possession: Possession, railway: Railway, command: C) => Breaches) =>
  (command: C, { railway }: Target<object>): Breaches => {
    const possession = possessionNamed(railway, command.id);
    return possession && judge(possession, railway, command);
  };

export const onSaying = <K extends Spoken['kind']>(
  kind: K,
  judge: (possession: Possession, railway: Railway, content: ContentOf<K>) => Breaches,
): NonNullable<Rule['checks']> =>
  onSendingAny(kind, (content, { railway }) => {
    const id = 'possession' in content ? content.possession : '';
    const possession = possessionNamed(railway, id);
    return possession
      ? judge(possession, railway, content)
      : text(`Der er ingen sporspærring ${id}.`, `There is no possession ${id}.`);
  });

type LimitsSaid = Pick<ContentOf<'possession-given-up'>, 'fromMarker' | 'toMarker' | 'bufferStop' | 'track'>;

/** At each end, the marker that keeps trains out. */
const postAt = ({ posts }: Limit, faces: 'east' | 'west') =>
  posts.find((post) => post.kind === 'marker' && post.faces === faces) ?? posts[0];

export function limitsOf({ limits: [west, east], stretch: { track } }: Possession): LimitsSaid {
  const [first, second] = postAt(west, 'east')?.kind === 'marker' ? [west, east] : [east, west];
  const [from, to] = [first, second].map((limit) => postAt(limit, limit === west ? 'east' : 'west'));
  return {
    fromMarker: from?.id ?? '',
    ...(to?.kind === 'marker' ? { toMarker: to.id } : { bufferStop: toKm(second.km) }),
    track,
  };
}

/** Either end may come first, and any marker that stands at an end names it. */
export function wrongLimits(
  { limits, stretch }: Possession,
  { fromMarker, toMarker, bufferStop, track }: LimitsSaid,
): Text | false {
  const isAt = (name: string | undefined, { posts }: Limit) => posts.some(({ id }) => sameName(name, id));
  const fit = (first: Limit, second: Limit) =>
    isAt(fromMarker, first) &&
    (isAt(toMarker, second) || Math.abs(kilometres(bufferStop ?? Infinity) - second.km) <= metres(50));
  return (
    !(sameName(track, stretch.track) && (fit(limits[0], limits[1]) || fit(limits[1], limits[0]))) &&
    text(
      'Den meldte afgrænsning er ikke sporspærringens.',
      'The limits that were given are not those of the possession.',
    )
  );
}

/** The latest request of a kind, whatever came of it. */
export const lastRequest = ({ requests }: Possession, purpose: Request['purpose']): Request | undefined =>
  requests.findLast((request) => request.purpose === purpose);

/** Nothing is pending, and any refusal is old enough. */
export function mayAsk({ now }: Railway, possession: Possession, purpose: Request['purpose']): boolean {
  const answer = lastRequest(possession, purpose)?.answer;
  return (
    !possession.request && (answer?.approved !== false || answer.lapsed === true || now >= answer.at + AGAIN_AFTER)
  );
}

export function approved(
  { request }: Possession,
  purpose: Request['purpose'],
  byHandheld: boolean,
): Request | undefined {
  return request?.purpose === purpose && request.byHandheld === byHandheld && request.answer?.approved
    ? request
    : undefined;
}

/** The latest request of a kind, if it was made in that way and has been carried through. */
export function carriedBy(possession: Possession, purpose: Request['purpose'], byHandheld: boolean) {
  const request = lastRequest(possession, purpose);
  return request?.byHandheld === byHandheld && request.doneAt !== undefined && request;
}

/** The fields of a scan at the possession's first marker. */
export const atItsTag = (possession: Possession) => ({ id: possession.id, marker: limitsOf(possession).fromMarker });

export const scanningOnceApproved = (
  purpose: Request['purpose'],
  more: Partial<Task<Possession, Train | undefined>> = {},
) =>
  doing(
    'possession.scan',
    ({ cause }: Held) => cause.job.hasHandheld && approved(cause, purpose, true) && atItsTag(cause),
    more,
  );

const DONE = { establish: 'etableret', split: 'opdelt', 'give-up': 'ophævet' };

/** The logbook's line for a request that has been carried through. */
export function lineFor(railway: Railway, request: Request | undefined): Entry | undefined {
  if (request?.doneAt === undefined) return undefined;
  const { possession, purpose, doneAt, answer, at } = request;
  const told =
    purpose === 'give-up'
      ? toldOf(railway, possession, 'given-up-at', at)
      : railway.radio.confirmed(undefined, 'possession-established', at, ({ content }) =>
          possession.spokenOf.has(content),
        );
  return {
    since: answer?.at ?? doneAt,
    time: doneAt,
    timeTold: told?.content.time,
    words: `${possession.id} ${DONE[purpose]} kl. ${railway.clockAt(doneAt)}.`,
  };
}

export const notingTheTime = <Cause>(requestOf: (situation: Matter<Cause>) => Request | false | undefined) =>
  noting<Cause>(
    'possession-manager',
    text('Noter klokkeslættet i logbogen.', 'Enter the time in the logbook.'),
    (situation) => lineFor(situation.railway, requestOf(situation) || undefined),
  );

export function isInLogbook(railway: Railway, request: Request | undefined): boolean {
  const line = lineFor(railway, request);
  return line !== undefined && isNoted(railway, 'possession-manager', line);
}
