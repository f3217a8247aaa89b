import { present } from '../../kernel/invariant.ts';
import type { Outcome } from '../../kernel/refusal.ts';
import { setIn } from '../../kernel/sets.ts';
import { text, type Text } from '../../kernel/text.ts';
import type { Mm } from '../../kernel/units.ts';
import type { LevelCrossing, Point, PointPosition, StaffCrossing } from '../../network/network.ts';
import type { Restriction } from '../../signalling/protection.ts';
import type { Railway } from '../railway.ts';
import { kmOfStation, type Programme } from './programme.ts';
import type { TestSite } from './site.ts';

export const MEASURES = ['interlocking', 'bolt', 'restriction', 'platform-crossing', 'level-crossing'] as const;
export type MeasureKind = (typeof MEASURES)[number];

export const MEASURE_NAMES: Record<MeasureKind, Text> = {
  interlocking: text('Omkobling af sikringsanlæg', 'Switch-over of the interlockings'),
  bolt: text('Låsebolt i sporskifte', 'Bolt in point'),
  restriction: text('Nedsættelse i ERTMS', 'Restriction in ERTMS'),
  'platform-crossing': text('Vagt ved perronovergang', 'Guard at platform crossing'),
  'level-crossing': text('Vejspærring ved overkørsel', 'Road barrier at level crossing'),
};

/** One of the things that must be done to the railway before test trains run (SSB-118-2021:3.2). */
export interface Measure {
  readonly kind: MeasureKind;
  /** The point, the restriction or the crossing. */
  readonly subject: string | undefined;
  /** Where people must go on to the track for it. */
  readonly spot: { readonly track: string; readonly km: Mm } | undefined;
  isInPlace(): boolean;
  /** Why work on it cannot begin now. */
  hindrance?(): Outcome;
  set(on: boolean): void;
}

function setAllIn<T>(set: Set<T>, members: Iterable<T>, on: boolean): void {
  for (const member of members) setIn(set, member, on);
}

const lyingOn = <T extends { readonly km: Mm }>({ sections }: TestSite, all: Iterable<T>): T[] =>
  [...all].filter(({ km }) =>
    sections.some(({ edges }) => edges.some((edge) => edge.km <= km && km < edge.km + edge.length)),
  );

/** The new signalling works neither the crossings (SSB-118-2021:2.4, SSB-118-2021:2.8) nor the points to be bolted. */
function switchingOver({ signalling, world, network }: Railway, site: TestSite, { bolts }: Programme): Measure {
  // It is a field, as a rewind cannot take back a variable that only a closure sees.
  const measure = {
    kind: 'interlocking' as const,
    subject: undefined,
    spot: undefined,
    isSwitchedOver: false,
    isInPlace: (): boolean => measure.isSwitchedOver,
    set(on: boolean) {
      measure.isSwitchedOver = on;
      site.convert(on);
      setAllIn(signalling.protection.workedByHand, site.exits, on);
      setAllIn(signalling.crossings.disconnected, lyingOn(site, network.levelCrossings.values()), on);
      setAllIn(world.safeguards.unwarned, lyingOn(site, network.staffCrossings.values()), on);
      setAllIn(world.safeguards.unheld, bolts.keys(), on);
    },
  };
  return measure;
}

/** A point that the programme does not name is bolted as it lies. */
function bolting(railway: Railway, point: Point, position: PointPosition | undefined): Measure {
  const { blades } = railway.world;
  const { points } = railway.signalling.interlocking;
  const state = blades.of(point);
  const { track, km } = point.legs.straight;
  return {
    kind: 'bolt',
    subject: point.id,
    spot: { track, km },
    isInPlace: () => state.clamped && state.position === (position ?? state.position),
    hindrance: () => position && points.hindrance(point, position),
    set(on) {
      if (on && position) points.move(point, position, railway.now);
      state.clamped = on;
      setIn(points.outOfUse, point, on);
    },
  };
}

/** It counts however it got there, so also when the signaller has planned and activated it. */
function entering({ signalling: { protection } }: Railway, notice: Restriction): Measure {
  const active = protection.activeRestrictions;
  return {
    kind: 'restriction',
    subject: notice.id,
    spot: undefined,
    isInPlace: () =>
      active.some(
        ({ track, from, to, speed }) =>
          track === notice.track && from <= notice.from && to >= notice.to && speed <= notice.speed,
      ),
    set(on) {
      if (active.includes(notice)) active.splice(active.indexOf(notice), 1);
      if (on) active.push(notice);
    },
  };
}

const closing = <T extends LevelCrossing | StaffCrossing>(
  kind: MeasureKind,
  closed: Set<T>,
  crossing: T,
  track: string,
): Measure => ({
  kind,
  subject: crossing.id,
  spot: { track, km: crossing.km },
  isInPlace: () => closed.has(crossing),
  set: (on) => setIn(closed, crossing, on),
});

/** Everything that can be done on the test line, whether or not the programme needs it. */
export function measuresOn(railway: Railway, site: TestSite, programme: Programme): Measure[] {
  const { network, world } = railway;
  return [
    switchingOver(railway, site, programme),
    ...[...network.points.values()]
      .filter((point) => programme.bolts.has(point) || site.sections.includes(point.legs.straight.section))
      .map((point) => bolting(railway, point, programme.bolts.get(point))),
    ...programme.notices.map((notice) => entering(railway, notice)),
    ...lyingOn(site, network.staffCrossings.values()).map((crossing) =>
      closing('platform-crossing', world.safeguards.guarded, crossing, crossing.track),
    ),
    ...lyingOn(site, network.levelCrossings.values()).map((crossing) =>
      closing('level-crossing', world.safeguards.barredRoads, crossing, present(crossing.tracks[0], 'track')),
    ),
  ];
}

export const isCrossingBetween = ({ kind, spot }: Measure, a: Mm, b: Mm): boolean =>
  kind.endsWith('-crossing') && spot !== undefined && Math.min(a, b) <= spot.km && spot.km <= Math.max(a, b);

/** Only the crossings that a test train is to pass need be closed. */
export function isNeededFor({ runs, bolts }: Programme, measure: Measure): boolean {
  if (measure.kind === 'bolt') return [...bolts.keys()].some(({ id }) => id === measure.subject);
  return !measure.spot || runs.some(({ from, to }) => isCrossingBetween(measure, from, kmOfStation(to)));
}
