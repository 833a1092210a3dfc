import { clamp } from '../../math/scalar.ts';
import { lengthOf } from '../../math/vector.ts';
import { Flight } from '../../ecs/flight.ts';
import type { Grid } from '../../ecs/grid.ts';

/** A circle that is less deep than this in a solid only touches it: rounding goes no deeper. */
export const TOUCH = 1e-9;
/** A corner of two walls takes two pushes, and a corner of two corners a few more. */
const MOST_PUSHES = 12;

/** A ball at rest, to ask the questions below of. */
export function circleAt(x: number, y: number, radius: number): Flight {
  const circle = new Flight();
  circle.x = x;
  circle.y = y;
  circle.radius = radius;
  return circle;
}

export function isCentreInSolid(grid: Grid, { x, y }: Flight): boolean {
  return grid.isSolid(Math.floor(x / grid.cellWidth) | 0, Math.floor(y / grid.cellHeight) | 0);
}

export function overlapsSolid(grid: Grid, circle: Flight): boolean {
  const { cellWidth, cellHeight } = grid;
  const lastColumn = Math.floor((circle.x + circle.radius) / cellWidth) | 0;
  const lastRow = Math.floor((circle.y + circle.radius) / cellHeight) | 0;
  for (let row = Math.floor((circle.y - circle.radius) / cellHeight) | 0; row <= lastRow; row++) {
    for (let column = Math.floor((circle.x - circle.radius) / cellWidth) | 0; column <= lastColumn; column++) {
      if (grid.isSolid(column, row) && overlapsCell(grid, circle, column, row)) return true;
    }
  }
  return false;
}

export function overlapsCell(grid: Grid, { x, y, radius }: Flight, column: number, row: number): boolean {
  const awayX = x - clamp(x, column * grid.cellWidth, (column + 1) * grid.cellWidth);
  const awayY = y - clamp(y, row * grid.cellHeight, (row + 1) * grid.cellHeight);
  const reach = radius - 4 * TOUCH;
  return awayX * awayX + awayY * awayY < reach * reach;
}

/** Moves a circle a short way out of the solids that it overlaps. False if it fits nowhere near. */
export function freeCircle(grid: Grid, circle: Flight): boolean {
  if (isCentreInSolid(grid, circle)) moveToNearestEmptyCell(grid, circle);
  const moved = circleAt(circle.x, circle.y, circle.radius);
  for (let pushes = 0; overlapsSolid(grid, moved); pushes++) {
    if (pushes === MOST_PUSHES) return false;
    pushFromNearestSolid(grid, moved);
    if (isCentreInSolid(grid, moved)) return false;
  }
  circle.x = moved.x;
  circle.y = moved.y;
  return true;
}

function pushFromNearestSolid(grid: Grid, circle: Flight): void {
  const { cellWidth, cellHeight } = grid;
  const { x, y, radius } = circle;
  let nearest = radius;
  for (let row = Math.floor((y - radius) / cellHeight) | 0; row * cellHeight <= y + radius; row++) {
    for (let column = Math.floor((x - radius) / cellWidth) | 0; column * cellWidth <= x + radius; column++) {
      if (!grid.isSolid(column, row)) continue;
      // A cell shrunk by a hair leaves a direction even to a centre that lies on its edge.
      const awayX = x - clamp(x, column * cellWidth + TOUCH, (column + 1) * cellWidth - TOUCH);
      const awayY = y - clamp(y, row * cellHeight + TOUCH, (row + 1) * cellHeight - TOUCH);
      const distance = lengthOf(awayX, awayY);
      if (distance >= nearest) continue;
      nearest = distance;
      circle.x = x + (awayX / distance) * (radius - distance);
      circle.y = y + (awayY / distance) * (radius - distance);
    }
  }
}

/** Searches ever wider squares, at worst down to the empty space below the field. */
function moveToNearestEmptyCell(grid: Grid, circle: Flight): void {
  const { cellWidth, cellHeight } = grid;
  const { x, y } = circle;
  const fromColumn = clamp(Math.floor(x / cellWidth) | 0, 0, grid.columns - 1);
  const fromRow = Math.max(Math.floor(y / cellHeight) | 0, 0);
  const insetX = Math.min(circle.radius, cellWidth / 2);
  const insetY = Math.min(circle.radius, cellHeight / 2);
  let nearest = Number.POSITIVE_INFINITY;
  for (let reach = 1; nearest === Number.POSITIVE_INFINITY && reach <= 2 * grid.rows; reach *= 2) {
    for (let row = fromRow - reach; row <= fromRow + reach; row++) {
      for (let column = fromColumn - reach; column <= fromColumn + reach; column++) {
        if (grid.isSolid(column, row)) continue;
        const toX = clamp(x, column * cellWidth + insetX, (column + 1) * cellWidth - insetX);
        const toY = clamp(y, row * cellHeight + insetY, (row + 1) * cellHeight - insetY);
        const distance = lengthOf(toX - x, toY - y);
        if (distance >= nearest) continue;
        nearest = distance;
        circle.x = toX;
        circle.y = toY;
      }
    }
  }
}
