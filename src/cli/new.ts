import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { printable } from '../text/words.ts';
import { filesIn, isFolder } from '../node/files.ts';
import { packagePath } from '../node/package-path.ts';
import { FileError, withFile } from '../node/input-error.ts';
import { packSelf, readManifest } from '../node/pack-self.ts';
import { writeWhole } from '../node/write-file.ts';

const TARBALL = 'vendor/brickyard.tgz';
const INSTALL = `node -e "fs.existsSync('node_modules/vite') || child_process.execSync('npm install --include=dev', { stdio: 'inherit' })"`;
/** By the template's name. */
const SCRIPTS = {
  game: { start: 'vite --open', build: 'tsc && vite build' },
  mod: {
    start: 'brickyard play levels --mod mod.ts',
    build: 'tsc && brickyard build levels --mod mod.ts --out site --title __NAME__',
  },
};

export function addNew(program: Command): void {
  program
    .command('new')
    .description('start a game or a mod of your own')
    .argument('<dir>', 'a new or empty folder, whose name the project takes')
    .option('--mod', 'start a mod for Breakout, with a level and a test')
    .action((folder: string, { mod }: { mod?: boolean }) => createProject(folder, mod ? 'mod' : 'game'));
}

function createProject(folder: string, kind: keyof typeof SCRIPTS): void {
  if (existsSync(folder) && (!isFolder(folder) || withFile(folder, () => readdirSync(folder)).length > 0)) {
    throw new FileError(folder, 'this is not an empty folder; choose a new or empty one');
  }
  const name = packageNameOf(basename(resolve(folder)));
  // The one step that can fail comes before anything is written.
  writeWhole(join(folder, TARBALL), packSelf());
  writeWhole(
    join(folder, 'package.json'),
    `${JSON.stringify(manifestOf(name, SCRIPTS[kind]), null, 2).replace('__NAME__', name)}\n`,
  );
  const template = packagePath(`templates/${kind}`);
  for (const file of filesIn(template)) {
    const text = readFileSync(join(template, file), 'utf8').replaceAll('__NAME__', name);
    // npm leaves a .gitignore out of a package.
    writeWhole(join(folder, file === 'gitignore' ? '.gitignore' : file), text);
  }
  console.log(`Made the project ${name}. In ${printable(folder)}, run: npm start`);
}

/** What npm allows, which is also safe in a page and as a mod's name. */
function packageNameOf(folder: string): string {
  const words = folder
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  const name = words?.join('-').slice(0, 40) ?? 'my-game';
  return name === 'brickyard' ? 'brickyard-game' : name;
}

function manifestOf(name: string, { start, build }: { start: string; build: string }): object {
  const { typescript, vite, vitest } = readManifest().devDependencies;
  return {
    name,
    private: true,
    type: 'module',
    scripts: {
      prestart: INSTALL,
      start,
      pretest: INSTALL,
      test: 'vitest run',
      prebuild: INSTALL,
      build,
    },
    dependencies: { brickyard: `file:${TARBALL}` },
    devDependencies: { typescript, vite, vitest },
  };
}
