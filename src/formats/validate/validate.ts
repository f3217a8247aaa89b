import { readFileSync, statSync } from 'node:fs';
import { InputError } from '../../kernel/input-error.ts';
import { text } from '../../kernel/text.ts';
import { RULEBOOK_LIMITS, tooLarge } from '../../library/wording/wording.ts';
import type { NetworkFile } from '../../network/network-file.ts';
import { brakesPlan } from '../../planning/brakes-plan.ts';
import { readPlan } from '../../planning/faults.ts';
import { passageTrain } from '../../planning/passage-plan.ts';
import { findFile } from '../built-in.ts';
import { DOCUMENT_SCHEMAS } from '../document-schemas.ts';
import { openDocument } from '../document.ts';
import { fileError } from '../file-error.ts';
import { readFreightList } from '../freight-list.ts';
import { FILE_KINDS, type FileKind } from '../kinds.ts';
import { newNetwork } from '../new-network.ts';
import { readRulebook } from '../rulebook-reader.ts';
import { builtInStock, PATTERN_FILE, readTimetable, stockFile } from '../scenario-reader.ts';
import { readWagonList } from '../wagon-list.ts';
import { withAllFaults } from './feed-survey.ts';
import { validateFeed } from './feed.ts';
import { Findings, type FileFault } from './findings.ts';
import { validateNetwork } from './network.ts';
import { validatePattern } from './pattern.ts';
import { isForBrakes, recognise, Source } from './recognise.ts';
import { siftStock, validateScenario, type Shelf } from './scenario.ts';
import { Sieve } from './sieve.ts';
import { validateStations, validateTable } from './table.ts';

export interface ValidateOptions {
  /** Otherwise it is told from the content. */
  readonly kind?: FileKind | undefined;
  /** What a timetable is to run on. */
  readonly network?: NetworkFile | undefined;
  /** The day of a GTFS feed that is read. */
  readonly date?: string | undefined;
}

export interface Validation {
  readonly file: string;
  readonly kind: FileKind | null;
  readonly valid: boolean;
  readonly faults: readonly FileFault[];
  /** Checking stopped early, and there may be more faults. */
  readonly hasMore: boolean;
  readonly notes: readonly string[];
}

/** The built-in networks and timetables, and the files beside a scenario. */
const onDisk = (scenario: string, findings: Findings): Shelf => ({
  network: (name) => validateNetwork(openDocument(findFile('network', name, scenario)), findings),
  timetable(name, date, ground) {
    const path = findFile('timetable', name, scenario);
    if (PATTERN_FILE.test(path)) return validatePattern(openDocument(path), ground, findings);
    const use = { choice: ground.network.gtfs, makesNetwork: false };
    return withAllFaults(path, use, findings, () => readTimetable(name, date, ground, findings.note, scenario));
  },
});

async function validateRulebook({ path }: Source): Promise<void> {
  try {
    if (statSync(path).size > RULEBOOK_LIMITS.bytes) throw tooLarge();
    await readRulebook(readFileSync(path));
  } catch (error) {
    throw fileError(error, path);
  }
}

async function validateAs(
  kind: FileKind,
  source: Source,
  options: ValidateOptions,
  findings: Findings,
): Promise<unknown> {
  const { network, date } = options;
  const ground = network && { network, stock: builtInStock() };
  switch (kind) {
    case 'scenario':
      return validateScenario(source.document, onDisk(source.path, findings), findings);
    case 'network':
      return validateNetwork(source.document, findings);
    case 'pattern':
      return validatePattern(source.document, ground, findings);
    case 'stock': {
      const sieve = new Sieve(source.document, stockFile, findings);
      return sieve.content && siftStock(sieve, sieve.content.stock);
    }
    case 'wagons': {
      const plan = await validateTable(source.text, source.name, readWagonList, findings);
      return (plan && readPlan(brakesPlan, plan).faults)?.forEach((fault) =>
        findings.add(new InputError(fault.text, { place: fault.field })),
      );
    }
    case 'freight': {
      if (isForBrakes(source.text) && !(await validateFile(source, { kind: 'wagons' })).valid)
        findings.note(
          text(
            'Til bremsekontrollen er den ikke gyldig; --kind wagons siger hvorfor.',
            'For the brake check it is not valid; --kind wagons says why.',
          ),
        );
      const plan = await validateTable(source.text, source.name, readFreightList, findings);
      return (plan && readPlan(passageTrain, plan.train).faults)?.forEach((fault) =>
        findings.add(new InputError(fault.text, { place: fault.field })),
      );
    }
    case 'stations':
      return (
        (await validateStations(source, findings)) && newNetwork({ name: source.name, bytes: Buffer.from(source.text) })
      );
    case 'gtfs':
      return validateFeed(source.path, ground, date, findings);
    case 'rulebook':
      return validateRulebook(source);
    default:
      return new Sieve(source.document, DOCUMENT_SCHEMAS[kind], findings);
  }
}

/** Everything that is wrong with a file of any kind, and with the files that it names. */
export async function validateFile(file: string | Source, options: ValidateOptions = {}): Promise<Validation> {
  const source = typeof file === 'string' ? new Source(file) : file;
  const findings = new Findings(source.name);
  const kind = await findings.attempt(() => options.kind ?? recognise(source) ?? unknownKind());
  if (kind) await findings.attempt(() => validateAs(kind, source, options, findings));
  const { faults, hasMore, notes } = findings;
  return {
    file: source.name,
    kind: kind ?? null,
    valid: faults.length === 0,
    faults,
    hasMore,
    notes: notes.map(({ en }) => en),
  };
}

function unknownKind(): never {
  throw new InputError(`its content does not tell what it is; give --kind with one of ${FILE_KINDS.join(', ')}`);
}
