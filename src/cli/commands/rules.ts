import type { Command } from 'commander';
import type { InForceOptions } from '../in-force.ts';
import type { LibraryOptions } from '../library.ts';
import type { RulesOptions } from '../rules.ts';
import { dataFolder, json, language, repeated } from './options.ts';

export function addRuleCommands(program: Command): void {
  program
    .command('rules')
    .description('list the rule catalogue, or search it')
    .argument('[words...]', 'an id, or words in Danish or English')
    .option('--role <role>', 'only the rules that bind this role')
    .option('--book <book>', 'only this book')
    .option('--status <status>', 'only the rules with this status')
    .addOption(dataFolder())
    .addOption(json())
    .addOption(language())
    .action(async (words: string[], options: LibraryOptions) =>
      (words[0] ?? options.role ?? options.book ?? options.status) === undefined
        ? (await import('../rules.ts')).listRules(options)
        : (await import('../library.ts')).searchRules(words, options),
    );

  program
    .command('rule')
    .description('show one rule: its summary, wording, steps, terms and exercises')
    .argument('<id>', 'such as ORS:PS.390')
    .addOption(dataFolder())
    .addOption(json())
    .addOption(language())
    .action(async (id: string, options: LibraryOptions) => (await import('../library.ts')).showRule(id, options));

  program
    .command('coverage')
    .description('count the rules by book and status')
    .addOption(json())
    .addOption(language())
    .action(async (options: RulesOptions) => (await import('../library.ts')).showCoverage(options));

  program
    .command('in-force')
    .description('show the procedures that apply on a network on a day, and the document that each comes from')
    .requiredOption('--network <name>', 'a built-in network or a file')
    .requiredOption('--date <yyyy-mm-dd>', 'the day')
    .option('--overlay <id>', 'switch this overlay on; may be repeated', repeated, [])
    .addOption(json())
    .addOption(language())
    .action(async (options: InForceOptions) => (await import('../in-force.ts')).showInForce(options));
}
