import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { readProjectFile } from '../support.ts';

export const GUIDE = readProjectFile('docs/collision-guide.md').toString();

/** Writes out the guide's files, as a reader would, and imports them all. Those that are tests join the caller's. */
export async function importGuide(paths) {
  const folder = mkdtempSync(join(tmpdir(), 'brickyard-guide-'));
  try {
    const files = [...GUIDE.matchAll(/```ts\n\/\/ (\S+)\n(.*?)```/gs)];
    for (const [, path, source] of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), source);
    }
    const exported = {};
    for (const path of paths ?? files.map(([, path]) => path))
      Object.assign(exported, await import(join(folder, path)));
    return exported;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
