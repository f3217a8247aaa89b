import { accessSync, constants, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { newNetwork, type NewNetworkOptions } from '../formats/new-network.ts';
import { starterPatternText } from '../formats/starter-pattern.ts';
import { dateOf } from '../kernel/clock.ts';
import { inFile, InputError } from '../kernel/input-error.ts';
import { counted } from '../kernel/listing.ts';
import type { Language } from '../kernel/text.ts';
import type { NetworkFile } from '../network/network-file.ts';
import { writing } from './writing.ts';

export interface NewNetworkFlags extends Omit<NewNetworkOptions, 'routes' | 'agencies' | 'types'> {
  readonly out?: string;
  readonly pattern?: string;
  readonly force?: boolean;
  readonly route?: string[];
  readonly agency?: string[];
  readonly routeType?: number[];
  readonly lang: Language;
}

export async function writeNewNetwork(source: string, flags: NewNetworkFlags): Promise<void> {
  const { out, pattern, force, route: routes, agency: agencies, routeType: types, lang, ...options } = flags;
  const paths = [source, out, pattern].flatMap((path) => (path === undefined ? [] : resolve(path)));
  if (new Set(paths).size < paths.length)
    throw new InputError('the source, --out and --pattern must be different files');
  if (pattern !== undefined && !/\.ya?ml$/i.test(pattern))
    throw new InputError('a timetable\'s name must end in ".yaml"', { place: '--pattern' });

  const made = await newNetwork(source, { ...options, routes, agencies, types });
  const files = new Map<string, string>();
  if (out !== undefined) files.set(out, made.yaml);
  if (pattern !== undefined) {
    if (made.source === 'gtfs') throw new InputError('a GTFS feed is its own timetable', { place: '--pattern' });
    files.set(
      pattern,
      inFile(source, () => starterPatternText(made.network, made.lines)),
    );
  }
  for (const [file, content] of files) writing(file, () => checkRoom(file, content, force));
  for (const [file, content] of files) writing(file, () => writeFileSync(file, content));
  if (out === undefined) process.stdout.write(made.yaml);

  for (const note of made.notes) console.error(`note: ${note[lang]}`);
  if (out === undefined) return;
  console.log(`${out}: ${summaryOf(made.network, lang)}`);
  const timetable = made.source === 'gtfs' ? source : pattern;
  if (timetable === undefined) return;
  const date = made.date ?? dateOf(Date.now());
  const command = `sporklar run --network ${quoted(out)} --timetable ${quoted(timetable)} --date ${date}`;
  console.log(`${{ da: 'Kør en dag med', en: 'Run a day with' }[lang]}: ${command}`);
}

const quoted = (path: string) => (/^[\p{L}\p{N}_./:\\-]+$/u.test(path) ? path : `"${path}"`);

function summaryOf({ stations, tracks, points, markers }: NetworkFile, language: Language): string {
  const km = Math.round(tracks.reduce((sum, { fromKm, toKm }) => sum + toKm - fromKm, 0));
  return {
    da: `${stations.length} stationer, ${km} km spor, ${points.length} sporskifter og ${markers.length} mærker.`,
    en: `${counted(stations.length, 'station')}, ${km} km of track, ${counted(points.length, 'point')} and ${counted(markers.length, 'marker')}.`,
  }[language];
}

/** A file that is there may have been edited since it was made. */
function checkRoom(file: string, content: string, force = false): void {
  if (!existsSync(file)) return accessSync(dirname(file), constants.W_OK);
  const entry = statSync(file);
  if (entry.isDirectory()) throw new InputError('this is a folder, not a file', { file });
  if (!force && entry.size > 0 && readFileSync(file, 'utf8') !== content)
    throw new InputError('the file exists; add --force to replace it', { file });
}
