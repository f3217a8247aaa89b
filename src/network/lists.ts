import { EntryList, type Spot } from '../kernel/entries.ts';
import { text, type Text } from '../kernel/text.ts';
import type { Direction } from './network.ts';

/** The lists of a network file, as errors speak of them. */
export const IN_NETWORK = {
  tracks: new EntryList('tracks', text('spor', 'track'), 'sporet'),
  points: new EntryList('points', text('sporskifte', 'point'), 'sporskiftet'),
  links: new EntryList('links', text('forbindelse', 'link'), 'forbindelsen'),
  markers: new EntryList('markers', text('mærke', 'marker'), 'mærket'),
  bufferStops: new EntryList('bufferStops', text('sporstopper', 'buffer stop'), 'sporstopperen'),
  sections: new EntryList('sections', text('afsnit', 'section'), 'afsnittet'),
  stations: new EntryList('stations', text('station', 'station'), 'stationen'),
  powerSegments: new EntryList('powerSegments', text('kørestrømssegment', 'power segment'), 'kørestrømssegmentet'),
  structures: new EntryList('structures', text('bygværk', 'structure'), 'bygværket'),
  staffCrossings: new EntryList('staffCrossings', text('personaleovergang', 'staff crossing'), 'personaleovergangen'),
  levelCrossings: new EntryList('levelCrossings', text('overkørsel', 'level crossing'), 'overkørslen'),
  shuntingAreas: new EntryList('shuntingAreas', text('rangerområde', 'shunting-area'), 'rangerområdet'),
  neighbours: new EntryList('neighbours', text('naboområde', 'neighbour'), 'naboområdet'),
  lineside: new EntryList('lineside', text('område med ydre signaler', 'lineside area'), 'området'),
} as const;

export const DANISH_DIRECTIONS: Readonly<Record<Direction, string>> = { east: 'øst', west: 'vest' };

/** Marks a fault as a gap in the layout, which an entry in one of these lists would fill. */
export const wanting = (spot: Spot, ...lists: (keyof typeof IN_NETWORK)[]): Spot => ({ ...spot, lacks: { lists } });

export const notRising = (fromKm: number, toKm: number): Text =>
  text(
    `toKm (${toKm}) skal være større end fromKm (${fromKm})`,
    `toKm (${toKm}) must be greater than fromKm (${fromKm})`,
  );

export const noStationIn = (network: string, name: string): Text =>
  text(`nettet ${network} har ingen station "${name}"`, `network ${network} has no station "${name}"`);
