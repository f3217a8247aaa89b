import { fieldOf, type Spot } from '../../kernel/entries.ts';
import { rejectAt } from '../../kernel/input-error.ts';
import { present } from '../../kernel/invariant.ts';
import { text } from '../../kernel/text.ts';
import { kilometres, kmh, metres, toMetres, type Mm } from '../../kernel/units.ts';
import { between } from '../drawing.ts';
import { DANISH_DIRECTIONS, IN_NETWORK, wanting } from '../lists.ts';
import type { NetworkFile } from '../network-file.ts';
import { CLEARANCE, opposite, type Direction, type Edge, type Point } from '../network.ts';
import { join, type Layout } from './lay-track.ts';

type Tracks = ReadonlyMap<string, readonly Edge[]>;
type PointEntry = NetworkFile['points'][number];

/** One end of a link: a point's diverging leg or the end of a track. */
interface Joint {
  readonly name: string;
  /** The direction in which the link leaves it. */
  readonly leads: Direction;
  /** The track's edge that the link continues. */
  readonly from: Edge;
  readonly km: Mm;
  readonly point?: PointEntry;
}

export const endEdge = (edges: readonly Edge[], end: Direction): Edge =>
  present(edges.at(end === 'east' ? -1 : 0), 'edge');

export const kmAtEnd = (edge: Edge, end: Direction): Mm => edge.km + (end === 'east' ? edge.length : 0);

/** The edge whose `end` lies at this kilometre. */
export const edgeEndingAt = (edges: readonly Edge[] | undefined, km: number, end: Direction): Edge =>
  present(
    edges?.find((edge) => kmAtEnd(edge, end) === kilometres(km)),
    'cut in the track',
  );

/** Lays crossovers and junctions, and returns the points that they complete. */
export function layLinks(file: NetworkFile, tracks: Tracks, layout: Layout): Map<string, Point> {
  const points = new Map<string, Point>();
  const joined = new Set<string>();

  for (const link of file.links) {
    const element = IN_NETWORK.links.named(`${link.from} – ${link.to}`, link);
    const [first, second] = [jointNamed(link.from, element, file, tracks), jointNamed(link.to, element, file, tracks)];
    for (const { name } of [first, second]) {
      if (joined.has(name)) rejectAt(element, text(`${name} er forbundet to gange`, `${name} is joined twice`));
      joined.add(name);
    }
    if (first.leads === second.leads)
      rejectAt(
        element,
        text(
          `${first.name} og ${second.name} fører begge mod ${DANISH_DIRECTIONS[first.leads]}; den ene ende skal føre mod øst og den anden mod vest`,
          `${first.name} and ${second.name} both lead ${first.leads}; one end must lead east and the other west`,
        ),
      );
    const [west, east] = first.leads === 'east' ? [first, second] : [second, first];

    const length = link.length === undefined ? east.km - west.km : metres(link.length);
    if (length <= 0)
      rejectAt(
        element,
        text(
          `${west.name} fører mod øst, men ligger ikke vest for ${east.name}; se efter i "opens", eller angiv en længde`,
          `${west.name} leads east but does not lie west of ${east.name}; check "opens", or give a length`,
        ),
      );
    if (length < 2 * CLEARANCE)
      rejectAt(
        element,
        text(
          `den er ${toMetres(length)} m lang og skal være ${toMetres(2 * CLEARANCE)} m`,
          `it is ${toMetres(length)} m long, and needs ${toMetres(2 * CLEARANCE)} m`,
        ),
      );

    const edges = layLink(west, east, length, kmh(link.speed), layout);
    for (const { point, from, leads } of [west, east])
      if (point) points.set(point.id, completePoint(point, points.size, from, endEdge(edges, opposite(leads))));
  }

  for (const { id } of file.points)
    if (!points.has(id))
      rejectAt(
        wanting(IN_NETWORK.points.at({ id }), 'tracks', 'points', 'links', 'bufferStops'),
        text(`ingen forbindelse går til ${id}.diverging`, `no link joins ${id}.diverging`),
      );
  couple(file, points);
  return points;
}

function jointNamed(name: string, element: Spot, file: NetworkFile, tracks: Tracks): Joint {
  const [, id = name, part = ''] = /^(.*)\.([^.]*)$/.exec(name) ?? [];
  const point = file.points.find((entry) => entry.id === id);
  if (point) {
    if (part !== 'diverging')
      rejectAt(
        element,
        text(
          `${name} er den forkerte gren: tungespidsen og stamsporet i ${id} er spor ${point.track}; forbind ${id}.diverging`,
          `${name} is the wrong leg: the toe and straight leg of ${id} are track ${point.track}; join ${id}.diverging`,
        ),
      );
    const from = edgeEndingAt(tracks.get(point.track), point.km, point.opens);
    return { name, leads: point.opens, from, km: kilometres(point.km), point };
  }
  const track =
    tracks.get(id) ??
    rejectAt(
      { ...element, lacks: { lists: ['points', 'tracks'], name: id } },
      text(`sporskiftet eller sporet "${id}" findes ikke`, `there is no point or track "${id}"`),
    );
  if (part !== 'east' && part !== 'west')
    rejectAt(
      element,
      text(`angiv sporets ende: ${id}.east eller ${id}.west`, `name the end of the track: ${id}.east or ${id}.west`),
    );
  const from = endEdge(track, part);
  return { name, leads: part, from, km: kmAtEnd(from, part) };
}

/** An axle counter in the middle gives each half of the link to the section at its end. */
function layLink(west: Joint, east: Joint, length: Mm, speed: number, layout: Layout): Edge[] {
  const middle = Math.floor(length / 2);
  const cuts = [...new Set([0, CLEARANCE, middle, length - CLEARANCE, length])];
  const draw = (along: Mm) => between(west.from.drawn[1], east.from.drawn[0], along / length);
  let previous = west.from;
  const edges = cuts.slice(1).map((to, index) => {
    const from = present(cuts[index], 'cut');
    const { track, section } = (from < middle ? west : east).from;
    const km = from < middle ? west.km + from : east.km - length + from;
    const drawn = [draw(from), draw(to)] as const;
    const edge = layout.addEdge({
      track,
      km,
      length: to - from,
      onLink: true,
      speed,
      gradient: 0,
      normal: undefined,
      section,
      drawn,
    });
    join(previous, edge);
    return (previous = edge);
  });
  join(previous, east.from);
  return edges;
}

function completePoint({ id, opens }: PointEntry, index: number, toe: Edge, diverging: Edge): Point {
  const straight = present(toe[opens].onward[0], 'straight leg');
  const point: Point = { id, index, opens, legs: { straight, diverging }, coupledWith: undefined };
  straight.leg = { point, position: 'straight', fouls: diverging };
  diverging.leg = { point, position: 'diverging', fouls: straight };
  return point;
}

function couple(file: NetworkFile, points: ReadonlyMap<string, Point>): void {
  for (const { id, coupledWith } of file.points) {
    if (coupledWith === undefined) continue;
    const point = present(points.get(id), 'point');
    const spot = fieldOf(IN_NETWORK.points.at({ id }), 'coupledWith');
    const partner = points.get(coupledWith);
    if (!partner || partner === point)
      rejectAt(
        IN_NETWORK.points.lacking(coupledWith, spot),
        text(
          `der er intet andet sporskifte "${coupledWith}" at koble det med`,
          `there is no other point "${coupledWith}" to couple it with`,
        ),
      );
    if ((point.coupledWith ?? partner) !== partner || (partner.coupledWith ?? point) !== point)
      rejectAt(spot, text('et sporskifte kan kun kobles med ét andet', 'a point can be coupled with only one other'));
    point.coupledWith = partner;
    partner.coupledWith = point;
  }
}
