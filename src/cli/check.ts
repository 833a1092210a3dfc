import { join } from 'node:path';
import type { Command } from 'commander';
import type { LevelCheck } from '../breakout/check/check-level.ts';
import { formatTime, printable } from '../level/words.ts';
import { findLevels, isFolder } from '../node/files.ts';
import { InputError } from '../node/input-error.ts';
import { type FileCheck, refuseFile } from './check-file.ts';
import { checkInParallel } from './check-pool.ts';

const BAR_LENGTH = 20;

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('validate levels, find bricks that nothing can reach, and have the autopilot play')
    .argument('<paths...>', 'levels, or folders of them')
    .option('--json', 'print [{ file, ok, problems, beaten, verdict, seconds, difficulty, trials }]')
    .action(check);
}

async function check(paths: string[], { json }: { json?: boolean }): Promise<void> {
  const checks = new Map<string, FileCheck>();
  const files = [...new Set(paths.flatMap((path) => levelsAt(path, checks)))];
  showProgress(checks.size, files.length);
  await checkInParallel(
    files.filter((file) => !checks.has(file)),
    (result) => showProgress(checks.set(result.file, result).size, files.length),
  );

  const results = files.flatMap((file) => checks.get(file) ?? []);
  for (const result of results) {
    if (result.report) console.error(result.report);
    if (!json) console.log(`${printable(result.file)}: ${describeVerdict(result)}`);
  }
  const count = (key: 'ok' | 'beaten'): number => results.filter((result) => result[key]).length;
  if (json) console.log(JSON.stringify(results.map((result) => ({ ...result, report: undefined }))));
  else if (results.length > 1) console.log(`${results.length} levels: ${count('ok')} ok, ${count('beaten')} won`);
  if (count('ok') < results.length) process.exitCode = 1;
}

/** The files that a path stands for. A path that leads to none stands for itself, and is refused at once. */
function levelsAt(path: string, checks: Map<string, FileCheck>): string[] {
  try {
    const files = isFolder(path) ? findLevels(path).map((level) => join(path, level)) : [path];
    if (files.length > 0) return files;
    throw new InputError(`${printable(path)}: there is no .json level in this folder`);
  } catch (error) {
    checks.set(path, refuseFile(path, error));
    return [path];
  }
}

/** Keeps one line of a terminal up to date, and clears it at the end. */
function showProgress(done: number, all: number): void {
  if (!process.stderr.isTTY) return;
  const bar = '#'.repeat((done / all) * BAR_LENGTH).padEnd(BAR_LENGTH, '.');
  process.stderr.write(`\r\x1b[K${done < all ? `Checking [${bar}] ${done} of ${all}` : ''}`);
}

function describeVerdict({ verdict, trials, seconds = 0, difficulty }: LevelCheck): string {
  if (verdict === 'invalid') return 'not a valid level';
  if (verdict === 'unwinnable') return 'cannot be won: it has bricks that nothing can reach';
  if (verdict === 'no-bricks') return 'ok, with no bricks to break';
  if (verdict === 'not-won') {
    const best = trials.reduce((one, other) => (other.bricksLeft < one.bricksLeft ? other : one));
    const left = `${best.bricksLeft} ${best.bricksLeft === 1 ? 'brick' : 'bricks'} left`;
    return `ok, but was not won: the best game ${best.outcome === 'lost' ? 'was lost' : 'was stopped'} at ${formatTime(best.seconds)} with ${left}`;
  }
  const wins = trials.filter((trial) => trial.outcome === 'won').length;
  const estimate = difficulty === undefined ? '' : `, difficulty ${difficulty.toFixed(1)} of 10`;
  return `ok, won ${wins} of ${trials.length} in ${formatTime(seconds)}${estimate}`;
}
