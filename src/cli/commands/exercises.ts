import type { Command } from 'commander';
import type { RulesOptions } from '../rules.ts';
import type { RunOptions } from '../run.ts';
import { language, repeated, wholeNumber } from './options.ts';

export function addExerciseCommands(program: Command): void {
  program
    .command('run')
    .description('run a scenario or a service day without a screen, and print the debrief')
    .argument('[scenario]', 'a scenario file or the name of a built-in exercise')
    .option('--seed <n>', "use this seed instead of the scenario's", wholeNumber(0xffffffff))
    .option('--lapse <rule>', 'make a computer player break this rule; may be repeated', repeated, [])
    .option('--record <file>', 'write a scenario that replays this run')
    .option('--network <name>', 'for a service day: a built-in network or a file')
    .option('--timetable <gtfs>', 'for a service day: a GTFS folder or zip, a pattern file or a built-in timetable')
    .option('--date <yyyy-mm-dd>', 'for a service day: its date')
    .option('--json', 'print the report as JSON')
    .addOption(language())
    .action(async (scenario: string | undefined, options: RunOptions) =>
      (await import('../run.ts')).run(scenario, options),
    );

  program
    .command('exercises')
    .description('list the built-in exercises')
    .addOption(language())
    .action(async (options: RulesOptions) => (await import('../rules.ts')).listExercises(options));
}
