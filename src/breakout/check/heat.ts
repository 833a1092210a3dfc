import { shapeOf } from '../level/field.ts';
import type { Level } from '../level/level.ts';
import { playTrials } from './trials.ts';

/** How long balls spent in each part of a field, which is cut into equal bins. */
export interface Heat {
  readonly columns: number;
  readonly rows: number;
  /** For each bin, row by row. */
  readonly seconds: Float64Array;
}

const BINS_ON_LONGER_SIDE = 60;

/** Has the autopilot play a level as `checkLevel` does, and measures where the balls flew. */
export function measureHeat(level: Level): Heat {
  const shape = shapeOf(level);
  const [width, height] = [shape.columns * shape.cellWidth, shape.rows * shape.cellHeight];
  const binsPerUnit = BINS_ON_LONGER_SIDE / Math.max(width, height);
  const [columns, rows] = [Math.ceil(width * binsPerUnit), Math.ceil(height * binsPerUnit)];
  const seconds = new Float64Array(columns * rows);
  playTrials(level, ({ balls, held, dt }) => {
    for (const ball of balls.entities) {
      const column = Math.floor((balls.x[ball] / width) * columns);
      const row = Math.floor((balls.y[ball] / height) * rows);
      if (column >= 0 && column < columns && row >= 0 && row < rows && !held.has(ball)) {
        seconds[row * columns + column] += dt;
      }
    }
  });
  return { columns, rows, seconds };
}
