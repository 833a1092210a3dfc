import { LevelError } from '../../level/problem.ts';
import { EMPTY_CELL, WALL_CELL } from '../../level/rows.ts';
import { tilesOf, withCell } from '../drawing.ts';
import { type RuleName, speedOf } from '../rules.ts';
import type { Scene } from '../scene.ts';
import { depthInSolids } from '../solids.ts';
import { type Collision, type Failure, runByTheRules, sceneOf } from '../scenario.ts';
import type { Maze, MazeBall } from './random-maze.ts';

export interface Finding {
  readonly maze: Maze;
  readonly failure: Failure;
}

/** Each kind of change makes a maze smaller by a measure that the others never raise, so shrinking ends. */
const CHANGES: readonly ((maze: Maze, collision: Collision) => Iterable<Maze>)[] = [
  fewerBalls,
  laterStarts,
  slowerBalls,
  smallerFields,
  fewerTiles,
  rounderNumbers,
];

/** Makes a failing maze simpler, one change at a time, until no change leaves it failing in the same way. */
export function shrink(found: Finding, collision: Collision, rules: readonly RuleName[]): Finding {
  function attempt(maze: Maze): Finding | undefined {
    const scene = fairSceneOf(maze, collision);
    const failure = scene && runByTheRules(scene, maze.steps, rules);
    return failure?.kind === found.failure.kind
      ? { maze: { ...maze, steps: failure.sceneState.step }, failure }
      : undefined;
  }

  function simplify({ maze }: Finding): Finding | undefined {
    for (const change of CHANGES) {
      for (const candidate of change(maze, collision)) {
        const simpler = attempt(candidate);
        if (simpler) return simpler;
      }
    }
    return undefined;
  }

  let least = { ...found, maze: { ...found.maze, steps: found.failure.sceneState.step } };
  for (let next = simplify(least); next; next = simplify(least)) least = next;
  return least;
}

/** No scene, if a change has left a ball outside the field or in a solid: no system is to blame for that. */
function fairSceneOf(maze: Maze, collision: Collision): Scene | undefined {
  try {
    const scene = sceneOf(maze, collision);
    return scene.balls().some((ball) => depthInSolids(scene.world.grid, ball) > 0) ? undefined : scene;
  } catch (error) {
    if (error instanceof LevelError) return undefined;
    throw error;
  }
}

function withBalls(maze: Maze, balls: readonly MazeBall[]): Maze {
  return { ...maze, layout: { ...maze.layout, balls } };
}

function* fewerBalls(maze: Maze): Iterable<Maze> {
  const { balls } = maze.layout;
  if (balls.length === 1) return;
  for (const ball of balls) yield withBalls(maze, [ball]);
  for (const index of balls.keys()) yield withBalls(maze, balls.toSpliced(index, 1));
}

/** Starts from where the balls were shortly before the failure. */
function* laterStarts(maze: Maze, collision: Collision): Iterable<Maze> {
  for (let steps = 1; steps < maze.steps; steps *= 2) {
    const scene = sceneOf(maze, collision);
    if (runByTheRules(scene, maze.steps - steps, [])) return;
    const balls = scene.balls().map((ball): MazeBall => {
      const speed = speedOf(ball);
      return { x: ball.x, y: ball.y, direction: [ball.vx / speed, ball.vy / speed], speed, radius: ball.radius };
    });
    if (balls.length > 0) yield { ...withBalls(maze, balls), field: tilesOf(scene.world), steps };
  }
}

function* slowerBalls(maze: Maze): Iterable<Maze> {
  const { balls } = maze.layout;
  if (balls.some(({ speed }) => speed < 2)) return;
  yield withBalls(
    maze,
    balls.map((ball) => ({ ...ball, speed: Math.floor(ball.speed / 2) })),
  );
}

/** Takes out a row or a column, and closes the gap. */
function* smallerFields(maze: Maze): Iterable<Maze> {
  const { field } = maze;
  const { cell, balls } = maze.layout;
  const closeUp = (axis: 'x' | 'y', index: number, side: number): MazeBall[] =>
    balls.map((ball) => (ball[axis] >= (index + 1) * side ? { ...ball, [axis]: ball[axis] - side } : ball));
  for (let row = 0; row < field.length && field.length > 1; row++) {
    yield { ...withBalls(maze, closeUp('y', row, cell[1])), field: field.toSpliced(row, 1) };
  }
  for (let column = 0; column < field[0].length && field[0].length > 1; column++) {
    const narrower = field.map((cells) => cells.slice(0, column) + cells.slice(column + 1));
    yield { ...withBalls(maze, closeUp('x', column, cell[0])), field: narrower };
  }
}

function* fewerTiles(maze: Maze): Iterable<Maze> {
  for (const [row, cells] of maze.field.entries()) {
    for (const [column, cell] of Array.from(cells).entries()) {
      if (cell === EMPTY_CELL) continue;
      yield { ...maze, field: withCell(maze.field, column, row, EMPTY_CELL) };
      if (cell !== WALL_CELL) yield { ...maze, field: withCell(maze.field, column, row, WALL_CELL) };
    }
  }
}

function* rounderNumbers(maze: Maze): Iterable<Maze> {
  const { balls } = maze.layout;
  for (const [index, ball] of balls.entries()) {
    const changed = (change: Partial<MazeBall>): Maze => withBalls(maze, balls.with(index, { ...ball, ...change }));
    const [across, down] = ball.direction;
    for (const key of ['x', 'y', 'speed'] as const)
      for (const value of shorter(ball[key])) yield changed({ [key]: value });
    for (const value of shorter(across)) yield changed({ direction: [value, down] });
    for (const value of shorter(down)) yield changed({ direction: [across, value] });
  }
}

/** A number with fewer decimals, the shortest first. */
function shorter(value: number): number[] {
  const rounded = [0, 1, 2, 3, 6, 9].map((decimals) => Number(value.toFixed(decimals)) + 0);
  return rounded.filter((it) => String(it).length < String(value).length);
}
