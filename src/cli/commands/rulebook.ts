import { Option, type Command } from 'commander';
import type { RulebookOptions } from '../rulebook.ts';
import { dataFolder, json, language } from './options.ts';

const FILE = 'a rulebook as text, Markdown or PDF';
const book = () => new Option('--book <book>', 'which book it is, for a file that does not say');
const code = () => import('../rulebook.ts');

export function addRulebookCommands(program: Command): void {
  const rulebook = program
    .command('rulebook')
    .description('read your own copy of a rulebook, to see its wording in the library');
  const command = (name: string, description: string, ...options: Option[]) =>
    options.reduce((made, option) => made.addOption(option), rulebook.command(name).description(description));

  command('add', 'keep a copy, and list how it differs from the one before', book(), dataFolder(), json(), language())
    .argument('<file>', FILE)
    .action(async (file: string, options: RulebookOptions) => (await code()).add(file, options));
  command('read', 'print the rules that are found in a file, and keep nothing', book(), json(), language())
    .argument('<file>', FILE)
    .action(async (file: string, options: RulebookOptions) => (await code()).read(file, options));
  command('compare', 'list how two editions differ, and keep nothing', book(), json(), language())
    .argument('<older>', FILE)
    .argument('<newer>')
    .action(async (older: string, newer: string, options: RulebookOptions) =>
      (await code()).compare(older, newer, options),
    );
  command('list', 'list the copies that are kept', dataFolder(), json(), language()).action(
    async (options: RulebookOptions) => (await code()).list(options),
  );
  command('remove', 'remove a copy; the one before it is then shown', dataFolder())
    .argument('<number>', 'as the list gives it')
    .action(async (id: string, options: RulebookOptions) => (await code()).remove(id, options));
}
