import { Argument, InvalidArgumentError, type Command } from 'commander';
import { DOCUMENT_KINDS, FILE_KINDS, kindNamed, type DocumentKind, type FileKind } from '../../formats/kinds.ts';
import type { SchemaFlags } from '../schema.ts';
import type { ValidateFlags } from '../validate.ts';
import { json } from './options.ts';

const kindAmong =
  <Kind extends FileKind>(kinds: readonly Kind[]) =>
  (written: string): Kind => {
    const kind = kindNamed(written, kinds);
    if (!kind) throw new InvalidArgumentError(`Expected one of ${kinds.join(', ')}.`);
    return kind;
  };

export function addFileCommands(program: Command): void {
  program
    .command('validate')
    .description('check scenarios, networks, timetables, plans and lists, and report every fault with its line')
    .argument('<files...>', 'any of our files, or a GTFS folder')
    .option(
      '--kind <kind>',
      `what they are, if the content does not tell: ${FILE_KINDS.join(', ')}`,
      kindAmong(FILE_KINDS),
    )
    .option('--network <name>', 'what a timetable is to run on; by default the one network among the files')
    .option('--date <yyyy-mm-dd>', 'the day of a GTFS feed to read')
    .addOption(json())
    .action(async (files: string[], flags: ValidateFlags) => (await import('../validate.ts')).validate(files, flags));

  program
    .command('schema')
    .description("print a kind of file's JSON Schema, which gives an editor completion")
    .addArgument(new Argument('[kind]', DOCUMENT_KINDS.join(', ')).argParser(kindAmong(DOCUMENT_KINDS)))
    .option('--out <dir>', 'write it there as KIND.schema.json; without a kind, write them all')
    .action(async (kind: DocumentKind | undefined, flags: SchemaFlags) =>
      (await import('../schema.ts')).printSchema(kind, flags),
    );
}
