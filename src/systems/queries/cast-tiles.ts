// A ray stops at the first point where it has tiles on both of its sides. So it may graze a face or a corner, but
// cannot slip along a seam or between two corners.
import { ONE_WAY, SLOPE, SOLID, type TileGrid } from '../../ecs/grid.ts';
import {
  addFloor,
  isStoppedAtPoint,
  meetPoint,
  ON_ONE_WAY,
  ON_SURFACE,
  ON_TILE,
  setCell,
  sidesOf,
} from './meet-point.ts';
import { Outline, shapeAt, TOUCH } from './outline.ts';
import { type Axis, BOTH_SIDES, type Ray } from './ray.ts';

/** Scratch space. */
const tile = /* @__PURE__ */ new Outline();
const other = /* @__PURE__ */ new Outline();

/** Finds where the tiles stop any ray, and writes it there. False if they do not. */
export function castTiles(grid: TileGrid, ray: Ray): boolean {
  const { x, y } = ray;
  ray.aim(grid);
  x.at = x.from;
  y.at = y.from;
  if (x.delta === 0 && y.delta === 0) return (meetPoint(grid, ray) & (ON_TILE | ON_SURFACE)) === ON_TILE;
  if (ray.stopsAtOneWay && meetPoint(grid, ray) & ON_ONE_WAY) return true;
  if (x.isOnLine()) return walkLine(grid, ray, y);
  if (y.isOnLine()) return walkLine(grid, ray, x);
  return (shapeAt(grid, x.first, y.first) !== 0 && meetFirstCell(grid, ray)) || walkCells(grid, ray);
}

/** The side on which the ray passes a cell's far corner says which cell is next. */
function walkCells(grid: TileGrid, ray: Ray): boolean {
  const { x, y } = ray;
  const aheadX = x.step > 0 ? 1 : 0;
  const aheadY = y.step > 0 ? 1 : 0;
  let column = x.first;
  let row = y.first;
  while (column !== x.last || row !== y.last) {
    let side = row === y.last ? 1 : -1;
    if (row !== y.last && column !== x.last) {
      side = ray.sideOf((column + aheadX) * x.size, (row + aheadY) * y.size) * x.step * y.step;
    }
    if (side > 0) column += x.step;
    else if (side < 0) row += y.step;
    else {
      x.enter((column += x.step));
      y.enter((row += y.step));
      if (isStoppedAtPoint(grid, ray)) return true;
    }
    const shape = shapeAt(grid, column, row);
    if (shape === 0) continue;
    setCell(ray, column, row);
    if (shape === SOLID || (shape === ONE_WAY && ray.stopsAtOneWay && side < 0 && y.step > 0)) {
      return side > 0 ? meetSide(x, y) : meetSide(y, x);
    }
    if (shape === SLOPE && meetSlope(grid, ray, side > 0)) return true;
  }
  return false;
}

/** Notes a hit on the side of its cell that the ray comes in by. */
function meetSide(crossed: Axis, along: Axis): true {
  crossed.enter(crossed.cell);
  crossed.normal = -crossed.step;
  along.follow(crossed);
  along.normal = 0;
  return true;
}

function meetFirstCell(grid: TileGrid, ray: Ray): boolean {
  const { x, y } = ray;
  if (!tile.read(grid, x.first, y.first)) return false;
  setCell(ray, x.first, y.first);
  tile.findFloor(x);
  if (!tile.isFull() && y.from <= tile.floorY + TOUCH) {
    return sidesOf(ray, tile) === BOTH_SIDES && meetFloor(ray);
  }
  meetPoint(grid, ray);
  return true;
}

function meetSlope(grid: TileGrid, ray: Ray, isFromSide: boolean): boolean {
  const { x, y } = ray;
  tile.read(grid, x.cell, y.cell);
  if (sidesOf(ray, tile) !== BOTH_SIDES) return false;
  if (!isFromSide) return y.step < 0 ? meetSide(y, x) : meetFloor(ray);
  x.enter(x.cell);
  y.at = x.step > 0 ? tile.leftY : tile.rightY;
  const passesAbove = x.step > 0 ? tile.leftSide : -tile.rightSide;
  if (passesAbove === 0) return isStoppedAtPoint(grid, ray);
  return passesAbove > 0 ? meetFloor(ray) : meetSide(x, y);
}

/** For a ray that is above the floor of `tile`, and whose line goes through that. */
function meetFloor(ray: Ray): boolean {
  const { x, y } = ray;
  x.at = x.to;
  tile.findFloor(x);
  const endsAbove = x.cell === x.last && y.cell === y.last && y.to < tile.floorY;
  x.normal = y.normal = 0;
  if (endsAbove || !addFloor(ray, tile)) return false;
  x.at = tile.left + (x.size * tile.leftSide) / (tile.leftSide - tile.rightSide);
  x.confine();
  tile.findFloor(x);
  y.at = tile.floorY;
  y.confine();
  return true;
}

/** For a ray on a grid line, which has a cell on each side. */
function walkLine(grid: TileGrid, ray: Ray, along: Axis): boolean {
  for (let cell = along.first; ; cell += along.step) {
    if (along === ray.x ? meetLevelSeam(grid, ray, cell) : meetUprightSeam(grid, ray, cell)) {
      meetPoint(grid, ray);
      return true;
    }
    if (cell === along.last) return false;
    along.enter(cell + along.step);
    if (isStoppedAtPoint(grid, ray)) return true;
  }
}

function meetLevelSeam(grid: TileGrid, { y }: Ray, column: number): boolean {
  return other.read(grid, column, y.first - 1) && tile.read(grid, column, y.first) && tile.isFull();
}

/** Between slopes, the seam begins at the lower of their floors. */
function meetUprightSeam(grid: TileGrid, { x, y }: Ray, row: number): boolean {
  if (!other.read(grid, x.first - 1, row) || !tile.read(grid, x.first, row)) return false;
  const seamTop = Math.max(other.rightY, tile.leftY);
  if (y.at > seamTop) return true;
  if (y.step < 0 || y.to < seamTop) return false;
  y.at = seamTop;
  return true;
}
