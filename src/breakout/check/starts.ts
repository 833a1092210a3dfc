import type { Grid } from '../../ecs/grid.ts';
import { circleAt, freeCircle, overlapsSolid } from '../../systems/collision/overlap.ts';
import type { Level, LevelBat } from '../level/level.ts';
import { DEFAULTS, LIMITS } from '../level/limits.ts';
import { clamp } from '../../math/scalar.ts';
import type { Vector } from '../../math/vector.ts';
import { TUNINGS } from '../rules/tuning.ts';

/** Each size of ball costs a search of the field. Past this many, a ball counts as the next smaller size. */
const MOST_SIZES = 4;
const SMALLEST = LIMITS.radius[0];
const WIDEST_BAT = Math.max(...Object.values(TUNINGS).map((tuning) => tuning.batWidth * tuning.wideBat));

/** A field with all its tiles, and with only those that never break. */
export interface Field {
  readonly tiles: Grid;
  readonly walls: Grid;
}

/** From the leftmost x that any part of the bat can have to the rightmost. */
export function rangeOfBat(bat: LevelBat, { tiles, walls }: Field): [left: number, right: number] {
  const { cellWidth, cellHeight } = walls;
  const isOpen = (grid: Grid, column: number): boolean => {
    const bottom = bat.y + DEFAULTS.batHeight / 2;
    for (let row = Math.floor((bottom - DEFAULTS.batHeight) / cellHeight); row * cellHeight < bottom; row++) {
      if (grid.isSolid(column, row)) return false;
    }
    return true;
  };
  const half = (bat.width * WIDEST_BAT) / 2;
  const ends = [tiles, walls].flatMap((grid) => {
    let left = Math.floor(bat.x / cellWidth);
    let right = left + 1;
    while (isOpen(grid, left - 1)) left--;
    while (isOpen(grid, right)) right++;
    // A bat that is wider than its room sticks out through both sides.
    const middle = ((left + right) / 2) * cellWidth;
    return [left * cellWidth, right * cellWidth, middle - half, middle + half];
  });
  return [Math.max(Math.min(...ends), 0), Math.min(Math.max(...ends), walls.width)];
}

/** Every place that a ball can set out from, by its radius. */
export function startsOf({ balls, bat }: Level, field: Field): Map<number, Vector[]> {
  const { cellWidth, cellHeight, width } = field.walls;
  const radii = balls.length > 0 ? balls.map((ball) => ball.radius) : [Math.min(DEFAULTS.radius, width / 4)];
  // Every ball that fits in one cell goes to the same places.
  const sizes = [...new Set(radii)].filter((radius) => 2 * radius > Math.min(cellWidth, cellHeight));
  sizes.sort((one, other) => one - other).splice(MOST_SIZES);

  const starts = new Map<number, Vector[]>();
  const add = (x: number, y: number, radius: number): void => {
    for (const grid of [field.tiles, field.walls]) {
      const ball = circleAt(x, y, radius);
      // A ball that is wedged where it does not fit may squeeze out anywhere.
      const fits = !overlapsSolid(grid, ball) || freeCircle(grid, ball);
      const size = (fits && sizes.findLast((it) => it <= radius)) || SMALLEST;
      if (!starts.has(size)) starts.set(size, []);
      starts.get(size)?.push({ x: ball.x, y: ball.y });
    }
  };

  for (const { x, y, radius } of balls) add(x, y, radius);
  if (!bat) return starts;
  // The first ball's size is served, and a sticky bat can carry any other.
  const [left, right] = rangeOfBat(bat, field);
  for (const radius of new Set([radii[0], radii.reduce((one, other) => Math.min(one, other)), ...sizes])) {
    for (let x = left; x < right + cellWidth / 4; x += cellWidth / 4) {
      add(clamp(x, left + 1e-3, right - 1e-3), bat.y - DEFAULTS.batHeight / 2 - radius, radius);
    }
  }
  return starts;
}
