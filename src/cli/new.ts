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

export function addNew(program: Command): void {
  program
    .command('new')
    .description('start a game project of your own')
    .argument('<dir>', 'a new or empty folder, whose name the project takes')
    .action(createProject);
}

function createProject(folder: string): void {
  if (existsSync(folder) && (!isFolder(folder) || withFile(folder, () => readdirSync(folder)).length > 0)) {
    throw new FileError(folder, 'this is not an empty folder; choose a new or empty one');
  }
  const name = packageNameOf(basename(resolve(folder)));
  // The one step that can fail comes before anything is written.
  writeWhole(join(folder, TARBALL), packSelf());
  writeWhole(join(folder, 'package.json'), `${JSON.stringify(manifestOf(name), null, 2)}\n`);
  const template = packagePath('template');
  for (const file of filesIn(template)) {
    const text = readFileSync(join(template, file), 'utf8').replaceAll('__NAME__', name);
    // npm leaves a .gitignore out of a package.
    writeWhole(join(folder, file === 'gitignore' ? '.gitignore' : file), text);
  }
  console.log(`Made the project ${name}. In ${printable(folder)}, run: npm start`);
}

/** What npm allows, which is also safe in a page. */
function packageNameOf(folder: string): string {
  const words = folder
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  const name = words?.join('-').slice(0, 100) ?? 'my-game';
  return name === 'brickyard' ? 'brickyard-game' : name;
}

function manifestOf(name: string): object {
  const { typescript, vite, vitest } = readManifest().devDependencies;
  return {
    name,
    private: true,
    type: 'module',
    scripts: {
      prestart: INSTALL,
      start: 'vite --open',
      pretest: INSTALL,
      test: 'vitest run',
      prebuild: INSTALL,
      build: 'tsc && vite build',
    },
    dependencies: { brickyard: `file:${TARBALL}` },
    devDependencies: { typescript, vite, vitest },
  };
}
