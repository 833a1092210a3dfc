import { observe, onRemove } from 'bitecs';
import type { BallState, BatState, Game } from '../breakout/game.ts';
import { Ball } from '../ecs/ball.ts';
import type { GameEvent } from '../ecs/events.ts';
import type { GridShape } from '../ecs/grid.ts';
import type { Vector } from '../math/vector.ts';
import { tilesOf } from './drawing.ts';
import { isNearFloor, judgeMove, type RuleName } from './rules.ts';

/** An event of a scene, with the step that it happened in, counted from 1. */
export interface SceneEvent extends GameEvent {
  step: number;
}

export interface PathPoint extends Vector {
  readonly step: number;
  /** A contact within the step, and not the step's end. */
  readonly isContact: boolean;
}

/** One ball's path and contacts. */
export interface Track {
  readonly path: PathPoint[];
  readonly contacts: SceneEvent[];
  state: BallState;
  isGone: boolean;
  /** How it stood before the collision system ran in this step. */
  start?: { readonly state: BallState; readonly contacts: number; readonly lastContact: GameEvent | undefined };
  /** Its last contact, unless something else has moved or turned it since. */
  lastContact?: GameEvent;
}

/** All that a picture or a message needs of one moment of a scene. */
export interface SceneState {
  readonly step: number;
  readonly shape: GridShape;
  readonly tiles: readonly string[];
  /** Where bricks have broken. */
  readonly breaks: readonly SceneEvent[];
  readonly floor: number;
  readonly bat: BatState | undefined;
  /** Each ball with the latest part of its path. */
  readonly balls: readonly (BallState & { readonly path: readonly PathPoint[] })[];
  /** The index of the ball in question. */
  readonly focus: number;
  /** That ball's last contacts, oldest first. */
  readonly contacts: readonly SceneEvent[];
}

/** The first time that a rule was broken. */
export interface Violation {
  readonly rule: RuleName;
  /** A clause, such as "ball 0 is stuck at (1, 2)". */
  readonly fault: string;
  readonly sceneState: SceneState;
}

/** More of a path than this would be a scribble. */
const CONTACTS_SHOWN = 6;
const POINTS_SHOWN = 1000;

export function isContact({ type }: GameEvent): boolean {
  return type === 'bounce' || type === 'bat';
}

/** Watches a game's collision system at work: keeps the paths and events, and holds each move against the rules. */
export class Recorder {
  readonly history: SceneEvent[] = [];
  /** In the order in which they happened. */
  readonly violations: Violation[] = [];
  readonly #game: Game;
  readonly #tracks: Track[] = [];
  readonly #inPlay = new Map<number, Track>();
  #eventsKept = 0;

  constructor(game: Game) {
    this.#game = game;
    // The very next ball may get the same entity, so a removal cannot be found by looking later.
    observe(game.world, onRemove(Ball), (entity) => {
      const track = this.#inPlay.get(entity);
      if (track) track.isGone = true;
      this.#inPlay.delete(entity);
    });
    this.#lookAtBalls();
  }

  /** A ball by its place in the order of spawning, which it keeps when others are lost. */
  ball(index: number): Readonly<Track> | undefined {
    this.#lookAtBalls();
    return this.#tracks[index];
  }

  beforeCollision(): void {
    this.#lookAtBalls();
    for (const track of this.#tracks) {
      const { state, contacts, lastContact, isGone } = track;
      track.start = isGone ? undefined : { state, contacts: contacts.length, lastContact };
    }
  }

  afterCollision(): void {
    const { world } = this.#game;
    const breaks = this.#keepEvents().filter(({ type }) => type === 'break');
    this.#lookAtBalls();
    this.#tracks.forEach((track, index) => {
      const { start, state: after, isGone } = track;
      const report = (rule: RuleName, fault: string): void => this.#report(rule, index, fault);
      if (!start && !isGone) report('whole-balls', 'was added by the collision system');
      if (start && isGone) report('whole-balls', 'was removed by the collision system');
      if (!start || isGone) return;
      const contacts = track.contacts.slice(start.contacts);
      const move = { world, before: start.state, after, contacts, lastContact: start.lastContact, breaks };
      judgeMove(move, report);
      track.lastContact = isNearFloor(move) ? undefined : (contacts.at(-1) ?? start.lastContact);
    });
  }

  afterStep(): void {
    this.#keepEvents();
    this.#eventsKept = 0;
  }

  firstViolation(rules: readonly RuleName[]): Violation | undefined {
    return this.violations.find(({ rule }) => rules.includes(rule));
  }

  /** The scene as it is now, with one ball in question. */
  sceneState(focus = 0): SceneState {
    const { world } = this.#game;
    return {
      step: world.steps,
      shape: world.grid,
      tiles: tilesOf(world),
      breaks: this.history.filter(({ type }) => type === 'break'),
      floor: world.floor,
      bat: this.#game.bat(),
      balls: this.#tracks.map(({ state, path }) => ({ ...state, path: latestOf(path) })),
      focus,
      contacts: this.#tracks[focus]?.contacts.slice(-CONTACTS_SHOWN) ?? [],
    };
  }

  /** Adds this step's newest events to the history and the tracks, and returns them. */
  #keepEvents(): SceneEvent[] {
    const { events, steps: step } = this.#game.world;
    const from = this.history.length;
    while (this.#eventsKept < events.count) {
      const event = { step, ...events.at(this.#eventsKept++) };
      const track = isContact(event) ? this.#inPlay.get(event.ball) : undefined;
      this.history.push(event);
      track?.contacts.push(event);
      track?.path.push({ x: event.x, y: event.y, step, isContact: true });
    }
    return this.history.slice(from);
  }

  #report(rule: RuleName, ball: number, fault: string): void {
    if (this.firstViolation([rule])) return;
    this.violations.push({ rule, fault: `ball ${ball} ${fault}`, sceneState: this.sceneState(ball) });
  }

  /** Brings the tracks up to date with the world, which a test may also change between steps. */
  #lookAtBalls(): void {
    const { balls, steps } = this.#game.world;
    this.#game.balls().forEach((state, index) => {
      const track = this.#inPlay.get(balls.entities[index]) ?? this.#startTrack(balls.entities[index], state);
      const { x, y, vx, vy } = track.state;
      const hasMoved = state.x !== x || state.y !== y;
      if (hasMoved || state.vx !== vx || state.vy !== vy) track.lastContact = undefined;
      if (hasMoved || track.path.at(-1)?.isContact !== false) {
        track.path.push({ x: state.x, y: state.y, step: steps, isContact: false });
      }
      if (track.path.length > 2 * POINTS_SHOWN) track.path.splice(0, track.path.length - POINTS_SHOWN);
      track.state = state;
    });
  }

  #startTrack(entity: number, state: BallState): Track {
    const track = { state, path: [], contacts: [], isGone: false };
    this.#tracks.push(track);
    this.#inPlay.set(entity, track);
    return track;
  }
}

function latestOf(path: readonly PathPoint[]): PathPoint[] {
  let contacts = 0;
  const from = path.findLastIndex((point) => point.isContact && ++contacts > CONTACTS_SHOWN);
  return path.slice(Math.max(from, path.length - POINTS_SHOWN, 0));
}
