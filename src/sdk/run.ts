import { z } from 'zod';
import { findingRecord } from '../exercise/debrief.ts';
import { Exercise } from '../exercise/exercise.ts';
import { recordingOf } from '../exercise/recording.ts';
import { findingIn, reportOf } from '../exercise/report.ts';
import { scenarioFile, seatField } from '../exercise/scenario.ts';
import {
  completeScenario,
  readScenario,
  withoutLines,
  type Notify,
  type ScenarioSource,
} from '../formats/scenario-reader.ts';
import { refuse } from '../kernel/refusal.ts';
import type { Language } from '../kernel/text.ts';
import { seconds, toSeconds } from '../kernel/units.ts';
import { commandSchema } from '../operations/commands/command.ts';
import { ruleToLapse } from '../rules/rulebooks.ts';
import { argument, asData, languageOption } from './arguments.ts';
import type { Run } from './types.ts';

const runOptions = z.strictObject({
  seed: scenarioFile.shape.seed.unwrap().optional(),
  lapses: z.array(z.string()).default([]),
  seats: z.array(seatField).default([]),
  language: languageOption,
  onNote: z.custom<Notify>((given) => typeof given === 'function', 'must be a function').optional(),
});

/** What errors call a scenario that has no file. What it names is looked for from the working folder. */
const NO_FILE = 'scenario';

async function scenarioOf(given: unknown, notify: Notify): Promise<ScenarioSource> {
  if (typeof given === 'string') return readScenario(given, notify);
  return withoutLines(NO_FILE, await completeScenario(argument(NO_FILE, given, scenarioFile), NO_FILE, notify));
}

export async function startRun(given: unknown, options: unknown): Promise<Run> {
  const { seed, lapses, seats, language, onNote = () => undefined } = argument('options', options, runOptions);
  const rules = lapses.map((id) => ruleToLapse(id, 'options.lapses'));
  const { scenario, placing } = await scenarioOf(given, onNote);
  const changed = { ...scenario, seed: seed ?? scenario.seed, scripted: [...scenario.scripted, ...seats] };
  return runOf(
    placing(() => new Exercise(changed, { lapses: rules })),
    language,
  );
}

function runOf(exercise: Exercise, language: Language): Run {
  return {
    get time() {
      return toSeconds(exercise.now);
    },
    get over() {
      return exercise.over;
    },
    advance(time) {
      const isToTheEnd = time === undefined || time === Infinity;
      exercise.runFor(isToTheEnd ? Infinity : seconds(argument('seconds', time, z.number().min(0))));
    },
    send(seat, command) {
      const [by, given] = [argument('seat', seat, seatField), argument('command', command, commandSchema)];
      const before = exercise.judge.findings.length;
      const refusal = exercise.over ? refuse('Kørslen er slut.', 'The run is over.') : exercise.give(by, given);
      if (refusal) return asData({ outcome: 'refused', reason: refusal.reason[language], rule: refusal.rule });
      const findings = exercise.judge.findings.slice(before).map((each) => findingIn(findingRecord(each), language));
      return asData({ outcome: 'accepted', findings });
    },
    report: () => asData(reportOf(exercise, language)),
    recording: () => asData(recordingOf(exercise)),
  };
}
