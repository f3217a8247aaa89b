import { readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { scenarioFile, type Scenario } from '../../exercise/scenario.ts';
import { InputError } from '../../kernel/input-error.ts';
import { largerThan } from '../../kernel/listing.ts';
import { text, type Text } from '../../kernel/text.ts';
import { CONTENT } from '../built-in.ts';
import { Document } from '../document.ts';
import { THE_FILE } from '../file-error.ts';
import { DANISH_KIND_NAMES, KIND_NAMES, type FileKind } from '../kinds.ts';
import { packScenario, scenarioText } from '../scenario-writer.ts';
import { Findings } from '../validate/findings.ts';
import { isZip, recognise, Source } from '../validate/recognise.ts';
import { checkSize, UPLOAD_LIMITS } from './limits.ts';
import { previewOf } from './preview.ts';
import { READERS } from './readers.ts';
import { UploadShelf } from './shelf.ts';
import { stemOf, type Accepted, type Reading, type UploadJob, type UploadKind } from './upload.ts';

/** What each kind of upload can be made from. The first is what a file is read as when its content does not tell. */
const MADE_FROM: Record<UploadKind, readonly [FileKind, ...FileKind[]]> = {
  exercise: ['scenario'],
  network: ['network', 'stations', 'gtfs'],
  timetable: ['pattern', 'gtfs'],
};

const UPLOAD_NAMES: Record<UploadKind, Text> = {
  exercise: text('en øvelse', 'exercise'),
  network: text('et net', 'network'),
  timetable: text('en køreplan', 'timetable'),
};

function kindsOf({ kind: given, network }: UploadJob, source: Source): { kind: UploadKind; format: FileKind } {
  const wanted = given ?? (network === undefined ? undefined : 'timetable');
  const format = recognise(source) ?? (wanted && MADE_FROM[wanted][0]);
  if (!format)
    throw new InputError(
      text(
        'indholdet viser ikke, hvad den er; vælg, om det er en øvelse, et net eller en køreplan',
        'its content does not tell what it is; say whether it is an exercise, a network or a timetable',
      ),
    );
  const kind = (wanted ? [wanted] : (Object.keys(MADE_FROM) as UploadKind[])).find((each) =>
    MADE_FROM[each].includes(format),
  );
  if (!kind) {
    const { da, en } = wanted
      ? UPLOAD_NAMES[wanted]
      : text('en øvelse, et net eller en køreplan', 'exercise, network or timetable');
    throw new InputError(
      text(`filen er ${DANISH_KIND_NAMES[format]} og ikke ${da}`, `this is a ${KIND_NAMES[format]}, and no ${en}`),
    );
  }
  return { kind, format };
}

async function accept(job: UploadJob, findings: Findings): Promise<Accepted | undefined> {
  const { path, file } = job;
  const isSmall = statSync(path).size <= UPLOAD_LIMITS.textBytes;
  if (!isSmall && !isZip(path)) throw new InputError(largerThan(UPLOAD_LIMITS.textBytes, THE_FILE));
  const [source, shelf] = [new Source(path, file), new UploadShelf(job.shelf, findings)];
  const { kind, format } = kindsOf(job, source);
  const made = await READERS[kind]({ job, source, format, shelf, findings });
  if (!made) return undefined;
  checkSize(made.scenario);
  // Every class reads it back from this text, so what cannot be read back is refused now.
  const scenario = new Document(scenarioText(made.scenario), file).read(scenarioFile) as Scenario;
  const name = (made.name ?? stemOf(file)).slice(0, 60) || kind;
  return {
    kind,
    name,
    scenario: packScenario(scenario),
    uses: shelf.uses,
    readWith:
      isSmall && !made.source
        ? { network: job.network, date: kind === 'timetable' ? scenario.start.slice(0, 10) : undefined }
        : undefined,
    isDay: kind !== 'exercise' && scenario.timetable !== undefined,
    preview: previewOf(scenario, name, [...(made.notes ?? []), ...findings.notes]),
    source: made.source ?? (isSmall ? { file, bytes: readFileSync(path) } : undefined),
  };
}

/** Reads an upload, and makes all that is kept of it. */
export async function readingOf(job: UploadJob): Promise<Reading> {
  // Where the server keeps its files is none of a sender's business.
  const findings = new Findings(job.file, (words) =>
    words.replaceAll(job.path, () => job.file).replaceAll(join(CONTENT, sep), ''),
  );
  const accepted = await findings.attempt(() => accept(job, findings));
  return accepted ? { accepted } : { faults: findings.faults, hasMore: findings.hasMore };
}
