// The standard layouts. `out` is the side of the station on which the line lies: 1 for east and -1 for west.
import { across, towards, xAt, type Draft, type Station } from './draft.ts';
import { DRAWN, extraOf, LENGTHS, STANDARD } from './plan.ts';

const SPEEDS = { turnback: 50, loop: 60, junction: 80 };
/** How much further out than its main track a loop is drawn. */
const LOOP_DRAWN_AT = 2.2;

const arrivalAndDeparture = ({ tracks: [east, west] }: Station, out: number) =>
  out < 0 ? ([east, west] as const) : ([west, east] as const);

/**
 * ```
 * departure  |==platform==>==.=========.====<>==
 *                             \       /
 * arrival    |==platform==>====.=====.======<>==     with the platforms to the west
 * ```
 */
export function layTerminus(draft: Draft, at: Station, out: number): void {
  const [arrival, departure] = arrivalAndDeparture(at, out);
  const away = (km: number) => out * (km + extraOf(at) + (at.loops ? LENGTHS.terminusLoops : 0));
  draft.addCrossover(at, arrival, away(STANDARD.terminusPoint), departure, away(0.35));
  draft.addCrossover(at, departure, away(0.3), arrival, away(0.2));
  draft.anchorBoth(at, -out * (at.half + LENGTHS.toBufferStop));
  for (const track of at.tracks) draft.addBufferStop(at, track, towards(-out));
}

/** A dead-end platform track between the two main tracks. */
export function layTurnback(draft: Draft, at: Station, out: number): void {
  const [arrival, departure] = arrivalAndDeparture(at, out);
  const away = (km: number) => out * (km + extraOf(at));
  const stub = draft.addSiding(at, '0', SPEEDS.turnback);
  for (const offset of [away(0.24), out * (at.half + LENGTHS.toMarker), -out * (at.half + LENGTHS.toBufferStop)])
    draft.anchor(stub, at.km + offset, xAt(at, offset), at.y);
  draft.addPlatform(at, stub, [towards(out)]);
  draft.addBufferStop(at, stub, towards(-out));
  draft.addLink(draft.addPoint(at, arrival, away(STANDARD.turnbackPoint), towards(-out)), stub, SPEEDS.turnback);
  draft.addCrossover(at, stub, away(0.17), departure, away(0.3));
}

/** A platform track outside each main track. At a terminus, which has `out`, it ends at a buffer stop. */
export function layLoops(draft: Draft, at: Station, out: number | undefined): void {
  const joined = out === undefined ? [-1, 1] : [out];
  at.tracks.forEach((main, index) => {
    const loop = draft.addSiding(at, main.id, SPEEDS.loop, main.normal);
    for (const side of [-1, 1]) {
      const end = joined.includes(side) ? 0.14 + extraOf(at) : at.half + LENGTHS.toBufferStop;
      for (const offset of [side * end, side * (at.half + LENGTHS.toMarker)])
        draft.anchor(loop, at.km + offset, xAt(at, offset), at.y + LOOP_DRAWN_AT * across(index));
    }
    draft.addPlatform(at, loop, out === undefined ? undefined : [towards(out)]);
    if (out !== undefined) draft.addBufferStop(at, loop, towards(-out));
    for (const side of joined) {
      const point = draft.addPoint(at, main, side * (STANDARD.loopPoint + extraOf(at)), towards(-side));
      draft.addLink(point, loop, SPEEDS.loop);
    }
  });
}

export function layCrossover(draft: Draft, at: Station): void {
  const extra = extraOf(at);
  draft.addCrossover(at, at.tracks[0], 0.2 + extra, at.tracks[1], 0.3 + extra);
  draft.anchorBoth(at, STANDARD.crossoverEnd + extra);
}

export interface Branch {
  /** The branch's own station nearest to the junction, and how far out that takes up the track on this side. */
  readonly near: Station;
  readonly reach: number;
  /** From the trunk's station to `near`, and to the junction's points. */
  readonly distance: number;
  readonly offset: number;
}

/** Diagram units outwards from a junction's standard place: its link's end, and its slope's start and end. */
const BRANCH_DRAWN = { starts: 250, slopes: 360, levels: 500, beforeStation: 100, stagger: 70 };

/** A branch meets the trunk on the `out` side of its station, by a flyover. Gives the kilometre of the branch's end. */
export function layJunction(draft: Draft, trunk: Station, out: number, branch: Branch): number {
  const { near, reach, distance, offset } = branch;
  const end = near.km - out * (distance - offset - LENGTHS.junctionLink);
  const x =
    trunk.x + xAt(trunk, out * offset) - xAt({ ...trunk, roomy: false }, out * (STANDARD.junction + extraOf(trunk)));
  const [slopes, levels] = [end + out * LENGTHS.branchLead, near.km - out * Math.max(reach, near.half + 0.1)];
  const levelX = reach > near.half + 0.1 ? xAt(near, -out * reach) : near.x - out * BRANCH_DRAWN.beforeStation;
  const [slope, run] = [BRANCH_DRAWN.levels - BRANCH_DRAWN.slopes, out * (levelX - x) - BRANCH_DRAWN.slopes];
  const beside =
    trunk.y + Math.sign(near.y - trunk.y) * Math.max(DRAWN.row / 2, Math.abs(near.y - trunk.y) - DRAWN.row);

  draft.addMarkerPairs(near, end + out * 0.03);
  near.tracks.forEach((track, index) => {
    const [y, side] = [near.y + across(index), index === 0 ? 0 : 1] as const;
    // Where a branch lies several rows away, its tracks would be drawn on top of each other on their steep way there.
    const isStaggered = Math.abs(near.y - trunk.y) > DRAWN.row && across(index) * (near.y - trunk.y) < 0;
    const from = x + (isStaggered ? out * BRANCH_DRAWN.stagger : 0);
    draft.anchor(track, levels, levelX, y);
    if (run > slope + 1)
      draft.anchor(track, slopes + ((levels - slopes) * slope) / run, x + out * BRANCH_DRAWN.levels, y);
    draft.anchor(track, slopes, from + out * BRANCH_DRAWN.slopes, beside + across(index));
    draft.anchor(track, end, from + out * BRANCH_DRAWN.starts, beside + across(index));
    const point = draft.addPoint(trunk, trunk.tracks[side], out * offset, towards(out));
    draft.addLink(point, track, SPEEDS.junction, LENGTHS.junctionLink * 1000);
  });
  return end;
}
