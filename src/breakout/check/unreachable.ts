import { Grid } from '../../ecs/grid.ts';
import { EMPTY_CELL, forEachTile, gridOf, WALL_CELL } from '../level/field.ts';
import type { Level, LevelBat } from '../level/level.ts';
import { DEFAULTS } from '../level/limits.ts';
import type { BrickKind } from '../level/names.ts';
import { reachOfBall } from './ball-reach.ts';
import { type Field, rangeOfBat, startsOf } from './starts.ts';

// A brick in a ball's way is a brick that it hits, so only what never breaks can keep a ball out. And a level with a
// bat, whatever its drops, gives the gun and piercing and explosive balls to a player who has stopped hitting bricks.

/** A place in a level's `tiles`, counted from 0. */
export interface Cell {
  readonly column: number;
  readonly row: number;
}

/** Each cell's kind, row by row. Undefined where it is empty. */
type Kinds = readonly (BrickKind | undefined)[];

/**
 * The bricks that must be broken to win, but that no ball, shot or blast can reach, row by row.
 * Where it is in doubt, a brick counts as reached. So none is named under `tutorial` collisions, which can tunnel.
 */
export function findUnreachable(level: Level): Cell[] {
  return level.rules.collision === 'tutorial' ? [] : findWalledOff(level);
}

/** The bricks that are out of reach as long as no ball passes through a wall. */
export function findWalledOff(level: Level): Cell[] {
  const tiles = gridOf(level);
  const walls = new Grid(tiles);
  const { columns, rows } = tiles;
  const kinds = Array.from<BrickKind | undefined>({ length: columns * rows });
  forEachTile(level, (column, row, character) => {
    const kind = kindOf(level, character);
    kinds[row * columns + column] = kind;
    if (kind === 'wall' || (kind === 'armoured' && !level.bat)) walls.put(column, row, 1);
  });

  const touched = reachOfBalls(level, { tiles, walls });
  const reached = touched.slice();
  if (level.bat) shoot(level.bat, { tiles, walls }, kinds, reached);
  spreadBlasts(walls, kinds, reached, level.bat ? touched : new Uint8Array(0));

  const cells: Cell[] = [];
  kinds.forEach((kind, cell) => {
    if (mustBreak(kind) && !reached[cell]) cells.push({ column: cell % columns, row: Math.floor(cell / columns) });
  });
  return cells;
}

/** Whether there is anything to break, and so a way to win. */
export function hasBricks(level: Level): boolean {
  return [...new Set(level.tiles.join(''))].some((character) => mustBreak(kindOf(level, character)));
}

function kindOf({ legend }: Level, character: string): BrickKind | undefined {
  if (character === EMPTY_CELL) return undefined;
  return character === WALL_CELL ? 'wall' : (legend[character]?.kind ?? 'plain');
}

function mustBreak(kind: BrickKind | undefined): boolean {
  return kind !== undefined && kind !== 'wall' && kind !== 'armoured';
}

function reachOfBalls(level: Level, field: Field): Uint8Array {
  const { columns, rows, height } = field.walls;
  const touched = new Uint8Array(columns * rows);
  for (const [radius, starts] of startsOf(level, field)) {
    const lowest = starts.reduce((most, { y }) => Math.max(most, y + 1e-6), level.rules.floor ?? height);
    const reach = reachOfBall(field.walls, radius, starts, lowest);
    for (let cell = 0; cell < reach.length; cell++) touched[cell] |= reach[cell];
  }
  return touched;
}

/** Shots fly straight up, and stop at a wall or at armour that no ball can clear away. */
function shoot(bat: LevelBat, field: Field, kinds: Kinds, reached: Uint8Array): void {
  const { columns, cellWidth, cellHeight } = field.walls;
  const [left, right] = rangeOfBat(bat, field);
  for (let column = Math.floor(left / cellWidth); column < Math.min(right / cellWidth, columns); column++) {
    const muzzle = Math.floor((bat.y - DEFAULTS.batHeight / 2) / cellHeight) * columns + column;
    for (let cell = muzzle; cell >= 0; cell -= columns) {
      if (kinds[cell] === 'wall' || (kinds[cell] === 'armoured' && !reached[cell])) break;
      reached[cell] = 1;
    }
  }
}

/** Blasts start at explosive bricks, and at any brick in a `primed` cell, where an explosive ball can hit it. */
function spreadBlasts(grid: Grid, kinds: Kinds, reached: Uint8Array, primed: Uint8Array): void {
  const forEachAround = (cell: number, visit: (near: number) => void): void => {
    const [column, row] = [cell % grid.columns, Math.floor(cell / grid.columns)];
    for (let near = row - 1; near <= row + 1; near++) {
      for (let beside = column - 1; beside <= column + 1; beside++) {
        if (grid.contains(beside, near)) visit(near * grid.columns + beside);
      }
    }
  };
  const broken: number[] = [];
  const breakBrick = (cell: number): void => {
    if (reached[cell] || !mustBreak(kinds[cell])) return;
    reached[cell] = 1;
    broken.push(cell);
  };
  kinds.forEach((kind, cell) => kind && reached[cell] && broken.push(cell));
  for (let cell = broken.pop(); cell !== undefined; cell = broken.pop()) {
    if (kinds[cell] === 'explosive' || primed[cell]) forEachAround(cell, breakBrick);
    if (kinds[cell] === 'growing') forEachAround(cell, (sprout) => primed[sprout] && forEachAround(sprout, breakBrick));
  }
}
