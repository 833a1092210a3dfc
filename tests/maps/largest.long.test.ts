import { createTileWorld, hashWorld, parseMap, raycast, restoreWorld, snapshotWorld } from 'brickyard';
import { expect, test } from 'vitest';
import { faultsOf } from './support.ts';

test.each([
  [4096, 1024],
  [1024, 4096],
])('a map of %i by %i loads, is seen across, and makes a small snapshot', (columns, rows) => {
  const tiles = Array(rows).fill('.'.repeat(columns));
  tiles[rows - 1] = `${'.'.repeat(columns - 1)}🧊`;
  const world = createTileWorld(parseMap(JSON.stringify({ tiles, legend: { '🧊': {} } })));
  const [bytes, hash] = [snapshotWorld(world), hashWorld(world)];

  expect(raycast(world, { x: 0, y: 0 }, { x: columns, y: rows })).toMatchObject({ column: columns - 1, row: rows - 1 });
  expect(bytes.length).toBeLessThan(1000);
  world.grid.setTile(columns - 1, rows - 1, '.');
  restoreWorld(world, bytes);
  expect([world.grid.isSolid(columns - 1, rows - 1), hashWorld(world)]).toEqual([true, hash]);
});

test('rows of numbers hold a million cells in a file, and beyond that the error says to write text', () => {
  const numbers = (rows) => Array(rows).fill(Array(1024).fill(10));

  expect(parseMap(JSON.stringify({ tiles: numbers(1024) })).tiles).toHaveLength(1024);
  for (const file of [{ tiles: numbers(1100) }, numbers(1100)]) {
    expect(faultsOf(() => parseMap(JSON.stringify(file)))).toEqual([expect.stringContaining('rows as text')]);
  }
});
