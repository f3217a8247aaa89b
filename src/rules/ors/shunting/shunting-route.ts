import { text } from '../../../kernel/text.ts';
import { withCoupled } from '../../../network/network.ts';
import type { Command } from '../../../operations/commands/command.ts';
import { SHUNTING_SPEED, type Move } from '../../../operations/moves.ts';
import type { Possession } from '../../../operations/possessions.ts';
import type { ContentOf } from '../../../operations/radio/content.ts';
import { whereIs, type Railway } from '../../../operations/railway.ts';
import type { Next, Situation, Task } from '../../engine/procedure.ts';
import type { Breaches } from '../../engine/rule.ts';
import { OPTIONAL, until } from '../acting.ts';
import { isNeededStanding } from '../incidents/guarded.ts';
import { toUnblock, toUnlock } from '../incidents/reopening.ts';
import { letGo, lowestRestriction, shortfalls, type Ground, type Shortfall } from '../irregularities/securing.ts';
import { agreed, onSending, tell, telling } from '../speaking.ts';
import { crossing, interlockedPart, isFitToShunt, possessionEntered } from './going.ts';

export type Moving = Situation<Move>;

const groundFor = (railway: Railway, move: Move): Ground => ({
  train: move.train,
  area: interlockedPart(railway, move),
  beyond: [],
});

/** What the signaller has yet to do before a movement is secured. */
export function unsecuredMove(railway: Railway, move: Move): Shortfall[] {
  const ground = groundFor(railway, move);
  const guarded = ground.area.find(({ edge }) =>
    railway.areas.live.some(({ sections }) => sections.includes(edge.section)),
  );
  const closed = guarded && {
    text: text(`Afsnit ${guarded.edge.section.id} er beskyttet.`, `Section ${guarded.edge.section.id} is protected.`),
    remedy: undefined,
  };
  return [...shortfalls(railway, ground, true), ...(closed ? [closed] : [])];
}

export function unlockedUnderAMove(id: string, railway: Railway): Breaches {
  const number = [...railway.moves.current.values()].find(
    (move) =>
      move.purpose === 'shunt' &&
      move.permitted &&
      interlockedPart(railway, move).some(
        ({ edge: { leg } }) => leg && withCoupled(leg.point).some((point) => point.id === id),
      ),
  )?.train.number;
  return (
    number !== undefined &&
    text(
      `Sporskifte ${id} blev låst op i rangerruten for ${number}.`,
      `Point ${id} was unlocked in the shunting route of ${number}.`,
    )
  );
}

/** A block keeps route setting from sending another train in after the permission is given. */
function toShut({ railway, cause }: Moving): Command | undefined {
  const section = interlockedPart(railway, cause)
    .map(({ edge }) => edge.section)
    .find((each) => !railway.signalling.protection.blocked.has(each));
  return section && { do: 'section.block', section: section.id };
}

export const securingTheMove = (when: (moving: Moving) => unknown, more: Partial<Task<Move>> = {}): Task<Move> =>
  until(
    text('Sikr rangerruten.', 'Secure the shunting route.'),
    (moving) => {
      if (moving.cause.permitted || moving.cause.finished || !when(moving)) return undefined;
      const amiss = unsecuredMove(moving.railway, moving.cause);
      return amiss.length > 0 ? amiss.find(({ remedy }) => remedy)?.remedy : toShut(moving);
    },
    {
      ...OPTIONAL,
      outstanding: ({ railway, cause }) => unsecuredMove(railway, cause).map((each) => each.text),
      ...more,
    },
  );

export const isSecured = (moving: Moving): boolean =>
  unsecuredMove(moving.railway, moving.cause).length === 0 && !toShut(moving);

export function lowestUnder25(railway: Railway, move: Move): number | undefined {
  const lowest = lowestRestriction(railway, groundFor(railway, move));
  return lowest !== undefined && lowest < SHUNTING_SPEED ? lowest : undefined;
}

const whatIsAsked = ({ train, target }: Move) => ({ ...whereIs(train), toTrack: target.track, toKm: target.km });

/** Those beyond the signaller's own track have said yes. */
function isLetIn({ radio }: Railway, move: Move, possession: Possession | undefined): boolean {
  const heard = (kind: 'border-permit' | 'it-may-enter') => radio.confirmed(move.train, kind, move.since) !== undefined;
  return (!crossing(move) || heard('border-permit')) && (!possession || heard('it-may-enter'));
}

export const permitFor = ({ railway, train, cause }: Pick<Moving, 'railway' | 'train' | 'cause'>): Next =>
  !railway.radio.latest(train, 'shunt-permit', cause.since) &&
  tell({ railway, train }, { kind: 'shunt-permit', ...whatIsAsked(cause), maxSpeed: lowestUnder25(railway, cause) });

export const permittingTheMove: Task<Move> = until(
  text('Giv tilladelse til rangerbevægelsen.', 'Permit the shunting movement.'),
  (moving) =>
    !moving.cause.finished &&
    agreed(moving, 'shunt-request') &&
    isSecured(moving) &&
    isLetIn(moving.railway, moving.cause, possessionEntered(moving.railway, moving.cause)) &&
    permitFor(moving),
);

export const requestOf = (move: Move): Omit<ContentOf<'shunt-request'>, 'kind'> => ({
  ...whatIsAsked(move),
  purpose: crossing(move) ? 'passage af systemgrænsen' : 'omrangering',
});

export const requestingTheMove = (when: (moving: Moving) => unknown = () => true): Task<Move> =>
  telling(
    'shunt-request',
    (moving) =>
      !moving.cause.finished && isFitToShunt(moving.cause) && Boolean(when(moving)) && requestOf(moving.cause),
  );

export const onPermit = (judge: (move: Move, railway: Railway, permit: ContentOf<'shunt-permit'>) => Breaches) =>
  onSending('shunt-permit', (permit, { railway, train }) => {
    const move = railway.moves.of(train);
    return move && judge(move, railway, permit);
  });

export function toLiftAfter({ railway, cause }: Moving): Command | undefined {
  if (!cause.finished) return undefined;
  const edges = cause.course.path.map(({ edge }) => edge);
  const held = railway.signalling.trains.filter(
    (other) => (railway.radio.toldToStop.get(other) ?? -Infinity) >= cause.since && !isNeededStanding(railway, other),
  );
  return (
    toUnlock(railway, edges) ??
    toUnblock(
      railway,
      edges.map(({ section }) => section),
    ) ??
    held.map((other) => letGo(railway, other)).find(Boolean)
  );
}
