import type { TileGrid } from '../../ecs/grid.ts';
import type { Flight } from '../../ecs/flight.ts';

/** A centre that would pass this close to a tile's corner is turned back this far before it. */
const CORNER_MARGIN = 1e-6;

/**
 * The first time that a leading midpoint of the ball is in a solid: east or west turns x, north or south turns y.
 * It walks from grid line to grid line, so no speed can step over a tile. The ball must be narrower than a cell.
 */
export function castMidpoints(grid: TileGrid, flight: Flight): boolean {
  const { cellWidth, cellHeight } = grid;
  const { x, y, vx, vy, radius } = flight;
  const stepX = Math.sign(vx) | 0;
  const stepY = Math.sign(vy) | 0;
  let column = Math.floor(x / cellWidth) | 0;
  let row = Math.floor(y / cellHeight) | 0;
  let probeColumn = Math.floor((x + stepX * radius) / cellWidth) | 0;
  let probeRow = Math.floor((y + stepY * radius) / cellHeight) | 0;

  for (let time = 0; time <= flight.time; ) {
    const leadsX = probeColumn !== column;
    const leadsY = probeRow !== row;
    if (leadsX && grid.isSolid(probeColumn, row)) {
      flight.time = time;
      return flight.meetSide(probeColumn, row, 0 - stepX, 0);
    }
    if (leadsY && grid.isSolid(column, probeRow)) {
      flight.time = time;
      return flight.meetSide(column, probeRow, 0, 0 - stepY);
    }

    // On each axis the probe crosses the next grid line first, and the centre follows it.
    const gapX = (stepX > 0 ? (column + 1) * cellWidth - x : x - column * cellWidth) - (leadsX ? 0 : radius);
    const gapY = (stepY > 0 ? (row + 1) * cellHeight - y : y - row * cellHeight) - (leadsY ? 0 : radius);
    const timeX = stepX === 0 ? Number.POSITIVE_INFINITY : gapX / Math.abs(vx);
    const timeY = stepY === 0 ? Number.POSITIVE_INFINITY : gapY / Math.abs(vy);
    time = Math.max(Math.min(timeX, timeY), 0);

    // Flying straight at a corner, both probes pass beside the tile, and only the centre would find it.
    if (leadsX && leadsY && grid.isSolid(probeColumn, probeRow)) {
      const speed = Math.sqrt(vx * vx + vy * vy);
      const margin = CORNER_MARGIN / speed;
      if (Math.abs(timeX - timeY) < margin && time - margin <= flight.time) {
        flight.time = Math.max(time - margin, 0);
        flight.meetSide(probeColumn, probeRow, 0, 0);
        flight.normalX = -vx / speed;
        flight.normalY = -vy / speed;
        return true;
      }
    }

    if (timeX <= timeY) {
      if (leadsX) column = probeColumn;
      else probeColumn += stepX;
    } else if (leadsY) row = probeRow;
    else probeRow += stepY;
  }
  return false;
}
