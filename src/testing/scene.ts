import { type BallState, type BatState, Game } from '../breakout/game.ts';
import type { CollisionName } from '../breakout/level/names.ts';
import { BUILT_IN } from '../breakout/mods/built-in.ts';
import { type Input, resolveOptions, setControls } from '../breakout/options.ts';
import type { GameWorld } from '../breakout/rules/game-world.ts';
import { moveBat } from '../breakout/rules/move-bat.ts';
import { scheduleOf } from '../breakout/rules/schedule.ts';
import { serveBalls } from '../breakout/rules/serve-balls.ts';
import { bounceOffBat } from '../breakout/world/bounce-off-bat.ts';
import { collisionSystem, type CollisionSystem } from '../breakout/world/collision.ts';
import type { EventType, System, World } from '../breakout/world/world.ts';
import { stepWorld } from '../ecs/world.ts';
import { refuse } from '../text/refuse.ts';
import { quote } from '../text/words.ts';
import type { AsciiField } from './drawing.ts';
import { explain } from './explain.ts';
import { Recorder, type SceneEvent } from './recorder.ts';
import { ballsOf, levelOf, type SceneLayout } from './scene-level.ts';
import { requireCount, requireKnown, requireSystems } from './words.ts';

/** What stands in a scene, and what moves it. */
export interface SceneOptions extends SceneLayout {
  /** `midpoint` by default. */
  readonly collision?: CollisionName | CollisionSystem;
  /** Steps a second. 120 by default. */
  readonly hz?: number;
  /** Your own systems, which run in each step once the balls have moved. */
  readonly systems?: readonly System[];
}

const OPTIONS = ['ball', 'balls', 'bat', 'cell', 'floor', 'legend', 'collision', 'hz', 'systems'];
/** How long `runUntil` waits, in seconds of the scene's time. */
const LONGEST_WAIT = 60;

/** Sets up a scene from a field in ASCII: `#` is a wall, `1` to `9` a brick, `.` empty, `o` a ball and `=` the bat. */
export function scene(drawing: AsciiField, options: SceneOptions = {}): Scene {
  return new Scene(drawing, options);
}

/** A small world under test. Nothing speeds up, nudges or arms its balls, and it is never won or lost. */
export class Scene {
  /** The world, to read or to change between steps. */
  readonly world: World;
  /** @internal */
  readonly recorder: Recorder;
  readonly #game: Game;
  readonly #systems: readonly System<GameWorld>[];

  /** @internal */
  constructor(drawing: AsciiField, options: SceneOptions) {
    requireKnown(options, OPTIONS);
    const { hz, collision, systems = [] } = options;
    requireSystems(systems);
    const level = levelOf(drawing, options);
    this.#game = new Game(level, BUILT_IN, resolveOptions(level, BUILT_IN, { hz, collision }));
    this.world = this.#game.world;
    const { pierces, entities } = this.world.balls;
    ballsOf(options).forEach((ball, index) => {
      pierces[entities[index]] = ball.pierces ? 1 : 0;
    });
    this.recorder = new Recorder(this.#game);
    const collide = collisionSystem(this.#game.options.collision);
    const consequences = scheduleOf(BUILT_IN, collide).filter(
      ({ name, needsBat }) => !needsBat && name !== 'collide' && name !== 'judgeLevel',
    );
    this.#systems = [
      moveBat,
      serveBalls,
      () => this.recorder.beforeCollision(),
      collide,
      bounceOffBat,
      () => this.recorder.afterCollision(),
      ...systems,
      ...consequences.map(({ run }) => run),
    ];
  }

  /** Every event so far, oldest first. */
  get history(): readonly SceneEvent[] {
    return this.recorder.history;
  }

  /** The points for the bricks that were hit and broken. */
  get score(): number {
    return this.#game.score;
  }

  /** Runs one step. */
  step(input: Input = {}): this {
    setControls(this.#game.world.input, input);
    try {
      stepWorld(this.#game.world, this.#systems);
    } finally {
      this.recorder.afterStep();
    }
    return this;
  }

  /** Runs a number of steps, all with the same input. */
  runSteps(steps: number, input?: Input): this {
    requireCount('steps', steps);
    for (let step = 0; step < steps; step++) this.step(input);
    return this;
  }

  /** Runs for the whole number of steps that is nearest to a time. */
  runSeconds(seconds: number, input?: Input): this {
    if (!Number.isFinite(seconds) || seconds < 0) refuse('seconds', 'a number from 0', seconds);
    return this.runSteps(Math.round(seconds * this.world.hz), input);
  }

  /** Runs to the end of the next step that has such an event. Throws, with a drawing, if a minute brings none. */
  runUntil(wanted: EventType | ((event: SceneEvent) => boolean), input?: Input): this {
    const isWanted = typeof wanted === 'function' ? wanted : ({ type }: SceneEvent) => type === wanted;
    for (let step = 0; step < LONGEST_WAIT * this.world.hz; step++) {
      const seen = this.history.length;
      if (this.step(input).history.slice(seen).some(isWanted)) return this;
      if (this.world.balls.count === 0) break;
    }
    const event = typeof wanted === 'function' ? 'such event' : quote(wanted);
    const limit = this.world.balls.count === 0 ? 'before the last ball was lost' : `in ${LONGEST_WAIT} seconds`;
    throw new Error(explain(`There was no ${event} ${limit}.`, this.recorder.sceneState()));
  }

  /** The balls that are in play, in the order in which they were spawned. */
  balls(): BallState[] {
    return this.#game.balls();
  }

  /** The bat, by its centre. */
  bat(): BatState | undefined {
    return this.#game.bat();
  }

  /** 0 for an empty cell, 1 to 9 for a brick's hits left, and 10 for a wall or beyond a solid edge. */
  tileAt(column: number, row: number): number {
    return this.#game.tileAt(column, row);
  }
}
