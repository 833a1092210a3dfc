import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseLevel } from 'brickyard';
import { expect, test } from 'vitest';
import { errorsOf, importOne } from './support.ts';

// Other people's maps, which are not ours to ship.
const folder = process.env.BRICKYARD_TILED_MAPS;

const convert = (map) =>
  importOne(readFileSync(map), { name: map, readFile: (path) => readFileSync(join(dirname(map), path)) });

test('each orthogonal map in BRICKYARD_TILED_MAPS converts, and gives the same level as its twin', ({ skip }) => {
  if (!folder) {
    console.warn('Skipped: set BRICKYARD_TILED_MAPS to a folder of Tiled maps to try them.');
    skip();
  }
  const maps = readdirSync(folder, { recursive: true })
    .filter((path) => /\.tm[xj]$/.test(path))
    .map((path) => join(folder, path));
  expect(maps).not.toEqual([]);

  for (const map of maps) {
    const [, orientation] = /<map [^>]*orientation="(\w+)"/.exec(readFileSync(map, 'utf8')) ?? [];
    if (orientation && orientation !== 'orthogonal') {
      expect(errorsOf(readFileSync(map))[0].message, map).toContain(orientation);
      continue;
    }
    const { file, warnings } = convert(map);
    expect(() => parseLevel(file), map).not.toThrow();
    expect(JSON.stringify(warnings), map).not.toContain('cannot be read');
    const twin = map.replace(/\.tmx$/, '.tmj');
    if (twin !== map && existsSync(twin)) expect(convert(twin).file, map).toEqual(file);
  }
});
