import { inspectLevel } from 'brickyard';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createStage, STAGES } from '../../src/gauntlet/stage.ts';
import { buildWall, designsAt, VARIANTS, wallFor } from '../../src/gauntlet/walls/generate.ts';
import { run } from '../support.ts';
import { placeBall } from './support.ts';

test("a run's walls are valid, symmetric, all different, and among those that the long test wins", () => {
  const withoutColors = (level) => JSON.stringify(level, (key, value) => (key === 'color' ? undefined : value));
  fc.assert(
    fc.property(fc.maxSafeNat(), (seed) => {
      const walls = Array.from({ length: STAGES - 1 }, (_, stage) => wallFor(seed, stage));
      expect(new Set(walls.map(({ design }) => design)).size).toBe(walls.length);
      for (const wall of walls) {
        const level = buildWall(wall, seed);
        expect(inspectLevel(level).problems).toEqual([]);
        expect(level.tiles.map((row) => Array.from(row).reverse().join(''))).toEqual(level.tiles);
        expect(designsAt(wall.stage)).toContain(wall.design);
        expect([...Array(VARIANTS).keys()]).toContain(wall.variant);
        expect(withoutColors(level)).toBe(withoutColors(buildWall(wall, 0)));
      }
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('the last four bricks crumble, but only while a ball is in play', () => {
  const game = createStage(1, 0, [], 3);
  const { world } = game;
  for (const tile of world.tiles.entities.slice(4)) world.despawn(tile);
  run(game, 600);
  expect(world.bricksLeft).toBe(4);
  placeBall(game, { x: 1, y: 20 });
  run(game, 480);
  expect(game.status).toBe('won');
});
