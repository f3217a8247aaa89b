import { Document, isMap, isScalar, isSeq, visit } from 'yaml';
import type { NetworkFile } from '../network/network-file.ts';

/** In the order that someone who edits the file needs them, each with what it is for. */
const PARTS: Partial<Record<keyof NetworkFile, string>> = {
  gtfs: 'The routes of a GTFS feed that run here.',
  stations: 'Aliases are other names and GTFS stop ids.',
  tracks:
    'East is the way the kilometres rise. Odd tracks are eastbound and even ones westbound.\n A track is drawn through the [km, x, y] of its diagram.',
  speeds: "Stretches with another speed than their track's, in km/h.",
  points: 'A point lies at its toe, and its legs part towards "opens".',
  links: 'Crossovers and junctions: what each diverging leg leads to.',
  bufferStops: '',
  markers: 'Routes start and end at markers. Add one, and part its section there too.',
  sections: 'Axle counter sections. One that is left out here gets a name of its own.',
  powerSegments: '',
};

const LINE_WIDTH = 120;
const isEmpty = (value: unknown) => value === undefined || (Array.isArray(value) && value.length === 0);
const withoutEmpty = (record: object) =>
  Object.fromEntries(Object.entries(record).filter(([, each]) => !isEmpty(each)));

/** A network as YAML for people to edit: an element to a line, in parts with a comment each. */
export function networkText(network: NetworkFile, heading: readonly string[]): string {
  const { format, name, title, rulebook, stations } = network;
  const parts = Object.fromEntries(Object.keys(PARTS).map((part) => [part, undefined]));
  const content = {
    format,
    name,
    title,
    rulebook,
    ...parts,
    ...(network as object),
    stations: stations.map(withoutEmpty),
  };
  const document = new Document(withoutEmpty(content), { aliasDuplicateObjects: false });
  // Names come from users' files, and a line break in one must not end the comment.
  document.commentBefore = heading.map((line) => ` ${line.replace(/[\s\p{Cc}]+/gu, ' ')}`.trimEnd()).join('\n');

  visit(document, {
    Map: (_, node, parents) => {
      node.flow = parents.length > 1 && !['platforms', 'covers', 'diagram'].some((list) => node.has(list));
    },
    Seq: (_, node) => {
      node.flow = !node.items.some(isMap);
    },
    Pair: (_, { key }, parents) => {
      const comment = isScalar(key) && parents.length === 2 ? PARTS[key.value as keyof NetworkFile] : undefined;
      if (comment === undefined || !isScalar(key)) return;
      key.spaceBefore = true;
      if (comment) key.commentBefore = ` ${comment}`;
    },
  });
  const tracks = document.get('tracks');
  if (isSeq(tracks)) for (const track of tracks.items.slice(1)) if (isMap(track)) track.spaceBefore = true;
  return document
    .toString({ lineWidth: 0 })
    .replace(/^ {4}diagram: \[ (.*) \]$/gm, (_, spots: string) => `    diagram: [\n${wrapped(spots)}\n      ]`);
}

/** The library would put a long diagram on one line, or each of its spots on a line of its own. */
function wrapped(spots: string): string {
  const compact = spots.replaceAll('[ ', '[').replaceAll(' ]', ']');
  const lines = compact.match(new RegExp(`\\[.{0,${LINE_WIDTH - 11}}\\](?:,|$)`, 'g')) ?? [];
  return lines.map((line) => `        ${line}`).join('\n');
}
