import { vetMods } from '../breakout/check/vet-mods.ts';
import type { ModOptions } from '../breakout/mods/built-in.ts';
import { NO_MODS, readMods } from '../node/mods.ts';
import { type ModFlag, modOption } from './arguments.ts';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Command } from 'commander';
import { refuseUnreachable } from '../breakout/check/review.ts';
import { createWorld } from '../breakout/level/create-world.ts';
import type { Level } from '../breakout/level/level.ts';
import type { Faults } from '../level/problem.ts';
import { LIST_FILE, type LevelList, WORKER_FILE } from '../level/level-list.ts';
import { counted, printable } from '../text/words.ts';
import { filesIn, isFolder, SITE_RECEIPT } from '../node/files.ts';
import { packagePath } from '../node/package-path.ts';
import { FileError, InputError, withFile } from '../node/input-error.ts';
import { readLevelList } from '../node/read-level-list.ts';
import { reportLevel } from '../node/report.ts';
import { writeWhole } from '../node/write-file.ts';
import { escapeMarkup } from '../picture/to-svg.ts';

interface BuildOptions extends ModFlag {
  readonly out: string;
  readonly title?: string;
  readonly id?: string;
}

/** A site's files, by their paths from its folder with `/`. */
type Site = Map<string, string | Buffer>;

const HASH_MARK = '__LEVELS_HASH__';

export function addBuild(program: Command): void {
  program
    .command('build')
    .description('make a static site: the game, with your levels as its campaign')
    .argument('<dir>', 'a folder of levels')
    .requiredOption('--out <site>', 'the folder to write: new, empty, or from an earlier build (required)')
    .option('--title <text>', "the game's name (default: the name of the levels' folder)")
    .option('--id <text>', "keeps players' saves when the site moves to another folder of its host")
    .addOption(modOption())
    .action(async (folder: string, options: BuildOptions) =>
      build(folder, options, packagePath('dist'), await readMods(options.mod)),
    );
}

/** Writes a site from a folder of levels and the folder of the prebuilt `game`. */
export function build(path: string, { out, title, id }: BuildOptions, game: string, mods = NO_MODS): void {
  const { levelList, folder } = readLevelList(path);
  const campaign = levelList.campaign.filter((level) => !isInside(join(folder, level.path), out));
  if (campaign.length === 0) throw new FileError(out, 'the levels are in this folder; choose another');
  const faulty = campaign.filter((level) => !reportLevel(folder, level, mods, reviewForCampaign)).length;
  if (faulty > 0) throw new InputError(`Nothing was written: ${faulty} of ${campaign.length} levels must be mended.`);
  if (!existsSync(join(game, 'index.html'))) throw new InputError('The game has not been built. Run: npm run build');

  const site: Site = new Map(filesIn(game).map((file) => [file, readFileSync(join(game, file))]));
  for (const bundle of mods.bundles) site.set(bundle.path, bundle.code);
  const modPaths = mods.bundles.length > 0 ? mods.bundles.map((bundle) => bundle.path) : undefined;
  personalise(site, {
    ...levelList,
    campaign,
    mods: modPaths,
    title: title?.trim() || levelList.title,
    id: id?.trim() || undefined,
  });
  writeSite(site, out);
  console.log(`Built ${printable(out)} with ${counted(campaign.length, 'level')}. Upload it to any static host.`);
}

function reviewForCampaign(level: Level, faults: Faults, options?: ModOptions): void {
  refuseUnreachable(level, faults, options);
  vetMods(level, options);
  if (createWorld(level, options).bricksLeft > 0) return;
  faults.add({ path: ['tiles'], message: 'there is no brick to break, so this level is never won', isWarning: true });
}

function personalise(site: Site, levelList: LevelList): void {
  const edit = (file: string, change: (text: string) => string): void => {
    if (site.has(file)) site.set(file, change(String(site.get(file))));
  };
  const { title } = levelList;
  site.set(LIST_FILE, JSON.stringify(levelList));
  edit('index.html', (page) => page.replace(/<title>.*?<\/title>/s, () => `<title>${escapeMarkup(title)}</title>`));
  edit('manifest.webmanifest', (json) => JSON.stringify({ ...JSON.parse(json), name: title, short_name: title }));
  // An installed copy updates only when the text of its service worker changes.
  const hash = createHash('sha256');
  for (const data of site.values()) hash.update(data);
  const version = hash.digest('hex').slice(0, 16);
  edit(WORKER_FILE, (script) =>
    script
      .replaceAll(HASH_MARK, version)
      .replace('const MODS = []', `const MODS = ${JSON.stringify(levelList.mods ?? [])}`),
  );
}

function writeSite(site: Site, out: string): void {
  const receipt = join(out, SITE_RECEIPT);
  const isOurs = existsSync(receipt);
  const old = isOurs ? withFile(receipt, () => readFileSync(receipt, 'utf8')).split('\n') : [];
  if (existsSync(out) && !isFolder(out)) throw new FileError(out, 'this is a file, not a folder');
  // Hidden files, such as a fresh .git, do not make a folder someone else's.
  if (!isOurs && existsSync(out) && withFile(out, () => readdirSync(out)).some((name) => !name.startsWith('.'))) {
    throw new FileError(out, 'this folder has other files in it; choose a new or empty one');
  }
  const foreign = [...site.keys()].find((file) => !old.includes(file) && existsSync(join(out, file)));
  if (foreign) throw new FileError(join(out, foreign), 'no build wrote this file; move it away');

  // The receipt goes first, so that a build that is cut short can be run again.
  writeWhole(receipt, [...new Set([...old, ...site.keys()])].join('\n'));
  for (const [file, data] of site) writeWhole(join(out, file), data);
  for (const stale of old.filter((file) => !site.has(file)).map((file) => join(out, file))) {
    if (isInside(stale, out) && !isFolder(stale)) withFile(stale, () => rmSync(stale));
  }
  writeWhole(receipt, [...site.keys()].join('\n'));
}

function isInside(file: string, folder: string): boolean {
  return existsSync(file) && existsSync(folder) && realpathSync(file).startsWith(join(realpathSync(folder), sep));
}
