import { Flight } from '../../ecs/flight.ts';
import type { GridShape } from '../../ecs/grid.ts';
import { World } from '../../breakout/world/world.ts';
import { EMPTY_CELL, shapeOf } from '../../breakout/level/field.ts';
import type { Level, LevelBall } from '../../breakout/level/level.ts';
import { DEFAULTS } from '../../breakout/level/limits.ts';
import { normalize, type Vector } from '../../math/vector.ts';
import { MIDPOINTS } from '../../systems/collision/midpoint.ts';
import { CIRCLE } from '../../systems/collision/swept.ts';
import { traceStretch } from '../../breakout/world/trace-path.ts';
import { type Brick, brickOf, hasHits } from './bricks.ts';

const BOUNCES = 5;
/** Casts only ask whether a cell is taken, so a quarter of a million bricks need no entities of their own. */
const TAKEN = 1;

/** A level's cells as a world, for drawing and for tracing paths. It follows edits by changing only what differs. */
export class Terrain {
  readonly world: World;
  #level: Level;
  readonly #rows: string[][] = [];

  constructor(level: Level) {
    this.world = new World({ ...shapeOf(level), hz: 120, seed: 1 });
    this.#level = { ...level, tiles: [] };
    this.follow(level);
  }

  /** Whether `follow` can take a level: a world's grid never changes shape. */
  fits(level: Level): boolean {
    const shape = shapeOf(level);
    return (Object.keys(shape) as (keyof GridShape)[]).every((side) => shape[side] === this.world.grid[side]);
  }

  follow(level: Level): void {
    const { grid } = this.world;
    const old = this.#level;
    const redefined = new Set(
      Object.keys(old.legend).filter((key) => JSON.stringify(old.legend[key]) !== JSON.stringify(level.legend[key])),
    );
    for (let row = 0; row < grid.rows; row++) {
      if (redefined.size === 0 && level.tiles[row] === old.tiles[row]) continue;
      const before = this.#rows[row] ?? [];
      const after = (this.#rows[row] = Array.from(level.tiles[row] ?? ''));
      for (let column = 0; column < grid.columns; column++) {
        const character = after[column] ?? EMPTY_CELL;
        if (character === (before[column] ?? EMPTY_CELL) && !redefined.has(character)) continue;
        grid.put(column, row, character === EMPTY_CELL ? 0 : TAKEN);
      }
    }
    this.world.floor = level.rules.floor ?? Number.POSITIVE_INFINITY;
    this.#level = level;
  }

  characterAt(column: number, row: number): string {
    return this.#rows[row]?.[column] ?? EMPTY_CELL;
  }

  brickAt(column: number, row: number): Brick | undefined {
    return brickOf(this.#level, this.characterAt(column, row));
  }

  /** A ball's start and its first bounces, as far as the bat's line. Bricks that it breaks are out of its way after. */
  pathOf({ x, y, direction, radius }: Omit<LevelBall, 'speed'>): Vector[] {
    const { grid } = this.world;
    const { bat, rules } = this.#level;
    const { cast } = rules.collision === 'swept' ? CIRCLE : MIDPOINTS;
    const heading = normalize(...direction);
    const flight = Object.assign(new Flight(), { x, y, vx: heading.x, vy: heading.y, radius });
    const batLine = bat ? bat.y - DEFAULTS.batHeight / 2 - radius : grid.height;
    const path = [{ x, y }];
    const struck: { column: number; row: number }[] = [];

    for (let bounce = 0; bounce < BOUNCES; bounce++) {
      flight.time = grid.width + grid.height;
      const end = traceStretch(this.world, cast, flight, flight.y > batLine ? grid.height : batLine);
      path.push({ x: flight.x, y: flight.y });
      if (end !== 'solid') break;
      const { column, row } = flight;
      const brick = this.brickAt(column, row);
      if (!brick || !hasHits(brick.kind)) continue;
      struck.push({ column, row });
      const hits = struck.filter((cell) => cell.column === column && cell.row === row).length;
      if (hits >= brick.hits) grid.put(column, row, 0);
    }
    for (const { column, row } of struck) if (!grid.isSolid(column, row)) grid.put(column, row, TAKEN);
    return path;
  }
}
