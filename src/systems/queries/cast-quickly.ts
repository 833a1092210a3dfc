import { ONE_WAY, SOLID, type TileGrid } from '../../ecs/grid.ts';
import type { Ray } from './ray.ts';

/** The length of a ray's direction, in whole numbers. */
const UNIT = 1 << 29;
/** Each step rounds by less than 1, and no map allows half this many. A ray that is nearer to a corner is in doubt. */
const DOUBT = 1 << 14;
/** In cells. An end that is nearer than this to a grid line is in doubt too. */
const MARGIN = 1e-6;

/**
 * `castTiles` for most rays: those that start in an empty cell and come near no corner or slope. It needs no `aim`.
 * For any other ray it gives undefined.
 *
 * This is the hot loop. No processor can guess whether a column or a row comes next, so it chooses by masks on whole
 * numbers, and not by a branch.
 */
export function castQuickly(grid: TileGrid, ray: Ray): boolean | undefined {
  const { x, y } = ray;
  const { columns, rows, shapes } = grid;
  const fromX = x.from * grid.perWidth;
  const fromY = y.from * grid.perHeight;
  const across = x.to * grid.perWidth - fromX;
  const down = y.to * grid.perHeight - fromY;
  const length = Math.abs(across) + Math.abs(down);
  if (!(fromX > 0 && fromX < columns && fromY > 0 && fromY < rows && length > 1e-3 && length < 1e9)) return undefined;

  const aheadX = 1 + (Math.floor(across) >> 31);
  const aheadY = 1 + (Math.floor(down) >> 31);
  const stepX = aheadX * 2 - 1;
  const stepY = aheadY * 2 - 1;
  const firstColumn = fromX | 0;
  const firstRow = fromY | 0;
  const gapX = Math.abs(firstColumn + aheadX - fromX);
  const gapY = Math.abs(firstRow + aheadY - fromY);
  let cell = firstRow * columns + firstColumn;
  if (Math.abs(gapX - 0.5) > 0.5 - MARGIN || Math.abs(gapY - 0.5) > 0.5 - MARGIN || shapes[cell] !== 0)
    return undefined;

  // The lines that it may cross: as far as its end, and within the map.
  const linesX = (Math.abs(across) - gapX + 1 + MARGIN) | 0;
  const linesY = (Math.abs(down) - gapY + 1 + MARGIN) | 0;
  const mostColumns = lesser(linesX, Math.imul(aheadX, columns - 1) - Math.imul(stepX, firstColumn));
  const mostRows = lesser(linesY, Math.imul(aheadY, rows - 1) - Math.imul(stepY, firstRow));
  const run = (Math.abs(across) * (UNIT / length)) | 0;
  const rise = UNIT - run;
  const stride = Math.imul(stepY, columns);
  // Which side of the cell's far corner the ray passes on. It is negative when a row comes next.
  let side = (gapY * run - gapX * rise) | 0;
  let columnsLeft = mostColumns;
  let rowsLeft = mostRows;
  let rowMask = 0;
  for (;;) {
    if ((side + DOUBT) >>> 0 < 2 * DOUBT) return undefined;
    rowMask = side >> 31;
    columnsLeft = (columnsLeft + ~rowMask) | 0;
    rowsLeft = (rowsLeft + rowMask) | 0;
    if ((columnsLeft | rowsLeft) < 0) {
      const mayMeetEdge = grid.isSolid(-1, 0) && (mostColumns < linesX || mostRows < linesY);
      return mayMeetEdge ? undefined : false;
    }
    side = (side - rise + (UNIT & rowMask)) | 0;
    cell = (cell + ((stepX & ~rowMask) | (stride & rowMask))) | 0;
    const shape = shapes[cell];
    if (shape === 0) continue;
    if (shape === SOLID) break;
    if (shape !== ONE_WAY || ray.stopsAtOneWay) return undefined;
  }

  x.cell = (firstColumn + Math.imul(stepX, mostColumns - columnsLeft)) | 0;
  y.cell = (firstRow + Math.imul(stepY, mostRows - rowsLeft)) | 0;
  x.normal = -stepX & ~rowMask;
  y.normal = -stepY & rowMask;
  // Each of the pairs below has one term that counts, and one that is 0.
  const isRow = rowMask & 1;
  const isColumn = 1 - isRow;
  const lineX = (x.cell + 1 - aheadX) * grid.cellWidth;
  const lineY = (y.cell + 1 - aheadY) * grid.cellHeight;
  const reached = (lineX - x.from) * isColumn + (lineY - y.from) * isRow;
  const whole = (x.to - x.from) * isColumn + (y.to - y.from) * isRow;
  const aside = (((x.to - x.from) * isRow + (y.to - y.from) * isColumn) * reached) / whole;
  x.at = lineX * isColumn + (x.from + aside) * isRow;
  y.at = lineY * isRow + (y.from + aside) * isColumn;
  return Math.abs(whole) - Math.abs(reached) > MARGIN ? true : undefined;
}

/** `Math.min` of two whole numbers, with no branch. */
function lesser(one: number, other: number): number {
  return (other + ((one - other) & ((one - other) >> 31))) | 0;
}
