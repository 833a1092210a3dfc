import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { printable } from '../text/words.ts';
import { filesIn, isFolder } from '../node/files.ts';
import { packagePath } from '../node/package-path.ts';
import { FileError, withFile } from '../node/input-error.ts';
import { packSelf, readManifest } from '../node/pack-self.ts';
import { writeWhole } from '../node/write-file.ts';

const TARBALL = 'vendor/brickyard.tgz';
const INSTALL = `node -e "fs.existsSync('node_modules/vite') || child_process.execSync('npm install --include=dev', { stdio: 'inherit' })"`;
const GAMES = ['balls', 'platformer', 'top-down'] as const;

interface Kind {
  /** The folders of `templates/` that it shares with others. */
  readonly shared: readonly string[];
  readonly start: string;
  readonly build: string;
}

const GAME: Kind = { shared: ['common', 'app'], start: 'vite --open', build: 'tsc && vite build' };
const MOD: Kind = {
  shared: ['common'],
  start: 'brickyard play levels --mod mod.ts',
  build: 'tsc && brickyard build levels --mod mod.ts --out site --title __NAME__',
};

type Template = (typeof GAMES)[number] | 'mod';

export function addNew(program: Command): void {
  const template = new Option('--template <name>', 'the kind of game to start from');
  program
    .command('new')
    .description('start a game or a mod of your own')
    .argument('<dir>', 'a new or empty folder, whose name the project takes')
    .addOption(template.choices(GAMES).default('balls').conflicts('mod'))
    .option('--mod', 'start a mod for Breakout, with a level and a test')
    .action((folder: string, options: { template: Template; mod?: boolean }) =>
      createProject(folder, options.mod ? 'mod' : options.template),
    );
}

function createProject(folder: string, template: Template): void {
  if (existsSync(folder) && (!isFolder(folder) || withFile(folder, () => readdirSync(folder)).length > 0)) {
    throw new FileError(folder, 'this is not an empty folder; choose a new or empty one');
  }
  const name = packageNameOf(basename(resolve(folder)));
  // The one step that can fail comes before anything is written.
  writeWhole(join(folder, TARBALL), packSelf());
  for (const [file, text] of projectFiles(template, name)) writeWhole(join(folder, file), text);
  console.log(`Made the project ${name}. In ${printable(folder)}, run: npm start`);
}

/** Each file of a new project by its path, but for its copy of Brickyard. */
export function projectFiles(template: Template, name: string): Map<string, string> {
  const kind = template === 'mod' ? MOD : GAME;
  const files = new Map([['package.json', `${JSON.stringify(manifestOf(kind), null, 2)}\n`]]);
  for (const part of [...kind.shared, template]) {
    const folder = packagePath(`templates/${part}`);
    for (const file of filesIn(folder)) {
      // npm leaves a .gitignore out of a package.
      files.set(file === 'gitignore' ? '.gitignore' : file, readFileSync(join(folder, file), 'utf8'));
    }
  }
  return new Map([...files].map(([file, text]) => [file, text.replaceAll('__NAME__', name)]));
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

function manifestOf({ start, build }: Kind): object {
  const { typescript, vite, vitest } = readManifest().devDependencies;
  return {
    name: '__NAME__',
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
