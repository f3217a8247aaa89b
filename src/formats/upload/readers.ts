import { readFileSync } from 'node:fs';
import type { Scenario } from '../../exercise/scenario.ts';
import { parseLocalTime } from '../../kernel/clock.ts';
import { InputError } from '../../kernel/input-error.ts';
import { present } from '../../kernel/invariant.ts';
import { text, type Text } from '../../kernel/text.ts';
import type { NetworkFile } from '../../network/network-file.ts';
import { builtInNames } from '../built-in.ts';
import { Document } from '../document.ts';
import type { FileKind } from '../kinds.ts';
import { newNetwork, type NewNetwork } from '../new-network.ts';
import { builtInStock } from '../scenario-reader.ts';
import { serviceDay } from '../service-day.ts';
import { starterPatternText } from '../starter-pattern.ts';
import { withAllFaults } from '../validate/feed-survey.ts';
import { feedDay } from '../validate/feed.ts';
import { Findings } from '../validate/findings.ts';
import { validateNetwork } from '../validate/network.ts';
import { validatePattern } from '../validate/pattern.ts';
import type { Source } from '../validate/recognise.ts';
import { validateScenario } from '../validate/scenario.ts';
import { validateStations } from '../validate/table.ts';
import { checkNetwork } from '../workload.ts';
import { checkSize } from './limits.ts';
import type { UploadShelf } from './shelf.ts';
import { trialOn } from './trial.ts';
import { stemOf, uploadKey, type Accepted, type UploadJob, type UploadKind } from './upload.ts';

export interface Work {
  readonly job: UploadJob;
  readonly source: Source;
  readonly format: FileKind;
  readonly shelf: UploadShelf;
  readonly findings: Findings;
}

interface Made {
  readonly scenario: Scenario;
  readonly name?: string | undefined;
  /** Where that is not the file that came. */
  readonly source?: Accepted['source'];
  readonly notes?: readonly Text[];
}

/** The scenario of a whole day of a feed, or of the pattern that is given. */
async function dayOn(network: NetworkFile, pattern: Document | undefined, job: UploadJob, findings: Findings) {
  const ground = { network, stock: builtInStock() };
  const { timetable, date } = pattern
    ? { timetable: validatePattern(pattern, ground, findings), date: job.date ?? job.today }
    : await feedDay(job.path, ground, job.date, findings);
  return timetable && serviceDay(ground, timetable, present(parseLocalTime(date), 'date'), job.file);
}

/** A network that is made here comes with traffic, if there can be any: the feed's own, or a train every 20 minutes. */
async function withTraffic({ network, lines, source }: NewNetwork, { job, findings }: Work): Promise<Scenario> {
  const trial = new Findings(job.file);
  const day = await trial.attempt(async () => {
    const pattern = source === 'gtfs' ? undefined : new Document(starterPatternText(network, lines), job.file);
    const scenario = await dayOn(network, pattern, job, trial);
    if (scenario) checkSize(scenario);
    return scenario;
  });
  const causes = trial.faults
    .slice(0, 1)
    .map(({ text: { da, en } }) => text(`Det kommer uden køreplan: ${da}`, `It comes without a timetable: ${en}`));
  [...trial.notes, ...causes].forEach(findings.note);
  return day ?? trialOn(network, job.today);
}

const nameFor = ({ name }: NetworkFile) => (builtInNames('network').includes(uploadKey(name)) ? undefined : name);

async function madeNetwork(work: Work): Promise<Made | undefined> {
  const { job, source, format, findings } = work;
  const { path, file, rulebook, routes, agencies } = job;
  if (format === 'stations' && !(await validateStations(source, findings))) return undefined;
  const make = () => newNetwork({ name: file, bytes: readFileSync(path) }, { rulebook, routes, agencies });
  const made = await (format === 'gtfs'
    ? withAllFaults(path, { choice: { routes, agencies }, makesNetwork: true }, findings, make)
    : make());
  checkNetwork(made.network);
  const starter = text(
    'Køreplanen er et udgangspunkt, med et tog hver vej hvert 20. minut.',
    'The timetable is one to start from, with a train each way every 20 minutes.',
  );
  const scenario = await withTraffic(made, work);
  return {
    scenario,
    name: nameFor(made.network),
    source: { file: `${stemOf(file)}.yaml`, bytes: Buffer.from(made.yaml) },
    notes: [...made.notes, ...(format === 'stations' && scenario.timetable ? [starter] : [])],
  };
}

/** Each gives nothing if it has added faults to the findings. */
export const READERS: Record<UploadKind, (work: Work) => Promise<Made | undefined>> = {
  async exercise({ source, shelf, findings }) {
    const scenario = await validateScenario(source.document, shelf, findings);
    return scenario && { scenario };
  },

  async network(work) {
    if (work.format !== 'network') return madeNetwork(work);
    const network = validateNetwork(work.source.document, work.findings);
    return network && { scenario: trialOn(network, work.job.today), name: nameFor(network) };
  },

  async timetable({ job, source, format, shelf, findings }) {
    if (job.network === undefined)
      throw new InputError(
        text('en køreplan skal have et net at køre på; vælg et', 'a timetable needs a network to run on; choose one'),
      );
    const network = shelf.network(job.network);
    const read = (pattern?: Document) => dayOn(network, pattern, job, findings);
    const scenario = await (format === 'gtfs'
      ? withAllFaults(job.path, { choice: network.gtfs, makesNetwork: false }, findings, read)
      : read(source.document));
    return scenario && { scenario };
  },
};
