import { lstatSync, statSync } from 'node:fs';
import { basename, dirname, join, parse, resolve } from 'node:path';
import type { Command } from 'commander';
import { formatLevel } from '../breakout/level/format.ts';
import { type ImportedLevel, importLevels } from '../import/index.ts';
import { LevelError, type Problem } from '../level/problem.ts';
import { printable } from '../text/words.ts';
import { readLimited } from '../node/files.ts';
import { FileError, InputError, withFile } from '../node/input-error.ts';
import { describeProblems } from '../node/report.ts';
import { writeWhole } from '../node/write-file.ts';

interface ConvertOptions {
  readonly out: string;
  readonly layer?: string;
  readonly force?: boolean;
}

/** In bytes. A file name has room for two, and a number. */
const LONGEST_SLUG = 100;
/** Windows keeps some names for devices, and a folder of levels passes over others. */
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d|package|package-lock|tsconfig.*)$/;

export function addConvert(program: Command): void {
  program
    .command('convert')
    .description('turn Tiled maps and LBreakout sets into levels')
    .argument('<files...>', 'Tiled maps, as XML or JSON, and LBreakout2 or LBreakoutHD level sets')
    .requiredOption('--out <dir>', 'the folder to write the levels to (required)')
    .option('--layer <name>', 'the one layer of a Tiled map to take bricks from (default: all that are visible)')
    .option('--force', 'replace level files that are there already')
    .action(convert);
}

/** A source that is at fault writes nothing, and does not stop the others. */
function convert(sources: string[], { out, layer, force }: ConvertOptions): void {
  const taken = new Set<string>();
  const originals = new Set(sources.map(identityOf));
  let failures = 0;
  for (const source of sources) {
    try {
      const levels = readSource(source, layer);
      const files = nameFiles(source, levels, taken).map((name) => join(out, name));
      for (const file of files) checkIsFree(file, force, originals);
      levels.forEach(({ file }, index) => writeWhole(files[index], formatLevel(file)));
      const written = files.length === 1 ? files[0] : `${files.length} levels in ${out}`;
      console.log(printable(`${source} -> ${written}`));
    } catch (error) {
      if (!(error instanceof InputError) || sources.length === 1) throw error;
      console.error(error.message);
      failures++;
    }
  }
  if (failures > 0) throw new InputError(`${failures} of ${sources.length} files could not be converted`);
}

function readSource(source: string, layer: string | undefined): ImportedLevel[] {
  const bytes = readLimited(source);
  const readFile = (path: string): Uint8Array | undefined => {
    // A map must not make us wait on a pipe or a device, or call on a Windows share.
    const file = resolve(dirname(source), path);
    return !path.startsWith('//') && statSync(file).isFile() ? readLimited(file) : undefined;
  };
  try {
    const levels = importLevels(bytes, { name: basename(source), layer, readFile });
    const warnings = withoutRepeats(levels.flatMap((level) => level.warnings));
    warnings.sort((one, other) => (one.line ?? 0) - (other.line ?? 0));
    if (warnings.length > 0) console.error(describeProblems(source, bytes, warnings));
    return levels;
  } catch (error) {
    throw error instanceof LevelError ? new InputError(describeProblems(source, bytes, error.problems)) : error;
  }
}

/** A large set has the same warning hundreds of times: each is shown at its first place, with a count. */
function withoutRepeats(warnings: readonly Problem[]): Problem[] {
  const groups = new Map<string, { first: Problem; more: number }>();
  for (const warning of warnings) {
    const group = groups.get(warning.message);
    if (group) group.more++;
    else groups.set(warning.message, { first: warning, more: 0 });
  }
  return Array.from(groups.values(), ({ first, more }) =>
    more === 0 ? first : { ...first, message: `${first.message} (and ${more} more like it)` },
  );
}

/** `map.json`, or `set-01-name.json` and on. Where an earlier source has taken a name, `map_2.json`. */
function nameFiles(source: string, levels: readonly ImportedLevel[], taken: Set<string>): string[] {
  const stem = (slugOf(parse(source).name) || 'level').replace(RESERVED, 'level-$&');
  const digits = Math.max(String(levels.length).length, 2);
  for (let copy = 1; ; copy++) {
    const prefix = copy === 1 ? stem : `${stem}_${copy}`;
    const names = levels.map(({ file }, index) => {
      const own = levels.length === 1 ? [] : [String(index + 1).padStart(digits, '0'), slugOf(file.name ?? '')];
      return `${[prefix, ...own].filter(Boolean).join('-')}.json`;
    });
    if ([prefix, ...names].some((name) => taken.has(name))) continue;
    for (const name of [prefix, ...names]) taken.add(name);
    return names;
  }
}

/** Letters, digits and hyphens alone, so that no name can lead out of the folder. */
function slugOf(name: string): string {
  const words =
    name
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{N}_]+/gu) ?? [];
  const slug = words.join('-');
  // File systems count bytes, and this stops between characters.
  const { read } = new TextEncoder().encodeInto(slug, new Uint8Array(LONGEST_SLUG));
  return slug.slice(0, read).replace(/-$/, '');
}

function checkIsFree(file: string, force: boolean | undefined, originals: ReadonlySet<string | undefined>): void {
  if (!withFile(file, () => lstatSync(file, { throwIfNoEntry: false }))) return;
  const identity = identityOf(file);
  if (identity && originals.has(identity)) {
    throw new FileError(file, 'this is one of the files to convert; choose another folder with --out');
  }
  if (!force) throw new FileError(file, 'this file exists already; add --force to replace it');
}

/** The same for all paths to one file, through links and in any letter case. */
function identityOf(file: string): string | undefined {
  try {
    const { dev, ino } = statSync(file, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}
