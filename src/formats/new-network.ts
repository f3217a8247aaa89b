import { stat } from 'node:fs/promises';
import { parse, resolve } from 'node:path';
import { InputError } from '../kernel/input-error.ts';
import { joinTexts, text, type Text } from '../kernel/text.ts';
import { generateNetwork } from '../network/generate/generate-network.ts';
import type { Line } from '../network/generate/lines.ts';
import type { NetworkFile, RouteChoice } from '../network/network-file.ts';
import { nameOf, openBytes, type FileInput } from './byte-source.ts';
import { fileError } from './file-error.ts';
import { CHOOSE_FEWER, readGtfsLines } from './gtfs/read-lines.ts';
import { networkText } from './network-writer.ts';
import { readStationList } from './station-list.ts';
import { tidyName } from './tidy-name.ts';
import { checkNetwork } from './workload.ts';
import { startsAsZip } from './zip.ts';

type Rulebook = NonNullable<NetworkFile['rulebook']>;

export interface NewNetworkOptions extends Omit<RouteChoice, 'skipFaultyTrips'> {
  /** By default that of the feed's agency, or of the file. */
  readonly name?: string | undefined;
  readonly rulebook?: Rulebook | undefined;
  /** km/h */
  readonly speed?: number | undefined;
  /** Metres. */
  readonly platformLength?: number | undefined;
}

export interface NewNetwork {
  readonly network: NetworkFile;
  /** The network as a YAML file. */
  readonly yaml: string;
  /** What was assumed, changed or left out. */
  readonly notes: readonly Text[];
  readonly lines: readonly Line[];
  readonly source: 'station-list' | 'gtfs';
  /** For a feed, the date with the most trips. */
  readonly date: string | undefined;
}

const SPEEDS: Record<Rulebook, number> = { ORS: 120, ORF: 160, SR: 140 };
const PLATFORM_LENGTH = 180;
const LONGEST_NAME = 60;
const LONGEST_TITLE = 200;

const slugOf = (title: string) =>
  tidyName((title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['railway']).join('-'), LONGEST_NAME);

async function isFeed(input: FileInput): Promise<boolean> {
  try {
    const entry = typeof input === 'string' ? await stat(input) : undefined;
    if (entry && !entry.isFile()) return entry.isDirectory();
    if (/\.(xlsx?|ods|numbers)$/i.test(nameOf(input)))
      throw new InputError(
        text('filen er et regneark; gem arket som CSV', 'this is a workbook; save the sheet as CSV'),
        { file: nameOf(input) },
      );
    return /\.zip$/i.test(nameOf(input)) || (await startsAsZip(await openBytes(input)));
  } catch (error) {
    throw fileError(error, nameOf(input));
  }
}

/** Lines that could be read always make a network, so it can be refused only for its size. */
function withinLimits<T>(file: string, advice: Text, make: () => T): T {
  try {
    return make();
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(joinTexts([error.text, advice], '; '), { ...error.details, file })
      : error;
  }
}

/** Makes a network from a CSV of stations and kilometres, or from the rail routes of a GTFS folder or zip. */
export async function newNetwork(input: FileInput, options: NewNetworkOptions = {}): Promise<NewNetwork> {
  const { routes, agencies, types, rulebook = 'ORS' } = options;
  const { speed = SPEEDS[rulebook], platformLength = PLATFORM_LENGTH } = options;
  const file = nameOf(input);
  const feed = (await isFeed(input)) ? await readGtfsLines(input, { routes, agencies, types }) : undefined;
  if (!feed && (routes ?? agencies ?? types))
    throw new InputError(
      text(
        'ruter kan kun vælges i et GTFS-feed, og dette er en stationsliste',
        'routes can be chosen only from a GTFS feed, and this is a list of stations',
      ),
      { file },
    );
  const { lines, notes: read } = feed ?? (await readStationList(await openBytes(input)));

  const { name: stem, base } = parse(resolve(file));
  const title = tidyName(options.name?.trim() || feed?.agency || stem, LONGEST_TITLE);
  const heading = { name: slugOf(title), title: text(title, title), rulebook, gtfs: feed?.choice };
  const standards = { speed, platformLength, keepsKilometres: !feed };
  const { network, notes: made } = withinLimits(
    file,
    feed ? CHOOSE_FEWER : text('udelad nogle strækninger', 'leave some lines out'),
    () => {
      const generated = generateNetwork(lines, heading, standards);
      checkNetwork(generated.network);
      return generated;
    },
  );

  const assumed = text(
    `Sporplanen er skematisk: vandret dobbeltspor til ${speed} km/t og perroner på ${platformLength} m, hvor intet andet er givet. Sporskifter, mærker, afsnit og kørestrøm er opdigtede.`,
    `The layout is schematic: level double track at ${speed} km/h and platforms of ${platformLength} m, where nothing else is given. Points, markers, sections and power segments are made up.`,
  );
  const notes = [...read, assumed, ...made];
  const yaml = networkText(network, [
    `Made from ${base} by "sporklar network new". Edit it freely; docs/networks.md explains each field.`,
    '',
    ...notes.flatMap(({ en }) => en.match(/\S.{0,115}(?=\s|$)/gs) ?? []),
  ]);
  return { network, yaml, notes, lines, source: feed ? 'gtfs' : 'station-list', date: feed?.date };
}
