import { Argument, type Command } from 'commander';
import { say, SPOKEN_KINDS, type SpokenKind } from '../../operations/radio/spoken.ts';
import type { CheckKind } from '../../planning/checks.ts';
import type { CheckOptions } from '../check.ts';
import { language } from './options.ts';

export function addAidCommands(program: Command): void {
  program
    .command('check')
    .description('make a planning check, and show its working')
    .addArgument(new Argument('<kind>').choices(['lookout', 'clearance', 'brakes', 'passage'] satisfies CheckKind[]))
    .argument('<file>', 'the plan, in YAML or JSON; for brakes and passage, also a wagon list in CSV')
    .option('--line <name>', 'for passage with a wagon list: storebaelt, oeresund or vigerslev-ringsted')
    .option('--wind <m/s>', 'for passage with a wagon list: the wind on the West Bridge')
    .option('--json', 'print the answer as JSON')
    .addOption(language())
    .action(async (kind: CheckKind, file: string, options: CheckOptions) =>
      (await import('../check.ts')).runCheck(kind, file, options),
    );

  program
    .command('say')
    .description('print the spoken Danish form')
    .addArgument(new Argument('<kind>').choices(SPOKEN_KINDS))
    .argument('<value>')
    .action((kind: SpokenKind, value: string) => console.log(say(kind, value)));
}
