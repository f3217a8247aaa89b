import { InvalidArgumentError, type Command } from 'commander';
import type { DataOptions } from '../data.ts';
import type { ServeOptions } from '../serve.ts';
import { dataFolder, wholeNumber } from './options.ts';

function webAddress(written: string): URL {
  if (!/^https?:\/\//i.test(written) || !URL.canParse(written))
    throw new InvalidArgumentError('Expected an address such as https://sporklar.example.org.');
  return new URL(written);
}

export function addServerCommands(program: Command): void {
  program
    .command('serve')
    .description('start the server and print its address')
    .option('--port <n>', 'the port; 0 picks a free one', wholeNumber(65_535), 8790)
    .option('--host <host>', 'the address to listen on', '127.0.0.1')
    .addOption(dataFolder())
    .option('--public-url <url>', 'the address that people use, behind a proxy or a name of its own', webAddress)
    .action(async (options: ServeOptions) => (await import('../serve.ts')).serve(options));

  program
    .command('backup')
    .description("copy the server's data to one file; the server may be running")
    .argument('<file>')
    .addOption(dataFolder())
    .action(async (file: string, options: DataOptions) => (await import('../data.ts')).backup(file, options));

  program
    .command('invite')
    .description('print a one-time link for a new instructor, or for one who needs a new password')
    .argument('[name]', 'the instructor who needs a new password')
    .addOption(dataFolder())
    .action(async (name: string | undefined, options: DataOptions) =>
      (await import('../data.ts')).invite(name, options),
    );
}
