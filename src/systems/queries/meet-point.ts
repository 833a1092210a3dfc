// The rare points at which a ray meets more than one face: on a grid line, at a corner, or where it starts.
import { ONE_WAY, type TileGrid } from '../../ecs/grid.ts';
import { Outline, shapeAt, TOUCH } from './outline.ts';
import { BOTH_SIDES, type Ray } from './ray.ts';

/** What `meetPoint` finds, as bits above those of `BOTH_SIDES`. */
export const ON_ONE_WAY = 4;
export const ON_TILE = 8;
export const ON_SURFACE = 16;

/** Scratch space. */
const tile = /* @__PURE__ */ new Outline();
const neighbour = /* @__PURE__ */ new Outline();

/**
 * Looks at each tile that touches the point where the ray is `at`, and gives what it finds as bits. The ray's normal
 * becomes the mean of the open faces there that are turned to it, and its cell one that has such a face.
 */
export function meetPoint(grid: TileGrid, ray: Ray): number {
  const { x, y } = ray;
  const lastColumn = x.cellToward(1);
  const lastRow = y.cellToward(1);
  let found = 0;
  x.normal = y.normal = 0;
  for (let row = y.cellToward(-1); row <= lastRow; row++) {
    for (let column = x.cellToward(-1); column <= lastColumn; column++) {
      if (tile.read(grid, column, row)) {
        tile.findFloor(x);
        if (y.at < tile.floorY - TOUCH) continue;
        if (x.normal === 0 && y.normal === 0) setCell(ray, column, row);
        found |= ON_TILE | sidesOf(ray, tile) | addFaces(grid, ray, column, row);
      } else if (ray.stopsAtOneWay && y.at === row * y.size && shapeAt(grid, column, row) === ONE_WAY && y.delta > 0) {
        found |= ON_ONE_WAY | addFace(ray, column, row, 0, -1);
      }
    }
  }
  const length = Math.sqrt(x.normal * x.normal + y.normal * y.normal) || 1;
  x.normal /= length;
  y.normal /= length;
  return found;
}

/** Whether a ray that has come to the point goes no further: it has tiles on both sides, or has met a one-way top. */
export function isStoppedAtPoint(grid: TileGrid, ray: Ray): boolean {
  const found = meetPoint(grid, ray);
  return (found & BOTH_SIDES) === BOTH_SIDES || (found & ON_ONE_WAY) !== 0;
}

/** The sides of the ray's line that an outline has corners on. It sets the outline's `leftSide` and `rightSide`. */
export function sidesOf(ray: Ray, outline: Outline): number {
  const { left, right, bottom, leftY, rightY } = outline;
  let sides = 0;
  for (let corner = 0; corner < 4; corner++) {
    const side = ray.sideOf(corner & 1 ? right : left, corner & 2 ? bottom : corner & 1 ? rightY : leftY);
    if (corner === 0) outline.leftSide = side;
    if (corner === 1) outline.rightSide = side;
    sides |= side > 0 ? 1 : side < 0 ? 2 : 0;
  }
  return sides;
}

/** Adds the normal of a floor to the ray's, if the ray is heading into it. */
export function addFloor(ray: Ray, { leftY, rightY }: Outline): boolean {
  const { x, y } = ray;
  const drop = rightY - leftY;
  if (drop * x.delta >= x.size * y.delta) return false;
  const length = Math.sqrt(drop * drop + x.size * x.size);
  x.normal += drop / length;
  y.normal -= x.size / length;
  return true;
}

export function setCell(ray: Ray, column: number, row: number): void {
  ray.x.cell = column;
  ray.y.cell = row;
}

/** A face that a neighbour covers is no face. */
function addFaces(grid: TileGrid, ray: Ray, column: number, row: number): number {
  const { x, y } = ray;
  let found = 0;
  if (y.at <= tile.floorY + TOUCH && !(tile.isFull() && neighbour.read(grid, column, row - 1))) {
    found = ON_SURFACE;
    if (addFloor(ray, tile)) setCell(ray, column, row);
  }
  if (y.at === tile.bottom && !(neighbour.read(grid, column, row + 1) && neighbour.isFull())) {
    found = addFace(ray, column, row, 0, 1);
  }
  if (x.at === tile.left || x.at === tile.right) {
    const outward = x.at === tile.left ? -1 : 1;
    let coveredFrom = tile.bottom;
    if (neighbour.read(grid, column + outward, row)) coveredFrom = outward < 0 ? neighbour.rightY : neighbour.leftY;
    if (tile.floorY < coveredFrom && y.at <= coveredFrom) found = addFace(ray, column, row, outward, 0);
  }
  return found;
}

function addFace(ray: Ray, column: number, row: number, normalX: number, normalY: number): number {
  if (normalX * ray.x.delta + normalY * ray.y.delta < 0) {
    ray.x.normal += normalX;
    ray.y.normal += normalY;
    setCell(ray, column, row);
  }
  return ON_SURFACE;
}
