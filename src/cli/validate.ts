import { existsSync } from 'node:fs';
import { builtInNames, builtInPath } from '../formats/built-in.ts';
import { KIND_NAMES, type FileKind } from '../formats/kinds.ts';
import { readNetwork } from '../formats/scenario-reader.ts';
import { Findings } from '../formats/validate/findings.ts';
import { validateNetwork } from '../formats/validate/network.ts';
import { recognise, Source } from '../formats/validate/recognise.ts';
import { validateFile, type Validation } from '../formats/validate/validate.ts';
import { counted } from '../kernel/listing.ts';
import type { NetworkFile } from '../network/network-file.ts';
import { asJson } from './print.ts';

export interface ValidateFlags {
  readonly kind?: FileKind;
  readonly network?: string;
  readonly date?: string;
  readonly json?: boolean;
}

/** A name that is no file may be a built-in one's. */
function sourceOf(name: string): Source {
  const kind = (['exercise', 'network'] as const).find((each) => builtInNames(each).includes(name));
  return new Source(kind && !existsSync(name) ? builtInPath(kind, name) : name);
}

/** The network among the files, if they hold a timetable and just one network, and that is sound. */
async function networkAmong(sources: readonly Source[]): Promise<NetworkFile | undefined> {
  if (sources.length < 2) return undefined;
  const unheard = new Findings('');
  const kinds = await Promise.all(sources.map((source) => unheard.attempt(() => recognise(source))));
  const [network, another] = sources.filter((_, index) => kinds[index] === 'network');
  const isWanted = kinds.includes('pattern') || kinds.includes('gtfs');
  return isWanted && network && !another ? validateNetwork(network.document, new Findings('')) : undefined;
}

/** A file's text may hold codes that a terminal would act on. */
const printable = (line: string) => line.replace(/\p{Cc}/gu, '\uFFFD');

function print({ file, kind, valid, faults, hasMore, notes }: Validation): void {
  for (const { message } of faults) console.error(printable(message));
  for (const note of notes) console.error(printable(`note: ${file}: ${note}`));
  const what = kind ? ` ${KIND_NAMES[kind]}` : ' file';
  const count = counted(faults.length, 'fault') + (hasMore ? ', and there may be more' : '');
  console.log(printable(valid ? `${file}: a valid${what}` : `${file}: not a valid${what}: ${count}`));
}

export async function validate(names: readonly string[], flags: ValidateFlags): Promise<void> {
  const { kind, date } = flags;
  const sources = names.map(sourceOf);
  const network = flags.network === undefined ? await networkAmong(sources) : readNetwork(flags.network);
  const files: Validation[] = [];
  for (const source of sources) {
    const validation = await validateFile(source, { kind, network, date });
    if (!flags.json) print(validation);
    files.push(validation);
  }
  const valid = files.every((each) => each.valid);
  if (flags.json) console.log(asJson({ valid, files }));
  process.exitCode = valid ? 0 : 2;
}
