import { World } from '../world/world.ts';
import type { Level } from './level.ts';
import { parseLevel } from './parse.ts';
import { checkClock } from '../../text/refuse.ts';
import { layoutOf, spawnLevel } from './spawn.ts';

/**
 * A world with a level's tiles, balls, bat and floor, and no rules: step it with `stepWorld` and systems of your
 * choice. It has only the balls that the level lists. `hz` is 120 and `seed` 1 by default.
 */
export function createWorld(level: Level, { hz = 120, seed = 1 }: { hz?: number; seed?: number } = {}): World {
  checkClock(hz, seed);
  const checked = parseLevel(level);
  const world = new World({ ...layoutOf(checked), hz, seed });
  spawnLevel(world, checked);
  return world;
}
