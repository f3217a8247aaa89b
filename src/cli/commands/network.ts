import { InvalidArgumentError, Option, type Command } from 'commander';
import type { NewNetworkFlags } from '../new-network.ts';
import { language, wholeNumber } from './options.ts';

const names = (name: string, earlier: string[] = []) => {
  if (name.trim() === '' || name.length > 255) throw new InvalidArgumentError('Expected an id or a name.');
  return [...earlier, name.trim()];
};
const routeTypes = (list: string, earlier: number[] = []) => [
  ...earlier,
  ...list.split(',').map((type) => wholeNumber(9999)(type.trim())),
];

export function addNetworkCommands(program: Command): void {
  program
    .command('network')
    .description('make a network of your own')
    .command('new')
    .description('make a network from a CSV of stations and kilometres, or from the rail routes of a GTFS feed')
    .argument('<source>', 'a CSV file with the columns station and km, or a GTFS folder or zip')
    .option('-o, --out <file>', 'write the network there, in place of standard output')
    .option('--pattern <file>', 'for a CSV: also write a timetable there, with a train each way every 20 minutes')
    .option('--force', 'replace those files if they exist')
    .option('--name <name>', "the network's name; by default that of the feed's agency, or of the source")
    .addOption(
      new Option('--rulebook <book>', 'ORS with CBTC, ORF with ETCS, or SR with lineside signals')
        .choices(['ORS', 'ORF', 'SR'])
        .default('ORS'),
    )
    .option(
      '--speed <km/h>',
      'the line speed (default: 120 under ORS, 160 under ORF, 140 under SR)',
      wholeNumber(400, 10),
    )
    .option('--platform-length <m>', 'the length of platforms (default: 180)', wholeNumber(600, 130))
    .option('--route <name>', 'for a feed: only this route, by id or name; may be repeated', names)
    .option('--agency <name>', "for a feed: only this agency's routes, by id or name; may be repeated", names)
    .option('--route-type <n>', 'for a feed: only routes of this route_type; may be repeated', routeTypes)
    .addOption(language())
    .action(async (source: string, flags: NewNetworkFlags) =>
      (await import('../new-network.ts')).writeNewNetwork(source, flags),
    );
}
