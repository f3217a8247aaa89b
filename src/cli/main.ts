#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { InputError } from '../kernel/input-error.ts';
import { addAidCommands } from './commands/aids.ts';
import { addAnalysisCommands } from './commands/analysis.ts';
import { addExerciseCommands } from './commands/exercises.ts';
import { addFileCommands } from './commands/files.ts';
import { addNetworkCommands } from './commands/network.ts';
import { addRulebookCommands } from './commands/rulebook.ts';
import { addRuleCommands } from './commands/rules.ts';
import { addServerCommands } from './commands/server.ts';

const BAD_INPUT = 2;

const program = new Command('sporklar')
  .description("The Danish railway's operating rules, made to run. For training and analysis only.")
  .version(version)
  .showSuggestionAfterError()
  .exitOverride();

// These only declare the commands. Each action imports its own code when it runs, so that all start quickly.
addServerCommands(program);
addExerciseCommands(program);
addNetworkCommands(program);
addRuleCommands(program);
addRulebookCommands(program);
addAidCommands(program);
addFileCommands(program);
addAnalysisCommands(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  else if (error instanceof InputError) {
    console.error(`sporklar: ${error.message}`);
    process.exitCode = BAD_INPUT;
  } else throw error;
}
