import { Option, type Command } from 'commander';
import type { CampaignFlags } from '../campaign.ts';
import type { ExploreFlags } from '../explore.ts';
import type { WhatIfFlags } from '../what-if.ts';
import { json, language, repeated, wholeNumber } from './options.ts';

const threads = () =>
  new Option('--threads <n>', 'worker threads; by default one for each core').argParser(wholeNumber(256));

export function addAnalysisCommands(program: Command): void {
  program
    .command('whatif')
    .description('leave out each step of a procedure, then each pair, and count the hazards that follow')
    .argument('<procedure>', 'its id, or that of a step in it')
    .option(
      '--variants <n>',
      'how many variations of traffic, timing and faults to try (default: 20)',
      wholeNumber(0xffffffff),
    )
    .option('--seed <n>', 'the seed of the variations', wholeNumber(0xffff), 1)
    .option('--no-pairs', 'leave out only one step at a time')
    .option('--scenario <name>', 'vary this file or exercise, in place of the built-in ones for the procedure')
    .option('--out <dir>', 'write a minimal scenario for each hazard there')
    .option('--csv <file>', 'write the table there')
    .addOption(threads())
    .addOption(json())
    .addOption(language())
    .action(async (name: string, flags: WhatIfFlags) => (await import('../what-if.ts')).runWhatIf(name, flags));

  program
    .command('campaign')
    .description('run random faults with everyone working by the book, and look for what goes wrong')
    .option('--network <name>', 'a built-in network or a file; may be repeated', repeated, [])
    .option('--runs <n>', 'how many runs, shared among the networks', wholeNumber(1_000_000), 200)
    .option('--seed <n>', 'the seed of the first run', wholeNumber(0x7fffffff), 1)
    .option('--out <dir>', 'write a minimal scenario for each failure there')
    .addOption(threads())
    .addOption(json())
    .action(async (flags: CampaignFlags) => (await import('../campaign.ts')).runCampaign(flags));

  program
    .command('explore')
    .description('visit every state that two trains can bring an interlocking into, and check that each is safe')
    .option('--network <name>', 'a small network under ORS', 'practice-line')
    .option('--most-states <n>', 'stop after this many', wholeNumber(5_000_000), 1_000_000)
    .addOption(json())
    .action(async (flags: ExploreFlags) => (await import('../explore.ts')).runExplore(flags));
}
