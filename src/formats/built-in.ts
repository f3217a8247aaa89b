import { existsSync, readdirSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { spotAt } from '../kernel/entries.ts';
import { InputError } from '../kernel/input-error.ts';

/** The built program lies as deep in the package as this file does. */
export const CONTENT = fileURLToPath(new URL('../../content', import.meta.url));

export type BuiltInKind = 'network' | 'timetable' | 'exercise' | 'rule';

export const builtInNames = (kind: BuiltInKind): string[] =>
  readdirSync(join(CONTENT, `${kind}s`))
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => name.slice(0, -'.yaml'.length))
    .sort();

export const builtInPath = (kind: BuiltInKind, name: string): string => join(CONTENT, `${kind}s`, `${name}.yaml`);

/** The file that a name stands for: a built-in, or else a path, taken from the folder of the file that names it. */
export function findFile(kind: BuiltInKind, name: string, namedIn?: string): string {
  const known = builtInNames(kind);
  const builtIn = known.find((each) => each === name.toLowerCase());
  if (builtIn) return builtInPath(kind, builtIn);
  // A file written on Windows may have backslashes in its paths.
  const path = [name, name.replaceAll('\\', '/')]
    .map((each) => (namedIn && !isAbsolute(each) ? join(dirname(namedIn), each) : each))
    .find((each) => existsSync(each));
  if (path) return path;
  throw new InputError(
    `"${name}" is neither a file nor a built-in ${kind} (${known.join(', ')})`,
    namedIn ? { file: namedIn, ...spotAt(kind) } : {},
  );
}
