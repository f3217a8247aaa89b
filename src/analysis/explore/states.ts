import type { Mm } from '../../kernel/units.ts';
import type { Direction, Edge, Network, Point, PointPosition } from '../../network/network.ts';
import { startOf } from '../../network/path.ts';
import { refreshAuthority } from '../../signalling/cbtc/authority.ts';
import { Signalling } from '../../signalling/signalling.ts';
import type { Hold, Train } from '../../signalling/train.ts';
import { consistOf, stockOf } from '../../world/consist.ts';
import type { Vehicle } from '../../world/vehicle.ts';
import { World } from '../../world/world.ts';

/** A train as the interlocking knows it. It is short, and stands in the middle of an edge. */
interface Placed {
  readonly edge: Edge;
  readonly direction: Direction;
  readonly holds: readonly Pick<Hold, 'edge' | 'route'>[];
  readonly overlap: readonly Edge[];
}

export interface State {
  readonly trains: readonly Placed[];
  readonly points: readonly PointPosition[];
}

export const keyOf = ({ trains, points }: State): string =>
  trains
    .map(({ edge, direction, holds }) => `${edge.index}${direction} ${holds.map((hold) => hold.edge.index).join()}`)
    .sort()
    .join('|') + points.map((position) => position[0]).join('');

const SHORT_TRAIN = stockOf(
  consistOf({
    id: 'short',
    length: 10,
    weight: 20,
    power: 200,
    maxSpeed: 90,
    acceleration: 1,
    braking: 1,
    electric: false,
  }),
);

/** The real signalling, which can be put into any state and read again after something has been done to it. */
export class Bench {
  readonly signalling: Signalling;
  readonly points: readonly Point[];

  constructor(network: Network) {
    this.signalling = new Signalling(new World(network), () => undefined);
    this.points = [...network.points.values()];
  }

  restore({ trains, points }: State): void {
    const { signalling } = this;
    const { world, interlocking } = signalling;
    for (const train of [...signalling.trains]) signalling.remove(train);
    this.points.forEach((point, index) => (world.blades.of(point).position = points[index] ?? 'straight'));
    trains.forEach(({ edge, direction, holds, overlap }, index) => {
      const train = signalling.add(String(index + 1), this.vehicleOn(edge, direction));
      let endsAt = startOf(train.vehicle.head);
      for (const hold of holds) train.path.push({ ...hold, endsAt: (endsAt += hold.edge.length) });
      train.overlap = overlap;
      train.survey = undefined;
      interlocking.locks.take([...holds.map((hold) => hold.edge), ...overlap], direction);
    });
    this.settle();
  }

  /** Lets the points finish moving, and gives each train its authority. */
  settle(): void {
    const { signalling } = this;
    signalling.world.blades.update(Infinity);
    for (const train of signalling.trains) refreshAuthority(signalling, train);
  }

  /** Moves a train on to the middle of the next edge as the points lie, if its authority reaches that far. */
  advance(train: Train): boolean {
    const { world, interlocking } = this.signalling;
    const { vehicle } = train;
    const edge = world.blades.after(vehicle.head.edge, vehicle.direction);
    const front = edge && vehicle.head.endsAt + frontOn(edge);
    if (!edge || front === undefined || front > (train.authority?.end ?? -Infinity)) return false;
    vehicle.odometer = front;
    world.reform(vehicle, vehicle.stock, [edge], edge.length - frontOn(edge));
    interlocking.releaseBehind(train);
    return true;
  }

  get state(): State {
    const { trains, world } = this.signalling;
    return {
      trains: trains.map(({ vehicle, path, overlap }) => ({
        edge: vehicle.head.edge,
        direction: vehicle.direction,
        holds: path.map(({ edge, route }) => ({ edge, route })),
        overlap,
      })),
      points: this.points.map((point) => world.blades.of(point).position),
    };
  }

  private vehicleOn(edge: Edge, direction: Direction): Vehicle {
    return this.signalling.world.vehicleOn(SHORT_TRAIN, direction, [{ edge, endsAt: edge.length - frontOn(edge) }]);
  }
}

const frontOn = ({ length }: Edge): Mm => Math.min(length, Math.floor((length + SHORT_TRAIN.length) / 2));
