import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { Command } from 'commander';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { addNew, projectFiles } from '../../src/cli/new.ts';

// To install each game would take too long, so they are checked against the source. The package's test installs one.
const GAMES = ['balls', 'platformer', 'top-down'];

function writeFiles(folder, files) {
  for (const [file, text] of files) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
}

test.each([...GAMES, 'mod'])('%s has the shared files, its name, and every file that its README lists', (template) => {
  const files = projectFiles(template, 'my-game');
  const listed = [...files.get('README.md').matchAll(/^\| `(?!vendor)(.*?)`/gm)].map(([, file]) => file);
  const page = template === 'mod' ? [] : ['index.html', 'vite.config.ts'];

  expect([...files.keys()]).toEqual(expect.arrayContaining(['.gitignore', 'tsconfig.json', ...page, ...listed]));
  expect(JSON.parse(files.get('package.json')).name).toBe('my-game');
  expect([...files.values()].join()).not.toContain('__NAME__');
});

test('each game type-checks', () => {
  // Within node_modules, where the games find vite and vitest and no other tool finds them.
  const folder = mkdtempSync(resolve('node_modules/.games-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const template of GAMES) writeFiles(join(folder, template), projectFiles(template, 'my-game'));
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ extends: resolve('tsconfig.json'), include: GAMES }));

  const run = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder], { encoding: 'utf8' });

  expect(run).toMatchObject({ stdout: '', status: 0 });
});

describe.each(GAMES)('the tests of %s', async (template) => {
  const folder = mkdtempSync(join(tmpdir(), 'brickyard-game-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const files = projectFiles(template, 'my-game');
  // This stands in for the Vite plugin.
  const inline = (_, name, file, kind) =>
    `const ${name} = (await import('brickyard')).${kind === 'map' ? 'parseMap' : 'parseLevel'}(${files.get(file)});`;
  const sources = [...files]
    .filter(([file]) => /^(src|tests)\//.test(file))
    .map(([file, text]) => [file, text.replace(/import (\w+) from '\.\.\/(.*)\?(map|level)';/g, inline)]);
  writeFiles(folder, sources);

  for (const [file] of sources) if (file.endsWith('.test.ts')) await import(join(folder, file));
});

test.each([
  ['--template racing', 'Allowed choices are balls, platformer, top-down'],
  ['--template platformer --mod', 'cannot be used with'],
])('%s is wrong usage', (options, message) => {
  const program = new Command().exitOverride().configureOutput({ writeErr() {} });
  addNew(program);

  expect(() => program.parse(['new', 'tests', ...options.split(' ')], { from: 'user' })).toThrow(message);
});
