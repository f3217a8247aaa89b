import { metres, type Mm } from '../../../kernel/units.ts';
import { DIRECTIONS, sign, type Direction, type Section, type Stretch } from '../../../network/network.ts';
import { startOf } from '../../../network/path.ts';
import { kmOf } from '../../../network/place.ts';
import type { Structure } from '../../../network/structures.ts';
import { sectionsOn } from '../../../network/surroundings.ts';
import type { Railway } from '../../../operations/railway.ts';
import { errandOf } from '../../../operations/tunnel-reports.ts';
import { structureNamed, tracksOf } from '../../../operations/tunnels.ts';
import { clearedSignals } from '../../../signalling/lineside/signals.ts';
import { isOnLine, kmOfMarker, lineThroughStructure } from '../../../signalling/lineside/whole-line.ts';
import type { Train } from '../../../signalling/train.ts';
import { aheadBy, endOf } from '../../../world/ways-out.ts';
import type { Breaches, Rule } from '../../engine/rule.ts';

/** Whether a signal stays at stop against trains running one way, at `line`'s start or on the way from it to `guarded`. */
function isShutTowards(
  { network, signalling }: Railway,
  line: Stretch,
  guarded: Stretch,
  direction: Direction,
): boolean {
  const { protection } = signalling;
  const ends = direction === 'east' ? { from: line.from, to: guarded.from + 1 } : { from: guarded.to - 1, to: line.to };
  if (sectionsOn(network, [{ ...line, ...ends }]).some((section) => protection.keepsOut(section, undefined)))
    return true;
  return [...protection.workedByHand].some((marker) => {
    const km = kmOfMarker(marker);
    const isOnTheWay =
      marker.faces === direction && marker.before.track === line.track && km >= ends.from && km <= ends.to;
    return isOnTheWay && !clearedSignals(signalling).has(marker);
  });
}

/** "Signalgivningen er hindret": from both ends and on every track, into a structure or on to the whole of its line. */
export function isHindered(railway: Railway, structure: Structure, into: 'structure' | 'line' = 'structure'): boolean {
  return lineThroughStructure(railway.network, structure).stretches.every((line, index) => {
    const guarded = into === 'line' ? line : (structure.stretches[index] ?? line);
    return DIRECTIONS.every((direction) => isShutTowards(railway, line, guarded, direction));
  });
}

/** Whether a block lies between a train and a kilometre ahead of it. */
function isBarredFrom({ network, signalling }: Railway, { vehicle }: Train, km: Mm): boolean {
  const { front } = vehicle;
  const way = { track: front.edge.track, from: Math.min(kmOf(front), km), to: Math.max(kmOf(front), km) };
  const bars = (section: Section) => section !== front.edge.section && signalling.protection.keepsOut(section, vehicle);
  return aheadBy(vehicle, km) > 0 && sectionsOn(network, [way]).some(bars);
}

/** Whether a block keeps a train from getting right through a structure's line. */
export function isKeptFromLine(railway: Railway, structure: Structure, train: Train): boolean {
  const { front, direction } = train.vehicle;
  const line = lineThroughStructure(railway.network, structure).stretches.find(
    ({ track }) => track === front.edge.track,
  );
  return line !== undefined && isBarredFrom(railway, train, endOf(line, direction));
}

/** Our assumptions: how far from a train its passengers may get, and from how far off another is on its way there. */
const AROUND: Mm = metres(600);
const ON_ITS_WAY: Mm = metres(10_000);
const AT_ITS_SIGNAL: Mm = metres(50);

/** The trains that signals at stop no longer keep from a stranded one. Its assisting train is on sight, and not among them. */
export function trainsBearingDown(railway: Railway, structure: Structure, stranded: Train): Train[] {
  const { network, signalling, radio } = railway;
  const km = kmOf(stranded.vehicle.front);
  const { sections } = lineThroughStructure(network, structure);
  return signalling.trains.filter((train) => {
    const { vehicle, room, path, authority } = train;
    const distance = aheadBy(vehicle, km);
    if (train === stranded || !tracksOf(structure).includes(vehicle.front.edge.track)) return false;
    if (distance < -AROUND - vehicle.stock.length || distance > ON_ITS_WAY || errandOf(railway, train)) return false;
    if (
      vehicle.standsStill &&
      (radio.hasAgreedToStay(train) || !vehicle.condition.tractionWorks || room < AT_ITS_SIGNAL)
    )
      return false;
    const isLetIn = path.some(
      (hold) => startOf(hold) < (authority?.end ?? -Infinity) && sections.includes(hold.edge.section),
    );
    if (!isLetIn && !isOnLine(network, structure, train)) return false;
    return room > distance - AROUND || !isBarredFrom(railway, train, km - sign(vehicle.direction) * AROUND);
  });
}

/** Checks on the commands that give up some of what hinders signalling into a structure. */
export function onOpening(
  judge: (structure: Structure, railway: Railway, track: string | undefined) => Breaches,
): NonNullable<Rule['checks']> {
  const over = (railway: Railway, section: Section | undefined) =>
    [...railway.network.structures.values()]
      .filter((structure) => section && lineThroughStructure(railway.network, structure).sections.includes(section))
      .map((structure) => (track: string | undefined) => judge(structure, railway, track));
  const first = (judges: ReturnType<typeof over>, track?: string) => judges.map((each) => each(track)).find(Boolean);
  const past = (railway: Railway, id: string) => {
    const marker = railway.network.markers.get(id);
    return (
      marker &&
      railway.signalling.protection.workedByHand.has(marker) &&
      !railway.signalling.protection.keepsOut(marker.beyond.section, undefined) &&
      first(over(railway, marker.beyond.section), marker.beyond.track)
    );
  };
  return {
    'line.block': ({ structure, on }, { railway }) => {
      const named = structureNamed(railway.network, structure);
      return !on && named && first(over(railway, lineThroughStructure(railway.network, named).sections[0]));
    },
    'section.unblock': ({ section: id }, { railway }) => {
      const section = railway.network.sections.get(id);
      return (
        section &&
        railway.signalling.protection.blocked.has(section) &&
        first(over(railway, section), section.edges[0]?.track)
      );
    },
    'signal.automatic': ({ marker, on }, { railway }) => on && past(railway, marker),
    'route.set': ({ from }, { railway }) => past(railway, from),
  };
}
