import type { WorldOptions } from '../../ecs/world.ts';
import { refuseMisspeltKeys } from '../../text/refuse.ts';
import { type ModOptions, rulebookOf } from '../mods/built-in.ts';
import { World } from '../world/world.ts';
import type { Level } from './level.ts';
import { parseLevel } from './parse.ts';
import { layoutOf, spawnLevel } from './spawn.ts';

/**
 * A world with a level's tiles, balls, bat and floor, and no rules: step it with `stepWorld` and systems of your
 * choice. It has only the balls that the level lists.
 */
export function createWorld(level: Level, options: WorldOptions & ModOptions = {}): World {
  refuseMisspeltKeys('option', options, ['hz', 'seed', 'mods']);
  const checked = parseLevel(level, { mods: options.mods });
  const world = new World(layoutOf(checked, rulebookOf({ mods: options.mods }).bricks), options);
  spawnLevel(world, checked);
  return world;
}
