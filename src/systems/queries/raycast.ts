import type { TileGrid } from '../../ecs/grid.ts';
import { rayListeners } from '../../ecs/ray-listeners.ts';
import type { TileWorld } from '../../ecs/world.ts';
import { lengthOf, type Vector } from '../../math/vector.ts';
import { refuse, refuseUnknownKeys } from '../../text/refuse.ts';
import { castQuickly } from './cast-quickly.ts';
import { castSolids } from './cast-solids.ts';
import { castTiles } from './cast-tiles.ts';
import { TOUCH } from './outline.ts';
import { type Axis, Ray } from './ray.ts';

/** Where a ray was stopped. */
export interface RayHit {
  readonly x: number;
  readonly y: number;
  /** The unit vector out of the surface. Both are 0 for a ray that starts inside a tile. */
  readonly normalX: number;
  readonly normalY: number;
  /** From the ray's start, in world units. */
  readonly distance: number;
  /** The tile's cell. For a body, it is the cell where the ray met that. */
  readonly column: number;
  readonly row: number;
  /** The `Solid` body, if the ray met one. */
  readonly entity?: number;
}

/** What stops a ray besides solid tiles and slopes. Each is off by default. */
export interface RayOptions {
  /** The tops of one-way tiles stop a ray that comes from above. */
  readonly oneWay?: boolean;
  /** Bodies that have `Solid` stop it, but for one that it starts in. */
  readonly solidBodies?: boolean;
  /** `raycast` makes no garbage: it gives an object that the next ray overwrites. */
  readonly reuse?: boolean;
}

/** A class, so that engines store its numbers in place. */
class ReusedHit implements RayHit {
  x = 0;
  y = 0;
  normalX = 0;
  normalY = 0;
  distance = 0;
  column = 0;
  row = 0;
  entity: number | undefined = undefined;
}

const OPTIONS = ['oneWay', 'solidBodies', 'reuse'];
/** Scratch space. */
const ray = /* @__PURE__ */ new Ray();
const hit = /* @__PURE__ */ new ReusedHit();
/** Checking options costs a good part of a short ray, so a run of rays with the same ones checks them once. */
let checkedOptions: RayOptions | undefined;

/**
 * The first solid tile or slope on the way from one point to another, or undefined. A ray may graze a face or a corner,
 * but never passes between two tiles that touch. One that starts inside a tile hits it at distance 0.
 */
export function raycast(world: TileWorld, from: Vector, to: Vector, options?: RayOptions): RayHit | undefined {
  if (!cast(world, from, to, options)) return undefined;
  if (options?.reuse) return hit;
  const { x, y, normalX, normalY, distance, column, row, entity } = hit;
  const copy = { x, y, normalX, normalY, distance, column, row };
  return entity === undefined ? copy : { ...copy, entity };
}

/** Whether nothing stops a ray between two points. A point on a surface can be seen, and one inside a tile cannot. */
export function hasLineOfSight(world: TileWorld, from: Vector, to: Vector, options?: RayOptions): boolean {
  if (!cast(world, from, to, options)) return true;
  const isOnSurface = hit.normalX !== 0 || hit.normalY !== 0;
  return isOnSurface && Math.abs(hit.x - ray.x.to) <= TOUCH && Math.abs(hit.y - ray.y.to) <= TOUCH;
}

function cast(world: TileWorld, from: Vector, to: Vector, options: RayOptions | undefined): boolean {
  const { x, y } = ray;
  if (!world.grid) throw new TypeError('A ray needs a world, such as createTileWorld gives, and not its map or grid');
  if (!(from && to && isPoint(from) && isPoint(to))) refuseEnds(from, to);
  if (options && options !== checkedOptions) {
    refuseUnknownKeys('option', options, OPTIONS);
    checkedOptions = options;
  }
  x.from = from.x;
  y.from = from.y;
  x.to = to.x;
  y.to = to.y;
  ray.stopsAtOneWay = options?.oneWay === true;
  const isTileHit = castQuickly(world.grid, ray) ?? castTiles(world.grid, ray);
  const entity = options?.solidBodies ? castSolids(world, ray, isTileHit) : 0;
  const isHit = isTileHit || entity !== 0;
  if (isHit) describeHit(world.grid, entity);
  if (rayListeners.size > 0) rayListeners.get(world)?.(from, to, isHit ? hit : undefined);
  return isHit;
}

function describeHit(grid: TileGrid, entity: number): void {
  const { x, y } = ray;
  const across = x.at - x.from;
  const down = y.at - y.from;
  hit.x = x.at;
  hit.y = y.at;
  hit.normalX = x.normal;
  hit.normalY = y.normal;
  hit.distance = Math.sqrt(across * across + down * down);
  if (hit.distance === Infinity) hit.distance = lengthOf(across / 1e200, down / 1e200) * 1e200;
  hit.column = cellOf(x, grid.columns);
  hit.row = cellOf(y, grid.rows);
  hit.entity = entity === 0 ? undefined : entity;
}

/** Tells apart the cells beyond an edge, which the walk takes for one. */
function cellOf({ cell, at, size }: Axis, count: number): number {
  if (cell >= 0 && cell < count) return cell;
  return cell < 0 ? Math.min(Math.floor(at / size), -1) : Math.max(Math.floor(at / size), count);
}

function isPoint({ x, y }: Vector): boolean {
  return Number.isFinite(x) && Number.isFinite(y);
}

function refuseEnds(from: Vector, to: Vector): void {
  for (const [name, end] of Object.entries({ from, to })) {
    if (typeof end !== 'object' || !end) refuse(name, 'a point such as { x: 1, y: 2 }', end);
    for (const axis of ['x', 'y'] as const) {
      if (!Number.isFinite(end[axis])) refuse(`${name}.${axis}`, 'a finite number', end[axis]);
    }
  }
}
