import { SLOPE, type TileGrid } from '../../ecs/grid.ts';
import type { MapCell, TileWorld } from '../../ecs/world.ts';
import { refuse, refuseMisspeltKeys } from '../../text/refuse.ts';
import { Body } from '../bodies/body.ts';
import { Shape } from '../bodies/shape.ts';
import { Outline, shapeAt, TOUCH } from './outline.ts';

/** A point; with `width` and `height`, a box; or with `radius`, a circle. As in a body, `x` and `y` are its centre. */
export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width?: number;
  readonly height?: number;
  readonly radius?: number;
}

const SIZES = ['width', 'height', 'radius'] as const;
const KEYS = ['x', 'y', ...SIZES];

/** A box with a rim around it, which serves for points, boxes and circles alike. */
class Region {
  x = 0;
  y = 0;
  halfWidth = 0;
  halfHeight = 0;
  radius = 0;

  /** It is read again after each visit, since a visitor may ask a question of its own. */
  read(area: Area): void {
    if (!(Number.isFinite(area.x) && Number.isFinite(area.y))) refuseArea(area);
    this.x = area.x;
    this.y = area.y;
    // Not by default values, for which engines allocate.
    this.halfWidth = this.halfHeight = this.radius = 0;
    if (area.width !== undefined) this.halfWidth = area.width / 2;
    if (area.height !== undefined) this.halfHeight = area.height / 2;
    if (area.radius !== undefined) this.radius = area.radius;
    if (!(this.halfWidth >= 0 && this.halfHeight >= 0 && this.radius >= 0)) refuseArea(area);
    if (area.radius === undefined && area.height === undefined) refuseMisspeltSize(area);
    if (this.radius > 0 && this.halfWidth + this.halfHeight > 0) {
      throw new RangeError('An area has a radius, or a width and a height; not both');
    }
  }

  overlaps(other: Region): boolean {
    const gapX = Math.abs(this.x - other.x) - this.halfWidth - other.halfWidth;
    const gapY = Math.abs(this.y - other.y) - this.halfHeight - other.halfHeight;
    const reach = this.radius + other.radius - TOUCH;
    if (gapX <= 0 || gapY <= 0) return Math.max(gapX, gapY) < reach;
    return Math.sqrt(gapX * gapX + gapY * gapY) < reach;
  }

  /** Whether its bounds reach a rectangle. As with a cell, a point on the left or top edge is inside. */
  reaches({ left, top, right, bottom }: Shape): boolean {
    const reachX = Math.max(this.halfWidth + this.radius - TOUCH, 0);
    const reachY = Math.max(this.halfHeight + this.radius - TOUCH, 0);
    return this.x + reachX >= left && this.x - reachX < right && this.y + reachY >= top && this.y - reachY < bottom;
  }

  /** For a region that is in the slope's cell. */
  overlapsSlope(slope: Outline): boolean {
    const { x, y, halfWidth, radius } = this;
    const across = slope.right - slope.left;
    const down = slope.rightY - slope.leftY;
    const uphill = (x - Math.sign(down) * halfWidth - slope.left) / across;
    if (y + this.halfHeight > slope.leftY + down * Math.min(Math.max(uphill, 0), 1) + TOUCH) return true;
    const along = ((x - slope.left) * across + (y - slope.leftY) * down) / (across * across + down * down);
    const share = Math.min(Math.max(along, 0), 1);
    const gapX = x - slope.left - across * share;
    const gapY = y - slope.leftY - down * share;
    return Math.sqrt(gapX * gapX + gapY * gapY) < radius - TOUCH;
  }
}

/** Scratch space. */
const asked = /* @__PURE__ */ new Region();
const thing = /* @__PURE__ */ new Region();
const slope = /* @__PURE__ */ new Outline();
const sensed = /* @__PURE__ */ new Shape();

/** The bodies that overlap an area, oldest first. With `visit`, it hands over each in turn and makes no garbage. */
export function bodiesIn(world: TileWorld, area: Area): number[];
export function bodiesIn(world: TileWorld, area: Area, visit: (entity: number) => void): void;
export function bodiesIn(world: TileWorld, area: Area, visit?: (entity: number) => void): number[] | undefined {
  const bodies = world.store(Body);
  const found = visit ? undefined : ([] as number[]);
  asked.read(area);
  const { entities, count, added } = bodies.members;
  for (let index = 0; index < count; index++) {
    const entity = entities[index];
    if (!bodies.members.hasSince(entity, added)) continue;
    thing.x = bodies.x[entity];
    thing.y = bodies.y[entity];
    thing.halfWidth = bodies.width[entity] / 2;
    thing.halfHeight = bodies.height[entity] / 2;
    thing.radius = 0;
    if (asked.overlaps(thing)) report(entity, area, found, visit);
  }
  return found;
}

/** The balls that overlap an area, oldest first. With `visit`, it hands over each in turn and makes no garbage. */
export function ballsIn(world: TileWorld, area: Area): number[];
export function ballsIn(world: TileWorld, area: Area, visit: (entity: number) => void): void;
export function ballsIn(world: TileWorld, area: Area, visit?: (entity: number) => void): number[] | undefined {
  const { balls } = world;
  const found = visit ? undefined : ([] as number[]);
  asked.read(area);
  const { entities, count, added } = balls.members;
  for (let index = 0; index < count; index++) {
    const entity = entities[index];
    if (!balls.members.hasSince(entity, added)) continue;
    thing.x = balls.x[entity];
    thing.y = balls.y[entity];
    thing.halfWidth = thing.halfHeight = 0;
    thing.radius = balls.radius[entity];
    if (asked.overlaps(thing)) report(entity, area, found, visit);
  }
  return found;
}

/**
 * The map's cells that an area overlaps, but for the empty ones, row by row. A slope counts only under its floor,
 * and a tile with an `area` only there.
 * With `visit`, it hands over each in turn, in an object that is reused, and makes no garbage.
 */
export function tilesIn(world: TileWorld, area: Area): MapCell[];
export function tilesIn(world: TileWorld, area: Area, visit: (cell: MapCell) => void): void;
export function tilesIn(world: TileWorld, area: Area, visit?: (cell: MapCell) => void): MapCell[] | undefined {
  const { grid } = world;
  const { columns, rows, cellWidth, cellHeight } = grid;
  const found = visit ? undefined : ([] as MapCell[]);
  asked.read(area);
  // A point on a grid line is in the cell that begins there.
  const reachX = Math.max(asked.halfWidth + asked.radius - TOUCH, 0);
  const reachY = Math.max(asked.halfHeight + asked.radius - TOUCH, 0);
  const firstColumn = Math.min(Math.max(Math.floor((asked.x - reachX) / cellWidth), 0), columns) | 0;
  const firstRow = Math.min(Math.max(Math.floor((asked.y - reachY) / cellHeight), 0), rows) | 0;
  const lastColumn = Math.max(Math.min(Math.floor((asked.x + reachX) / cellWidth), columns - 1), -1) | 0;
  const lastRow = Math.max(Math.min(Math.floor((asked.y + reachY) / cellHeight), rows - 1), -1) | 0;
  for (let row = firstRow; row <= lastRow; row++) {
    for (let column = firstColumn; column <= lastColumn; column++) {
      if (grid.cells[row * columns + column] === 0 || !isTileInArea(grid, column, row)) continue;
      const cell = world.cellAt(column, row);
      report(found ? { ...cell } : cell, area, found, visit);
    }
  }
  return found;
}

/** For a cell within the area's bounds. */
function isTileInArea(grid: TileGrid, column: number, row: number): boolean {
  sensed.setSensedTile(grid, column, row);
  if (grid.tileAt(column, row).area && !asked.reaches(sensed)) return false;
  thing.x = (sensed.left + sensed.right) / 2;
  thing.y = (sensed.top + sensed.bottom) / 2;
  thing.halfWidth = (sensed.right - sensed.left) / 2;
  thing.halfHeight = (sensed.bottom - sensed.top) / 2;
  thing.radius = 0;
  if (asked.radius > TOUCH && !asked.overlaps(thing)) return false;
  return shapeAt(grid, column, row) !== SLOPE || (slope.read(grid, column, row) && asked.overlapsSlope(slope));
}

function report<Item>(item: Item, area: Area, found: Item[] | undefined, visit?: (item: Item) => void): void {
  found?.push(item);
  visit?.(item);
  if (visit) asked.read(area);
}

/** A size under a wrong name would make the area a point. Other keys pass, since a ray's hit is a point too. */
function refuseMisspeltSize(area: Area): void {
  for (const key in area) {
    if (key === 'x' || key === 'y') continue;
    const meant = SIZES.find((name) => name[0] === key);
    if (meant) throw new RangeError(`An area has no "${key}"; did you mean "${meant}"?`);
  }
  refuseMisspeltKeys('key', area, KEYS);
}

function refuseArea(area: Area): void {
  for (const name of ['x', 'y'] as const) {
    if (!Number.isFinite(area[name])) refuse(`An area's ${name}`, 'a finite number', area[name]);
  }
  for (const name of SIZES) {
    if (!((area[name] ?? 0) >= 0)) refuse(`An area's ${name}`, 'a number from 0', area[name]);
  }
}
