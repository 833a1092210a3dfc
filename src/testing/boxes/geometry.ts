import type { TileGrid } from '../../ecs/grid.ts';
import type { Vector } from '../../math/vector.ts';
import { type Cell, cellAt } from '../solids.ts';

// Slow, plain geometry that shares no code with the mover, so that it cannot share its faults.

/** By its centre. */
export interface Box extends Vector {
  readonly width: number;
  readonly height: number;
}

/** A tile or a platform. Its top is a line from `leftTop` that goes down by `gradient` for each unit across. */
export interface Block {
  readonly left: number;
  readonly right: number;
  readonly leftTop: number;
  readonly gradient: number;
  /** Of its highest point. */
  readonly top: number;
  readonly bottom: number;
  readonly isOneWay: boolean;
  /** A platform has none. */
  readonly cell?: Cell;
}

/** The sides of a body, with their bits in `touching` and the way that each faces. */
export const SIDES = [
  { name: 'left', bit: 1, x: -1, y: 0 },
  { name: 'right', bit: 2, x: 1, y: 0 },
  { name: 'top', bit: 4, x: 0, y: -1 },
  { name: 'bottom', bit: 8, x: 0, y: 1 },
] as const;

export type Side = (typeof SIDES)[number];

/** In world units. A gap or an overlap that is smaller than this is a touch. */
export const TOUCH = 1e-6;

export function sidesOf(touching: number): Side[] {
  return SIDES.filter(({ bit }) => touching & bit);
}

/** Such as `left and bottom`. */
export function nameSides(touching: number): string {
  const names = sidesOf(touching).map(({ name }) => name);
  return names.join(' and ') || 'no side';
}

export function movedBy({ x, y, width, height }: Box, across: number, down: number): Box {
  return { x: x + across, y: y + down, width, height };
}

/** All that a box covers on a straight move, and a margin around that. */
export function sweptBy({ x, y, width, height }: Box, move: Vector, margin = 1000 * TOUCH): Box {
  const [across, down] = [Math.abs(move.x) + 2 * margin, Math.abs(move.y) + 2 * margin];
  return { x: x + move.x / 2, y: y + move.y / 2, width: width + across, height: height + down };
}

export function blockOf({ x, y, width, height }: Box): Block {
  const [left, top] = [x - width / 2, y - height / 2];
  return { left, right: left + width, leftTop: top, gradient: 0, top, bottom: top + height, isOneWay: false };
}

/** The tiles that stop bodies, in the cells that an area reaches. */
export function tilesIn(grid: TileGrid, { x, y, width, height }: Box): Block[] {
  const { cellWidth, cellHeight } = grid;
  const first = cellAt(grid, { x: x - width / 2, y: y - height / 2 });
  const last = cellAt(grid, { x: x + width / 2, y: y + height / 2 });
  const blocks: Block[] = [];
  for (let row = Math.max(first.row, 0); row <= Math.min(last.row, grid.rows - 1); row++) {
    for (let column = Math.max(first.column, 0); column <= Math.min(last.column, grid.columns - 1); column++) {
      const { shape, heights } = grid.tileAt(column, row);
      if (shape === 'none') continue;
      const bottom = (row + 1) * cellHeight;
      const leftTop = bottom - (heights?.[0] ?? 1) * cellHeight;
      const rightTop = bottom - (heights?.[1] ?? 1) * cellHeight;
      blocks.push({
        left: column * cellWidth,
        right: (column + 1) * cellWidth,
        leftTop,
        gradient: (rightTop - leftTop) / cellWidth,
        top: Math.min(leftTop, rightTop),
        bottom,
        isOneWay: shape === 'one-way',
        cell: { column, row },
      });
    }
  }
  return blocks;
}

/** How far the lower corner of a box that would meet a block's top first is below the line of that top. */
function depthInGround({ x, y, width, height }: Box, { left, leftTop, gradient }: Block): number {
  return y + height / 2 - leftTop - gradient * (x - left) + (Math.abs(gradient) * width) / 2;
}

/** How far a box is past the face of a block that it is least far past. It overlaps if it is past them all. */
export function depthIn(box: Box, block: Block): number {
  if (block.isOneWay) return 0;
  const across = Math.min(box.x - block.left, block.right - box.x) + box.width / 2;
  const down = Math.min(box.y - block.top, block.bottom - box.y) + box.height / 2;
  return Math.min(across, down, depthInGround(box, block));
}

export function findOverlap(box: Box, blocks: readonly Block[]): Block | undefined {
  return blocks.find((block) => depthIn(box, block) > TOUCH);
}

/** The share of a move after which a box touches a block that it would go into by more than `skin`, or Infinity. */
export function timeOfImpact(box: Box, { x, y }: Vector, block: Block, skin: number): number {
  const halfWidth = box.width / 2;
  const halfHeight = box.height / 2;
  const belowTop = box.y + halfHeight - block.top;
  // For each face, how far the box is past it, and how fast that grows.
  const depths = [
    box.x + halfWidth - block.left,
    block.right - box.x + halfWidth,
    belowTop,
    block.bottom - box.y + halfHeight,
    depthInGround(box, block),
  ];
  const rates = [x, -x, y, -y, y - block.gradient * x];
  let enters = 0;
  let leaves = 1;
  let touches = 0;
  for (let face = 0; face < rates.length; face++) {
    const depth = depths[face];
    const rate = rates[face];
    if (rate > 0) {
      enters = Math.max(enters, (skin - depth) / rate);
      touches = Math.max(touches, -depth / rate);
    } else if (rate < 0) leaves = Math.min(leaves, (skin - depth) / rate);
    else if (depth <= skin) return Number.POSITIVE_INFINITY;
  }
  const isFromAbove = y > 0 && Math.abs(belowTop + y * touches) <= Math.abs(skin);
  return enters < leaves && (isFromAbove || !block.isOneWay) ? touches : Number.POSITIVE_INFINITY;
}

/** Whether a box has a surface against one of its sides. */
export function isAgainst(box: Box, way: Vector, blocks: readonly Block[], skin = TOUCH): boolean {
  return blocks.some((block) => timeOfImpact(box, way, block, skin) <= skin);
}

/** Whether open space within an area leads a point from one place to another. */
export function hasWayWithin(grid: TileGrid, from: Vector, to: Vector, area: Box): boolean {
  const [start, goal] = [cellAt(grid, from), cellAt(grid, to)];
  if (start.column === goal.column && start.row === goal.row) return true;
  function isOpen(column: number, row: number, side: Side): boolean {
    const { shape, heights } = grid.tileAt(column, row);
    if (!heights) return shape !== 'solid';
    return side.y === 0 ? heights[side.x < 0 ? 0 : 1] < 1 : side.y < 0;
  }
  const isInArea = (column: number, row: number): boolean =>
    Math.abs((column + 0.5) * grid.cellWidth - area.x) <= (area.width + grid.cellWidth) / 2 &&
    Math.abs((row + 0.5) * grid.cellHeight - area.y) <= (area.height + grid.cellHeight) / 2;

  // The cell that is nearest to the goal is tried first, so that open space is crossed and not filled.
  const [seen, waiting] = [new Set<number>(), [start]];
  for (let cell = waiting.pop(); cell; cell = waiting.pop()) {
    if (cell.column === goal.column && cell.row === goal.row) return true;
    const next: typeof waiting = [];
    for (const [index, side] of SIDES.entries()) {
      const [column, row] = [cell.column + side.x, cell.row + side.y];
      const key = row * 2 ** 26 + column;
      if (seen.has(key) || !isInArea(column, row)) continue;
      if (!isOpen(cell.column, cell.row, side) || !isOpen(column, row, SIDES[index ^ 1])) continue;
      seen.add(key);
      const isNearer = side.x * (goal.column - cell.column) + side.y * (goal.row - cell.row) > 0;
      next[isNearer ? 'push' : 'unshift']({ column, row });
    }
    waiting.push(...next);
  }
  return false;
}
