import type { Mm } from '../../../kernel/units.ts';
import { anyClash } from '../../../network/path.ts';
import { crossingsOn, type Move } from '../../../operations/moves.ts';
import { sameName, SIGHT } from '../../../operations/orders/course.ts';
import type { Spoken } from '../../../operations/radio/content.ts';
import type { Message } from '../../../operations/radio/message.ts';
import type { Railway } from '../../../operations/railway.ts';
import { enclosuresOf, needsRoute, type Enclosure } from '../../../operations/shunting/enclosures.ts';
import type { ShuntingRoute } from '../../../operations/shunting/routes.ts';
import { upcoming } from '../../../signalling/agenda.ts';
import type { Train } from '../../../signalling/train.ts';
import { meetingOn, stopBoardOn } from '../../../world/lineside.ts';
import type { Moving } from '../../ors/shunting/calling.ts';
import { reasonToStop, wayOfMove, wrongPointIn } from '../../ors/shunting/conditions.ts';
import { shuntOf } from '../../ors/shunting/going.ts';

export type Way = NonNullable<ShuntingRoute['askedBy']>;

/** Whether the two areas' managers arrange the movement, so that the shunter asks for no route. */
export function isTransfer(railway: Railway, move: Move): boolean {
  const { from, to } = enclosuresOf(railway, move);
  return railway.shuntingRoutes.managersArrange && from !== undefined && to !== undefined && from.id !== to.id;
}

/** How the shunter gets a route for the movement, if at all. One who has a handheld may still ask by radio. */
export function wayOf(railway: Railway, move: Move): Way | undefined {
  const asked = railway.shuntingRoutes.of(move)?.askedBy;
  if (asked ?? (!needsRoute(railway, move) || isTransfer(railway, move))) return asked;
  return upcoming(move.train, 'shunt')?.handheld === false ? 'radio' : 'handheld';
}

/** The train's shunting movement, if its route is got in this way. */
export const moveBy =
  (way: Way) =>
  (train: Train, railway: Railway): Move | undefined => {
    const move = shuntOf(train, railway);
    return move && wayOf(railway, move) === way ? move : undefined;
  };

type AboutArea = Extract<Spoken, { area: string }>['kind'];

/** The latest message of a kind about this movement and this area. */
export const saidOfArea = <K extends AboutArea>({ radio }: Railway, move: Move, kind: K, area: Enclosure | undefined) =>
  radio.latest(
    move.train,
    kind,
    move.since,
    ({ content }: Message) => 'area' in content && area && sameName(content.area, area.id),
  );

export const agreedOfArea = (railway: Railway, move: Move, kind: AboutArea, area: Enclosure | undefined): boolean =>
  saidOfArea(railway, move, kind, area)?.state === 'confirmed';

/** The area that the movement runs into, if it comes from outside. */
export function areaEntered(railway: Railway, move: Move): Enclosure | undefined {
  const { from, to } = enclosuresOf(railway, move);
  return to?.id === from?.id ? undefined : to;
}

/** The manager's latest answer to the signaller, if the movement needs one. The S-bane's words will do as well. */
export function entryOf(railway: Railway, move: Move): 'granted' | 'refused' | 'open' {
  const area = areaEntered(railway, move);
  if (!area || railway.radio.confirmed(move.train, 'it-may-enter', move.since)) return 'granted';
  const [yes, no] = (['area-entry-granted', 'area-entry-refused'] as const).map((kind) =>
    agreedOfArea(railway, move, kind, area) ? (saidOfArea(railway, move, kind, area)?.id ?? 0) : 0,
  );
  return yes === no ? 'open' : (yes ?? 0) > (no ?? 0) ? 'granted' : 'refused';
}

/** The areas whose managers have yet to tell the shunter what applies there. */
export function unheardFrom(railway: Railway, move: Move): Enclosure[] {
  const { from } = enclosuresOf(railway, move);
  const areas = [isTransfer(railway, move) ? undefined : from, areaEntered(railway, move)];
  return areas
    .filter((area) => area !== undefined)
    .filter((area) => !agreedOfArea(railway, move, 'area-conditions', area));
}

export const isPermitted = (railway: Railway, move: Move): boolean => move.permitted || !needsRoute(railway, move);

/** Everyone else has said yes, so the rest is between the shunter and the driver. */
export const isAgreed = ({ railway, cause }: Moving): boolean =>
  !cause.finished && isPermitted(railway, cause) && unheardFrom(railway, cause).length === 0;

/** Whether anything that a careful shunter would stop for has come up. */
export function hasCauseToStop(railway: Railway, move: Move): boolean {
  const { world, radio, orders, areas, network } = railway;
  const { train, course, direction } = move;
  const { vehicle } = train;
  const way = wayOfMove(move);
  const isOnTheWay = (spot: { track: string; km: Mm }) =>
    (meetingOn(course.path, direction, spot) ?? -Infinity) > vehicle.odometer;
  return (
    [
      reasonToStop(railway, move),
      wrongPointIn(railway, move),

      radio.emergencyHeardBy(train),
      train.emergencyBrake,
      vehicle.condition.defect,
      stopBoardOn(world, course.path, direction, vehicle.odometer),
    ].some((reason) => reason !== undefined) ||
    radio.hasAgreedToStay(train) ||
    orders.holding(train) ||
    (world.firstObstacle(course.path, vehicle) ?? Infinity) < course.end + SIGHT ||
    [...world.obstructions, ...world.trackDefects].some(isOnTheWay) ||
    [...world.people].some(({ spans }) => anyClash(spans, way)) ||
    areas.live.some(({ sections }) => way.some(({ edge }) => sections.includes(edge.section))) ||
    crossingsOn(move, network).some(
      ({ crossing, at }) =>
        at > vehicle.odometer && at < vehicle.odometer + SIGHT && !world.closedCrossings.has(crossing),
    )
  );
}
