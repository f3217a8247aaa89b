import { text, type Text } from '../../../kernel/text.ts';
import { withCoupled, type Edge } from '../../../network/network.ts';
import type { Command } from '../../../operations/commands/command.ts';
import { named } from '../../../operations/commands/handler.ts';
import { memory } from '../../../operations/memory.ts';
import type { Order } from '../../../operations/orders/orders.ts';
import type { Railway } from '../../../operations/railway.ts';
import { routesBeyond } from '../../../signalling/interlocking/routes.ts';
import type { Train } from '../../../signalling/train.ts';
import type { Situation } from '../../engine/procedure.ts';
import { isGuarded, isNeededStanding } from '../incidents/guarded.ts';
import { asksToGoOn, groundInHand } from './proceed-plan.ts';
import { hasOrderInHand, isStranded } from './proceed-progress.ts';
import { groundOf, isHeldFor, letGo, permissionShortfalls, type Ground } from './securing.ts';
import { isReportedClamped } from './undetected-points.ts';

/** A block for the next section of an order's ground that route setting could send another train into. */
export function toBlock({ railway, train }: Situation): Command | undefined {
  const { twoWay, protection } = railway.signalling;
  const ground = groundInHand(railway, train);
  if (!ground || !isUnderOrders(train, railway)) return undefined;
  const joins = ground.beyond.filter(({ edge: { leg } }) => leg && leg.point.opens !== train.vehicle.direction);
  const bothWays = [...ground.area, ...ground.beyond].filter(({ edge }) => twoWay.has(edge));
  const exposed = [...joins, ...bothWays].find(({ edge }) => !protection.blocked.has(edge.section));
  return exposed && { do: 'section.block', section: exposed.edge.section.id };
}

/** The driver's report from the endpoint ends the need to secure the movement (ORS:PS.394). */
const isUnderOrders = (train: Train, railway: Railway): boolean =>
  hasOrderInHand(train, railway) && !asksToGoOn(railway, train);

/** The next lock, block or hold that served one of the train's last orders, and that no order in hand still needs. */
export function toLift(railway: Railway, train: Train): Command | undefined {
  const { interlocking, protection, trains } = railway.signalling;
  const isSpent = (order: Order) => order.ended !== undefined || asksToGoOn(railway, train);
  const courses = railway.orders.all
    .flatMap((order) => (order.train === train && isSpent(order) && order.given.course) || [])
    .slice(-2);
  if (courses.length === 0) return undefined;

  const inHand = trains.filter((each) => isUnderOrders(each, railway) || isStranded(each, railway));
  const grounds = inHand.flatMap((each) => groundInHand(railway, each) ?? []);
  const edgesOf = ({ area, beyond }: Ground) => [...area, ...beyond].map(({ edge }) => edge);
  const needed = grounds.flatMap(({ area }) => area.map(({ edge }) => edge));
  // A block keeps a train that reports its position from getting an authority again, so it lasts no longer than the order.
  const keptBlocked = grounds
    .filter(({ train: each }) => !each.reports || isUnderOrders(each, railway))
    .flatMap(edgesOf);
  const used = courses.flatMap(({ path, last }): Edge[] => [
    ...path.map(({ edge }) => edge),
    ...routesBeyond(last.to).flatMap(({ edges }) => edges),
  ]);
  for (const { leg, section } of used) {
    const isNeeded = leg && withCoupled(leg.point).some((point) => needed.some((edge) => edge.leg?.point === point));
    if (
      leg &&
      interlocking.points.lockedLocally.has(leg.point) &&
      !isNeeded &&
      !isReportedClamped(railway, leg.point) &&
      !isGuarded(railway, section)
    )
      return { do: 'point.unlock', point: leg.point.id };
    if (
      protection.blocked.has(section) &&
      !isGuarded(railway, section) &&
      !keptBlocked.some((edge) => edge.section === section)
    )
      return { do: 'section.unblock', section: section.id };
  }

  const held =
    inHand.length === 0
      ? trains.find((other) => railway.radio.hasAgreedToStay(other) && !isNeededStanding(railway, other))
      : undefined;
  return held && letGo(railway, held);
}

/** Whether taking the local lock off a point would leave it free in front of a train that runs on an order. */
export function freedUnderOrder(railway: Railway, id: string): Text | undefined {
  const { points } = railway.signalling.interlocking;
  const point = named(railway.network.points, id);
  if (!points.lockedLocally.has(point)) return undefined;
  const order = [...railway.orders.valid.values()].find(
    ({ train, given: { course } }) =>
      course &&
      groundOf(railway, train, course).area.some(
        ({ edge }) => edge.leg && withCoupled(point).includes(edge.leg.point) && !isHeldFor(railway, train, edge),
      ),
  );
  return (
    order &&
    text(
      `Sporskifte ${id} blev låst op foran tog ${order.train.number}, mens ordren gjaldt.`,
      `Point ${id} was unlocked in front of train ${order.train.number} while its order was valid.`,
    )
  );
}

/** What was already amiss when each order was given. That was a breach of ORS:PS.390, and does not count twice. */
const amissFromTheStart = memory<Order, ReadonlySet<string | undefined>>();

/** The legs that a route alone held when each order was given. Taking a local lock off is judged as it is done. */
const heldByRoute = memory<Order, readonly Edge[]>();

/** The points ahead of a train whose route has gone since its order was issued, with no lock in its place. */
function newlyFreed(railway: Railway, order: Order, { train, area }: Ground): Text[] {
  const { lockedLocally } = railway.signalling.interlocking.points;
  const unlocked = area.map(({ edge }) => edge).filter(({ leg }) => leg && !lockedLocally.has(leg.point));
  const held = heldByRoute(railway).get(order) ?? unlocked.filter((edge) => isHeldFor(railway, train, edge));
  heldByRoute(railway).set(order, held);
  return unlocked
    .filter((edge) => held.includes(edge) && !isHeldFor(railway, train, edge) && edge !== train.vehicle.head.edge)
    .flatMap(({ leg }) => leg?.point.id ?? [])
    .map((id) =>
      text(
        `Sporskifte ${id} mistede sin rute foran tog ${train.number}, mens ordren gjaldt.`,
        `Point ${id} lost its route in front of train ${train.number} while its order was valid.`,
      ),
    );
}

/** The permissions that other trains have been given against a valid order, and the points freed, since it was issued. */
export function newlyEndangered(train: Train, railway: Railway): Text[] {
  const order = railway.orders.proceeding(train);
  if (!order?.given.course) return [];
  const ground = groundOf(railway, train, order.given.course);
  const amiss = permissionShortfalls(railway, ground);
  const known = amissFromTheStart(railway).get(order) ?? new Set(amiss.map(({ train: other }) => other));
  amissFromTheStart(railway).set(order, known);
  return [
    ...amiss.filter(({ train: other }) => !known.has(other)).map((shortfall) => shortfall.text),
    ...newlyFreed(railway, order, ground),
  ];
}
