import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import semver from 'semver';
import { version } from 'vite';
import { afterAll, describe } from 'vitest';
import { readProjectFile } from '../support.ts';
import { testPlugin } from './plugin-tests.ts';

// The first and the latest release of each other major version that the package says it works with.
const versions = JSON.parse(readProjectFile('package.json'))
  .peerDependencies.vite.split(' || ')
  .filter((range) => !semver.satisfies(version, range))
  .flatMap((range) => [semver.minVersion(range).version, range]);

// They are not among our dependencies, where each would claim the `vite` command.
const folder = mkdtempSync(join(tmpdir(), 'brickyard-vites-'));
afterAll(() => rmSync(folder, { recursive: true }));
const dependencies = Object.fromEntries(versions.map((wanted, index) => [`vite-${index}`, `npm:vite@${wanted}`]));
writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies }));
execSync('npm install --ignore-scripts --no-audit --no-fund --prefer-offline', { cwd: folder, stdio: 'pipe' });

for (const name of Object.keys(dependencies)) {
  const vite = await import(pathToFileURL(join(folder, 'node_modules', name, 'dist/node/index.js')).href);
  describe(`with Vite ${vite.version}`, () => testPlugin(vite));
}
