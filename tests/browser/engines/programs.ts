import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { findProgram } from '../../../scripts/find-chromium.ts';
import { expect, test } from '../support.ts';

/** The path of a program. Without it the test is skipped, aloud, or fails if BRICKYARD_ALL_ENGINES is set. */
export function needProgram(name, debianPackage) {
  const path = findProgram([name]);
  if (path) return path;
  const reason = `${name} is not installed. Debian has it in the package ${debianPackage}.`;
  if (process.env.BRICKYARD_ALL_ENGINES) throw new Error(reason);
  console.warn(`SKIPPED "${test.info().title}": ${reason}`);
  test.skip(true, reason);
}

/** Starts a program, whose `stop` also ends whatever it has started. */
export function startProgram(command, words, env) {
  const child = spawn(command, words, { env: { ...process.env, ...env }, detached: true });
  const exited = once(child, 'exit');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const said = () => stripVTControlCharacters(output);
  return {
    async waitToSay(pattern) {
      await expect.poll(said, { timeout: 90_000 }).toMatch(pattern);
      return pattern.exec(said())[0];
    },
    async stop() {
      if (child.exitCode === null && child.signalCode === null) process.kill(-Number(child.pid));
      await exited;
    },
  };
}
