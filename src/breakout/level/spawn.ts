import { Ball, Bat } from '../world/components.ts';
import { PLAIN_STYLES, type TileStyle, WALL } from '../world/style.ts';
import type { World, WorldOptions } from '../world/world.ts';
import { normalize } from '../../math/vector.ts';
import { forEachTile, shapeOf, WALL_CELL } from './field.ts';
import type { Level } from './level.ts';
import { DEFAULTS } from './limits.ts';

/** The grid and the tile styles of a world that can hold a level. */
export function layoutOf(level: Level): Omit<WorldOptions, 'hz' | 'seed'> {
  const legend = Object.values(level.legend).map(
    (entry): TileStyle => (entry.kind === 'wall' ? { ...entry, hits: WALL } : entry),
  );
  return { ...shapeOf(level), styles: [...PLAIN_STYLES, ...legend] };
}

/** Puts a level's balls, bat, floor and tiles into a world with its layout. */
export function spawnLevel(world: World, level: Level): void {
  // Balls first: low, neighbouring ids keep their data together.
  for (const { x, y, direction, speed, radius } of level.balls) {
    const heading = normalize(...direction);
    world.spawn(Ball, { x, y, vx: heading.x * speed, vy: heading.y * speed, radius });
  }
  if (level.bat) world.spawn(Bat, { ...level.bat, fromX: level.bat.x, height: DEFAULTS.batHeight });
  world.floor = level.rules.floor ?? Number.POSITIVE_INFINITY;

  const styles = new Map(Object.keys(level.legend).map((key, index) => [key, PLAIN_STYLES.length + index]));
  styles.set(WALL_CELL, WALL);
  forEachTile(level, (column, row, character) =>
    world.addTile(column, row, styles.get(character) ?? Number(character)),
  );
}
