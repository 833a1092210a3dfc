import type { BallState } from '../breakout/game.ts';
import type { Input } from '../breakout/options.ts';
import type { GameEvent } from '../ecs/events.ts';
import type { CollisionName } from '../breakout/level/names.ts';
import { lerp } from '../math/scalar.ts';
import type { Vector } from '../math/vector.ts';
import { rulesWith } from '../testing/rules.ts';
import type { Scene } from '../testing/scene.ts';
import { distanceBetween } from '../testing/solids.ts';
import { runCase } from '../testing/suite/check-collision.ts';
import { runByTheRules, sceneOf } from '../testing/scenario.ts';
import { counted } from '../testing/words.ts';
import { type Experiment, isCase, isChanged, scenarioOf } from './experiment.ts';

/** What one ball did in one step. */
export interface Move {
  readonly from: BallState;
  readonly to: BallState;
  readonly bounces: readonly GameEvent[];
  /** The hits that it took from bricks. */
  readonly hits: readonly GameEvent[];
}

/** By row and then column, as `tileAt` gives them. */
export type Tiles = readonly (readonly number[])[];

/** One step, and how it left the tiles. */
export interface Frame {
  readonly moves: readonly Move[];
  readonly tiles: Tiles;
}

export interface Verdict {
  readonly ok: boolean;
  readonly reason: string;
  /** The step in which it failed. */
  readonly step?: number;
}

/** One system's whole run, kept so that it can be shown at any pace, and backwards. */
export interface Recording {
  readonly system: CollisionName;
  /** The scene as the run left it. */
  readonly scene: Scene;
  /** By step. The first is the start, in which nothing moves. */
  readonly frames: readonly Frame[];
  readonly verdict: Verdict;
}

export function record(experiment: Experiment, system: CollisionName): Recording {
  const scenario = scenarioOf(experiment);
  const scene = sceneOf(scenario, system);
  const standing = scene.balls().map((ball) => ({ from: ball, to: ball, bounces: [], hits: [] }));
  const frames: Frame[] = [{ moves: standing, tiles: tilesOf(scene) }];
  for (let step = 1; step <= scenario.steps; step++) frames.push(recordStep(scene, frames[step - 1], scenario.input));
  const bounces = scene.history.filter(({ type }) => type === 'bounce').length;
  return { system, scene, frames, verdict: judge(experiment, system, bounces) };
}

function recordStep(scene: Scene, last: Frame, input?: Input): Frame {
  const { balls, grid } = scene.world;
  const [entities, before, seen, revision] = [[...balls.entities], scene.balls(), scene.history.length, grid.revision];
  const events = scene.step(input).history.slice(seen);
  const after = scene.balls();
  const moves = before.map((from, index) => {
    const own = (kind: string): GameEvent[] =>
      events.filter(({ type, ball }) => type === kind && ball === entities[index]);
    const [lost] = own('ball-lost');
    const to = lost ? { ...from, x: lost.x, y: lost.y } : after[balls.entities.indexOf(entities[index])];
    return { from, to, bounces: own('bounce'), hits: own('hit') };
  });
  return { moves, tiles: grid.revision === revision ? last.tiles : tilesOf(scene) };
}

function tilesOf(scene: Scene): number[][] {
  const { columns, rows } = scene.world.grid;
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => scene.tileAt(column, row)),
  );
}

/** A case is judged as the suite judges it. Once it is changed its outcome is unknown, and only the rules hold. */
function judge(experiment: Experiment, system: CollisionName, bounces: number): Verdict {
  const { subject } = experiment;
  const scenario = scenarioOf(experiment);
  const isSuite = isCase(subject) && !isChanged(experiment);
  const rules = rulesWith(isCase(subject) ? [] : subject.guarantees);
  const failure = isSuite
    ? runCase(subject, system)
    : runByTheRules(sceneOf(scenario, system), scenario.steps, rules, scenario.input);
  if (failure) return { ok: false, reason: failure.summary, step: failure.sceneState.step };
  const kept = `It kept every rule through ${counted(scenario.steps, 'step')} and ${counted(bounces, 'bounce')}`;
  return { ok: true, reason: `${kept}${isSuite ? ', and ended as geometry says it must' : ''}.` };
}

/** The corners of a move's path. */
export function pathOf({ from, bounces, to }: Move): Vector[] {
  return [from, ...bounces, to];
}

/** The part of a move's path that is flown in a share of the step. */
export function pathUpTo(move: Move, share: number): Vector[] {
  const path = pathOf(move);
  if (share >= 1) return path;
  const legs = path.slice(1).map((point, index) => distanceBetween(path[index], point));
  let left = share * legs.reduce((sum, leg) => sum + leg);
  let leg = 0;
  while (leg < legs.length - 1 && left >= legs[leg]) left -= legs[leg++];
  const [from, to, part] = [path[leg], path[leg + 1], legs[leg] && left / legs[leg]];
  return [...path.slice(0, leg + 1), { x: lerp(from.x, to.x, part), y: lerp(from.y, to.y, part) }];
}

/** The tiles at a time, which is in steps: within a step, a brick loses each hit as the ball meets it. */
export function tilesAt({ frames }: Recording, time: number): Tiles {
  const { tiles } = frames[Math.floor(time)];
  if (Number.isInteger(time)) return tiles;
  const now = tiles.map((cells) => [...cells]);
  for (const move of frames[Math.ceil(time)].moves) {
    for (const { column, row } of move.bounces.slice(0, pathUpTo(move, time % 1).length - 2)) {
      if (move.hits.some((hit) => hit.column === column && hit.row === row)) now[row][column]--;
    }
  }
  return now;
}
