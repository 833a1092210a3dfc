#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError } from '../node/input-error.ts';
import { readManifest } from '../node/pack-self.ts';
import { addBuild } from './build.ts';
import { addCheck } from './check.ts';
import { addConvert } from './convert.ts';
import { addNew } from './new.ts';
import { addPlay } from './play.ts';
import { addRender } from './render.ts';
import { addReplay } from './replay.ts';
import { addSim } from './sim.ts';

const COMMANDS = [addPlay, addSim, addReplay, addCheck, addConvert, addRender, addBuild, addNew];
const EXIT = { done: 0, badInput: 1, badUsage: 2 };

const program = new Command('brickyard')
  .description('Play, check, convert, draw and publish Brickyard levels.')
  .version(readManifest().version)
  .showHelpAfterError('Add --help for the usage.')
  .exitOverride();
for (const add of COMMANDS) add(program);

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', () => process.exit());

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badUsage;
  else if (error instanceof InputError) {
    console.error(error.message);
    process.exitCode = EXIT.badInput;
  } else throw error;
}
