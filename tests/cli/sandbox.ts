import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';

const LOADER = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
const MAIN = fileURLToPath(new URL('../../src/cli/main.ts', import.meta.url));

/** A folder of the given files that lasts for one test, in which to run the command. An object is saved as JSON. */
export function sandbox(files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'brickyard-cli-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const path = (name) => join(root, name);
  const write = (name, data) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), typeof data === 'string' || Buffer.isBuffer(data) ? data : JSON.stringify(data));
  };
  for (const [name, data] of Object.entries(files)) write(name, data);
  return {
    path,
    write,
    read: (name) => readFileSync(path(name), 'utf8'),
    run: (...args) => spawnSync(process.execPath, ['--import', LOADER, MAIN, ...args], { cwd: root, encoding: 'utf8' }),
  };
}
