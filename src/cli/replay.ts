import type { Command } from 'commander';
import type { ResolvedOptions } from '../breakout/options.ts';
import { ReplayError, readReplay } from '../breakout/replay/replay-file.ts';
import type { Run } from '../breakout/replay/run.ts';
import { TUNINGS, type Tuning } from '../breakout/rules/tuning.ts';
import { printable } from '../text/words.ts';
import { readLimited } from '../node/files.ts';
import { FileError } from '../node/input-error.ts';

export function addReplay(program: Command): void {
  program
    .command('replay')
    .description("play a replay's inputs again, and verify its score")
    .argument('<file>', 'a replay')
    .option('--json', 'print { level, difficulty, steps, status, score, hash }')
    .action(replay);
}

function replay(file: string, { json }: { json?: boolean }): void {
  const { game, position: steps } = verify(file);
  const { level, status, score, options } = game;
  const result = { level: level.name, difficulty: options.difficulty, steps, status, score, hash: game.hash() };
  if (json) return console.log(JSON.stringify(result));
  const ending = status === 'playing' ? 'unfinished' : status;
  const name = printable(level.name) || 'A level with no name';
  console.log(
    `Verified. ${name}, ${options.difficulty}: ${ending} after ${(steps / options.hz).toFixed(1)} s, score ${score}`,
  );
  if (!hasOwnRules(options)) console.log("It was played with other numbers than this version's rules have.");
}

function hasOwnRules({ tuning, difficulty }: ResolvedOptions): boolean {
  return Object.entries(TUNINGS[difficulty]).every(([name, value]) => tuning[name as keyof Tuning] === value);
}

function verify(file: string): Run {
  try {
    return readReplay(readLimited(file));
  } catch (error) {
    throw error instanceof ReplayError ? new FileError(file, error.message) : error;
  }
}
