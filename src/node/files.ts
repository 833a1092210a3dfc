import { closeSync, existsSync, fstatSync, openSync, readdirSync, readSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LIMITS } from '../level/limits.ts';
import { printable } from '../level/words.ts';
import { InputError, withFile } from './input-error.ts';

/** Marks a built site, and lists the files that the next build may replace or remove. */
export const SITE_RECEIPT = '.brickyard-site';

const CHUNK = 64 * 1024;
const NAME_ORDER = new Intl.Collator('en', { numeric: true });

/** A file or folder of this package. */
export function packagePath(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

/** A file's bytes. It stops at the size limit, even where the file is a pipe that has no end. */
export function readLimited(file: string): Uint8Array {
  return withFile(file, () => {
    const handle = openSync(file, 'r');
    try {
      if (fstatSync(handle).isDirectory()) throw new InputError(`${printable(file)}: this is a folder, not a file`);
      const chunks: Buffer[] = [];
      for (let size = 0; size <= LIMITS.bytes; ) {
        const chunk = Buffer.allocUnsafe(CHUNK);
        const length = readSync(handle, chunk);
        if (length === 0) return Buffer.concat(chunks);
        chunks.push(chunk.subarray(0, length));
        size += length;
      }
      throw new InputError(`${printable(file)}:1:1: the file is larger than 16 MiB, which is the limit`);
    } finally {
      closeSync(handle);
    }
  });
}

export function isFolder(path: string): boolean {
  return withFile(path, () => statSync(path).isDirectory());
}

/** The level files in a folder and below it, in name order, as paths from the folder with `/`. */
export function findLevels(folder: string, visited = new Set<string>()): string[] {
  const real = withFile(folder, () => realpathSync(folder));
  if (visited.has(real) || (visited.size > 0 && existsSync(join(folder, SITE_RECEIPT)))) return [];
  visited.add(real);
  const names = withFile(folder, () => readdirSync(folder)).filter((name) => !/^\.|^node_modules$/.test(name));
  return names
    .sort((one, other) => NAME_ORDER.compare(one.replace(/\.jsonc?$/i, ''), other.replace(/\.jsonc?$/i, '')))
    .flatMap((name) => {
      const stats = withFile(name, () => statSync(join(folder, name), { throwIfNoEntry: false }));
      if (stats?.isDirectory()) return findLevels(join(folder, name), visited).map((path) => `${name}/${path}`);
      return stats?.isFile() && isLevelName(name) ? [name] : [];
    });
}

/** Every file in a folder and below it, as paths from the folder with `/`. */
export function filesIn(folder: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  return paths.filter((path) => !isFolder(join(folder, path))).map((path) => path.replaceAll(sep, '/'));
}

function isLevelName(name: string): boolean {
  return /\.jsonc?$/i.test(name) && !/^(package(-lock)?|tsconfig.*|.*\.schema)\.json$/.test(name);
}
