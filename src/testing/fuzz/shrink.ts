import { LevelError } from '../../level/problem.ts';
import { tilesOf } from '../drawing.ts';
import { type RuleName, speedOf } from '../rules.ts';
import type { Scene } from '../scene.ts';
import { depthInSolids } from '../solids.ts';
import { type Collision, type Failure, runByTheRules, sceneOf } from '../scenario.ts';
import type { Maze, MazeBall } from './random-maze.ts';
import { plainerFieldsOf, shorter, simplify, smallerFieldsOf } from './simplify.ts';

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

  const changes = CHANGES.map((change) => (it: Finding) => change(it.maze, collision));
  return simplify({ ...found, maze: { ...found.maze, steps: found.failure.sceneState.step } }, changes, attempt);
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
  const { cell, balls } = maze.layout;
  for (const [field, axis, index] of smallerFieldsOf(maze.field)) {
    const side = cell[axis === 'x' ? 0 : 1];
    const moved = balls.map((ball) =>
      ball[axis] >= (index + 1) * side ? { ...ball, [axis]: ball[axis] - side } : ball,
    );
    yield { ...withBalls(maze, moved), field };
  }
}

function* fewerTiles(maze: Maze): Iterable<Maze> {
  for (const field of plainerFieldsOf(maze.field)) yield { ...maze, field };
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
