import { refuse } from '../../text/refuse.ts';
import { Random } from '../../math/random.ts';
import { collisionSystem } from '../../breakout/world/collision.ts';
import { isContact } from '../recorder.ts';
import { report } from '../report.ts';
import { rulesWith } from '../rules.ts';
import { type CheckOptions, type Collision, type Failure, runByTheRules, sceneOf } from '../scenario.ts';
import { requireCount, requireKnown } from '../words.ts';
import { printTest } from './print-test.ts';
import { randomMaze } from './random-maze.ts';
import { shrink } from './shrink.ts';

/** Which mazes to try, and what to hold the system to. */
export interface FuzzOptions extends CheckOptions {
  /** The same seed gives the same mazes. 1 by default. */
  readonly seed?: number;
  /** How many to try. 200 by default. */
  readonly mazes?: number;
}

/** What the fuzzer found. */
export interface FuzzResult {
  readonly ok: boolean;
  /** How many mazes it ran, and how many bounces there were in them. */
  readonly mazes: number;
  readonly bounces: number;
  /** The failure in its shrunken scene: what went wrong, a drawing, and `test`. Empty if `ok`. */
  readonly reason: string;
  /** The source of a test that fails in the same way. Empty if `ok`. */
  readonly test: string;
}

/** A maze ends early after this many events, so that no ball rattling in one cell takes up the whole run. */
const EVENTS_A_MAZE = 2000;

/** Holds a system to the rules in seeded random mazes. It stops at the first failure, and shrinks it. */
export function fuzzCollision(collision: Collision, options: FuzzOptions = {}): FuzzResult {
  requireKnown(options, ['seed', 'mazes', 'guarantees', 'savePicture']);
  const { seed = 1, mazes = 200, guarantees = [] } = options;
  requireCount('seed', seed);
  if (!Number.isSafeInteger(mazes) || mazes < 1) refuse('mazes', 'a whole number from 1', mazes);
  const [system, rules, random] = [collisionSystem(collision), rulesWith(guarantees), new Random(seed)];

  let bounces = 0;
  for (let count = 1; count <= mazes; count++) {
    const maze = randomMaze(random);
    const scene = sceneOf(maze, system);
    let failure: Failure | undefined;
    while (!failure && scene.world.steps < maze.steps && scene.history.length < EVENTS_A_MAZE) {
      failure = runByTheRules(scene, 1, rules);
    }
    bounces += scene.history.filter(isContact).length;
    if (!failure) continue;

    const least = shrink({ maze, failure }, system, rules);
    const title = `maze ${count} of seed ${seed} keeps the rules`;
    const test = printTest(title, least.maze, collision, guarantees);
    const message = report(title, least.failure.summary, least.failure.sceneState, options);
    return { ok: false, mazes: count, bounces, reason: `${message}\n\nAs a test:\n\n${test}`, test };
  }
  return { ok: true, mazes, bounces, reason: '', test: '' };
}
