import { EMPTY_CELL, WALL_CELL } from '../../level/rows.ts';
import { forEachTile, gridOf } from '../level/field.ts';
import type { Level, LevelBat } from '../level/level.ts';
import { DEFAULTS } from '../level/limits.ts';
import { linksOf, movingBricksOf } from '../level/objects.ts';
import { styleOf } from '../level/spawn.ts';
import { type ModOptions, rulebookOf } from '../mods/built-in.ts';
import type { Brick } from '../mods/mod.ts';
import type { Rulebook } from '../mods/rulebook.ts';
import { Grid } from '../world/grid.ts';
import { reachOfBall } from './ball-reach.ts';
import { cellsAlong } from './cells-along.ts';
import { type Field, rangeOfBat, startsOf } from './starts.ts';
import { tryMods } from './try-mods.ts';

// A brick in a ball's way is a brick that it hits, so only what never breaks can keep a ball out. And a level with a
// bat, whatever its drops, gives the gun and piercing and explosive balls to a player who has stopped hitting bricks.

/** A place in a level's `tiles`, counted from 0. */
export interface Cell {
  readonly column: number;
  readonly row: number;
  /** For a moving brick, which starts in this cell: the index of the object that carries it. */
  readonly object?: number;
}

/** Each cell's kind, row by row. Undefined where it is empty. */
type Kinds = readonly (Brick | undefined)[];

/**
 * The bricks that must be broken to win, but that no ball, shot or blast can reach, row by row.
 * Where it is in doubt, a brick counts as reached. So none is named under `tutorial` collisions, which can tunnel.
 */
export function findUnreachable(level: Level, options?: ModOptions): Cell[] {
  return level.rules.collision === 'tutorial' ? [] : findWalledOff(level, options);
}

/** The bricks that are out of reach as long as no ball passes through a wall. */
export function findWalledOff(level: Level, options?: ModOptions): Cell[] {
  const rulebook = rulebookOf(options);
  const { cells, reached } = survey(level, rulebook);
  if (cells.length === 0 || rulebook.modsInPlay(level).length === 0) return cells;
  // A wall that a mod removes may open the way to more, with other bricks of that mod among them.
  for (let known = reached, left = level; ; ) {
    const before = left.tiles.join('');
    left = tryMods(level, rulebook, known, left);
    const after = survey(left, rulebook);
    if (after.cells.length === 0 || left.tiles.join('') === before) return after.cells;
    known = known.map((isReached, cell) => isReached | after.reached[cell]);
  }
}

function survey(level: Level, rulebook: Rulebook): { cells: Cell[]; reached: Uint8Array } {
  const tiles = gridOf(level);
  const walls = new Grid(tiles);
  const { columns, rows, cellWidth, cellHeight } = tiles;
  const kinds = Array.from<Brick | undefined>({ length: columns * rows });
  forEachTile(level, (column, row, character) => {
    const kind = kindOf(level, rulebook, character);
    kinds[row * columns + column] = kind;
    if (kind?.breaks === 'never' || (kind?.breaks && !level.bat)) walls.put(column, row, 1);
  });
  // A moving brick keeps no ball out, and can be hit anywhere on its route.
  const moving = movingBricksOf(level, rulebook).map((brick) => ({
    ...brick,
    kind: kindOf(level, rulebook, brick.character),
    cells: cellsAlong(tiles, brick.route, cellWidth / 2, cellHeight / 2),
  }));

  let touched: Uint8Array;
  do touched = reachOfBalls(level, rulebook, { tiles, walls });
  while (openWalls(level, rulebook, walls, kinds, touched, moving));
  const isFixedBrick = kinds.map(mustBreak);
  for (const { kind, cells } of moving.filter((brick) => mustBreak(brick.kind))) {
    for (const cell of cells)
      if (!kinds[cell] || (kind?.reach && mustBreak(kinds[cell]) && !kinds[cell].reach)) kinds[cell] = kind;
  }
  const reached = touched.slice();
  if (level.bat) shoot(level.bat, { tiles, walls }, kinds, reached);
  spreadBlasts(walls, kinds, reached, level.bat ? touched : new Uint8Array(0));

  const cells: Cell[] = [];
  isFixedBrick.forEach((isBrick, cell) => {
    if (isBrick && !reached[cell]) cells.push({ column: cell % columns, row: Math.floor(cell / columns) });
  });
  // What a mod does to a moving brick is not tried out, so it is in doubt.
  for (const brick of rulebook.modsInPlay(level).length === 0 ? moving : []) {
    if (!mustBreak(brick.kind) || brick.cells.some((cell) => reached[cell])) continue;
    const { x, y } = brick.placeAt(0);
    cells.push({ column: Math.floor(x / cellWidth), row: Math.floor(y / cellHeight), object: brick.object });
  }
  return { cells, reached };
}

/** Takes away the walls that can be passed, such as gates whose switch a ball has touched. False if there are none. */
function openWalls(
  level: Level,
  rulebook: Rulebook,
  walls: Grid,
  kinds: (Brick | undefined)[],
  touched: Uint8Array,
  moving: readonly { readonly character: string; readonly cells: readonly number[] }[],
): boolean {
  const styles = Object.entries(level.legend).map(
    ([key, entry]) => [key, styleOf(entry, rulebook.bricks.get(entry.kind))] as const,
  );
  if (!styles.some(([, { kind }]) => rulebook.bricks.get(kind)?.isPassable)) return false;
  const met = new Set(moving.flatMap(({ character, cells }) => (cells.some((cell) => touched[cell]) ? character : [])));
  const isTouched = (column: number, row: number): boolean =>
    walls.contains(column, row) && touched[walls.indexOf(column, row)] === 1;
  forEachTile(level, (column, row, character) => {
    if ([-1, 1].some((step) => isTouched(column + step, row) || isTouched(column, row + step))) met.add(character);
  });
  const metStyles = styles.flatMap(([key, style]) => (met.has(key) ? style : []));
  const passable = styles.flatMap(([key, style]) =>
    rulebook.bricks.get(style.kind)?.isPassable?.(style, metStyles) ? key : [],
  );
  let hasOpened = false;
  forEachTile(level, (column, row, character) => {
    if (!passable.includes(character) || !walls.isSolid(column, row)) return;
    walls.put(column, row, 0);
    kinds[walls.indexOf(column, row)] = undefined;
    hasOpened = true;
  });
  return hasOpened;
}

/** Whether there is anything to break, and so a way to win. */
export function hasBricks(level: Level, options?: ModOptions): boolean {
  const rulebook = rulebookOf(options);
  const characters = [...level.tiles, ...movingBricksOf(level, rulebook).map(({ character }) => character)].join('');
  return [...new Set(characters)].some((character) => mustBreak(kindOf(level, rulebook, character)));
}

function kindOf({ legend }: Level, { bricks }: Rulebook, character: string): Brick | undefined {
  if (character === EMPTY_CELL) return undefined;
  return bricks.get(character === WALL_CELL ? 'wall' : (legend[character]?.kind ?? 'plain'));
}

function mustBreak(kind: Brick | undefined): boolean {
  return kind !== undefined && !kind.breaks;
}

function reachOfBalls(level: Level, rulebook: Rulebook, field: Field): Uint8Array {
  const { columns, rows, height } = field.walls;
  const touched = new Uint8Array(columns * rows);
  for (const [radius, starts] of startsOf(level, field)) {
    const lowest = starts.reduce((most, { y }) => Math.max(most, y + 1e-6), level.rules.floor ?? height);
    let links = linksOf(level, rulebook);
    // Each round sets out from the far ends of the portals that the last one came to.
    for (let from = starts; from.length > 0; ) {
      const reach = reachOfBall(field.walls, radius, from, lowest);
      for (let cell = 0; cell < reach.length; cell++) touched[cell] |= reach[cell];
      const entered = links.filter((link) =>
        cellsAlong(field.walls, [link.from], link.radius, link.radius).some((cell) => reach[cell]),
      );
      links = links.filter((link) => !entered.includes(link));
      from = entered.map(({ to: [x, y] }) => ({ x, y }));
    }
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
      if (kinds[cell]?.breaks === 'never' || (kinds[cell]?.breaks && !reached[cell])) break;
      reached[cell] = 1;
    }
  }
}

/** Blasts start at bricks that break others, and at any brick in a `primed` cell, where an explosive ball can hit it. */
function spreadBlasts(grid: Grid, kinds: Kinds, reached: Uint8Array, primed: Uint8Array): void {
  const forEachAround = (cell: number, cells: number, visit: (near: number) => void): void => {
    const [column, row] = [cell % grid.columns, Math.floor(cell / grid.columns)];
    for (let near = row - cells; near <= row + cells; near++) {
      for (let beside = column - cells; beside <= column + cells; beside++) {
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
    const { breaks = 0, fills = 0 } = kinds[cell]?.reach ?? {};
    if (breaks > 0 || primed[cell]) forEachAround(cell, Math.max(breaks, 1), breakBrick);
    if (fills > 0) forEachAround(cell, fills, (grown) => primed[grown] && forEachAround(grown, 1, breakBrick));
  }
}
