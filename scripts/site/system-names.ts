import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The functions in some folders that take a world alone, as systems do. The debug layer lists systems by their
 * functions' names, so a build keeps these. To keep all names would cost the first load 4 kB.
 */
export function systemNames(...folders: string[]): string[] {
  const files = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)),
  );
  const code = files.filter((file) => file.endsWith('.ts')).map((file) => readFileSync(file, 'utf8'));
  return Array.from(code.join('').matchAll(/function (\w+)\((?:\w+|\{[^}]*\}): \w*World\): void/g), ([, name]) => name);
}
