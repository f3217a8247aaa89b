import { accessSync, constants, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Exercise } from '../exercise/exercise.ts';
import { recordingOf } from '../exercise/recording.ts';
import { reportOf } from '../exercise/report.ts';
import { readScenario, readServiceDay, withoutLines, type ScenarioSource } from '../formats/scenario-reader.ts';
import { scenarioText } from '../formats/scenario-writer.ts';
import { InputError } from '../kernel/input-error.ts';
import type { Language } from '../kernel/text.ts';
import { ruleToLapse } from '../rules/rulebooks.ts';
import { asJson } from './print.ts';
import { printedDebrief } from './printed-debrief.ts';
import { runWithProgress } from './progress.ts';
import { writing } from './writing.ts';

export interface RunOptions {
  readonly seed?: number;
  readonly lapse: readonly string[];
  readonly record?: string;
  readonly network?: string;
  readonly timetable?: string;
  readonly date?: string;
  readonly json?: boolean;
  readonly lang: Language;
}

const UNWRITABLE = 'the recording cannot be written there';

export async function run(name: string | undefined, options: RunOptions): Promise<void> {
  const lapses = options.lapse.map((id) => ruleToLapse(id, '--lapse'));
  const { record } = options;
  if (record) writing(record, () => accessSync(dirname(record), constants.W_OK), UNWRITABLE);
  const { scenario, placing } = await scenarioFor(name, options);

  const exercise = placing(() => new Exercise({ ...scenario, seed: options.seed ?? scenario.seed }, { lapses }));
  runWithProgress(exercise);

  const report = reportOf(exercise, options.lang);
  console.log(options.json ? asJson(report) : printedDebrief(exercise, report, options.lang));
  if (record) writing(record, () => writeFileSync(record, scenarioText(recordingOf(exercise))), UNWRITABLE);
  process.exitCode = report.findings.length + report.hazards.length > 0 ? 1 : 0;
}

async function scenarioFor(
  name: string | undefined,
  { network, timetable, date }: RunOptions,
): Promise<ScenarioSource> {
  const notify = (note: string) => console.error(`note: ${note}`);
  if (name !== undefined) {
    if (network ?? timetable ?? date)
      throw new InputError('give either a scenario, or --network, --timetable and --date, but not both');
    return readScenario(name, notify);
  }
  if (!network || !date)
    throw new InputError(
      'give a scenario, or --network, --timetable and --date. "sporklar exercises" lists the built-in scenarios',
    );
  const file = timetable ?? network;
  return withoutLines(file, await readServiceDay(network, file, date, notify));
}
