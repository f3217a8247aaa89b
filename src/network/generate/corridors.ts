import { present } from '../../kernel/invariant.ts';
import type { Corridor, Site } from '../layout/plan.ts';
import { chainsOf, kilometresOf, type Chain } from './chains.ts';
import { codesOf } from './codes.ts';
import type { Node } from './graph.ts';
import type { Demand } from './traffic.ts';

export interface Standards {
  /** km/h */
  readonly speed: number;
  /** Metres. */
  readonly platformLength: number;
  /** The lines' kilometres are the railway's own, and are kept. Otherwise they count from a terminus. */
  readonly keepsKilometres: boolean;
}

/** A corridor, with what it was made from. */
export interface Planned extends Corridor {
  readonly chain: Chain;
}

/** Trips a day that end or start at a station on the line, for it to get a turnback. */
const TURNBACK_FROM = 6;
/** Trains an hour each way, for a terminus to get four platforms. */
const BUSY_TERMINUS = 13;
const TERMINUS_KM = 0.2;

const toTenMetres = (km: number) => Math.round(km * 100) / 100;

/** A turnback faces the side from which most trains come to turn, or else the middle of its corridor. */
function turnbackAt(node: Node, { nodes }: Chain, demand: Demand | undefined): Site['turnback'] {
  const { east = 0, west = 0 } = demand?.turning ?? {};
  if (node.east.length === 0 || node.west.length === 0) return undefined;
  if (!(node.station.turnback ?? Math.max(east, west) >= TURNBACK_FROM)) return undefined;
  if (east !== west) return east > west ? 'east' : 'west';
  return 2 * nodes.indexOf(node) < nodes.length - 1 ? 'west' : 'east';
}

/** The corridors, with their true distances, before stations are given room and places on the diagram. */
export function planCorridors(
  nodes: readonly Node[],
  demands: ReadonlyMap<Node | undefined, Demand>,
  { speed, platformLength, keepsKilometres }: Standards,
): Planned[] {
  const codeOf = codesOf(nodes.map(({ station }) => station));
  const sites = new Map<Node, Site>();
  const siteOf = (node: Node) => present(sites.get(node), 'site');

  function place(node: Node, km: number, chain: Chain): Site {
    const { station } = node;
    const demand = demands.get(node);
    const isTerminus = node.east.length === 0 || node.west.length === 0;
    const site = {
      name: station.name,
      code: codeOf(station),
      aliases: station.aliases,
      km: keepsKilometres ? km : toTenMetres(km),
      x: 0,
      half: (station.platformLength ?? platformLength) / 2000,
      roomy: true,
      turnback: turnbackAt(node, chain, demand),
      loops: station.loops ?? (isTerminus ? (demand?.busiestHour ?? 0) >= BUSY_TERMINUS : demand?.overtaking),
    };
    sites.set(node, site);
    return site;
  }

  return chainsOf(nodes).map((chain, index) => {
    const [first] = chain.nodes;
    const share = first ? 1 : 0.5;
    const [west, east] = (['west', 'east'] as const).map((end) => {
      const leg = chain[end];
      return leg && { at: siteOf(leg[end]), km: toTenMetres(leg.km * share) };
    });
    const counted = west ? west.at.km + west.km : TERMINUS_KM;
    const kilometres = kilometresOf(chain, keepsKilometres && first ? first.km : counted);
    const own = chain.nodes.map((node, stop) => place(node, present(kilometres[stop], 'kilometre'), chain));
    if (!first) {
      const { name, code } = siteOf(present(chain.west, 'leg').west);
      own.push({ name, code, km: counted, x: 0, half: 0 });
    }
    const tracks = [String(2 * index + 1), String(2 * index + 2)] as const;
    return { tracks, speed, y: 0, sites: own, west, east, speeds: [], chain };
  });
}

/** The stretches whose speed is not the corridor's, from one station's middle to the next. */
export function addSpeeds({ chain, sites, speeds, speed: usual }: Planned): void {
  const legs = [chain.west, ...chain.legs, chain.east];
  legs.forEach((leg, index) => {
    // The stretch to a terminus reaches to its buffer stops.
    const fromKm = index === 1 && !chain.west ? -Infinity : (sites[index - 1]?.km ?? -Infinity);
    const toKm = index === legs.length - 2 && !chain.east ? Infinity : (sites[index]?.km ?? Infinity);
    if (leg?.speed === undefined || leg.speed === usual) return;
    const before = speeds.at(-1);
    const continues = before?.speed === leg.speed && before.toKm === fromKm;
    if (continues) speeds.pop();
    speeds.push({ fromKm: continues ? before.fromKm : fromKm, toKm, speed: leg.speed });
  });
}
