import { defineResource } from '../../ecs/component.ts';
import { World } from '../world/world.ts';
import type { Level } from '../level/level.ts';
import { POWER_UP_NAMES, type PowerUpName } from '../level/names.ts';
import { layoutOf } from '../level/spawn.ts';
import type { Tuning } from './tuning.ts';

export const STATUSES = ['playing', 'won', 'lost'] as const;
/** Where a game stands. */
export type Status = (typeof STATUSES)[number];

const Progress = defineResource('brickyard.progress', {
  /** An index into `STATUSES`. */
  status: 0,
  /** 1 once there has been a brick to break: a level without one is never won. */
  hasBricks: 0,
  /** 1 once the help has shown the hidden bricks, which saves looking through them all again. */
  hasShownHidden: 0,
  score: 0,
  lives: 0,
  livesLost: 0,
  /** The steps spent waiting to serve. */
  waited: 0,
  /** Bricks broken since a ball last touched the bat, and the most that there were. */
  combo: 0,
  bestCombo: 0,
  /** Bricks broken in all, and in this life. */
  broken: 0,
  streak: 0,
  /** What the level's speeds are multiplied by just now. */
  pace: 1,
  /** The step of the last hit on a brick, the last gift and the last shot. */
  hitAt: 0,
  giftAt: 0,
  shotAt: 0,
});

/** For each power-up, the steps that it has left. */
const Effects = defineResource(
  'brickyard.effects',
  Object.fromEntries(POWER_UP_NAMES.map((name) => [name, 0])) as Record<PowerUpName, number>,
);

/** A world with what Breakout's rules read and keep. */
export class BreakoutWorld extends World {
  /** @internal */
  readonly level: Level;
  /** @internal */
  readonly tuning: Tuning;
  /** @internal */
  readonly progress = this.resource(Progress);
  /** @internal */
  readonly effects = this.resource(Effects);

  /** @internal */
  constructor(level: Level, tuning: Tuning, hz: number, seed: number) {
    super({ ...layoutOf(level), hz, seed });
    this.level = level;
    this.tuning = tuning;
  }

  /**
   * Whether all balls wait on the bat for a serve. A sticky bat's catch is part of play.
   * @internal
   */
  get isServing(): boolean {
    return this.held.count > 0 && this.held.count === this.balls.count && this.effects.sticky === 0;
  }

  /**
   * The seconds of play, without the waits for a serve.
   * @internal
   */
  get playTime(): number {
    return (this.steps - this.progress.waited) / this.hz;
  }

  /**
   * A time in whole steps.
   * @internal
   */
  stepsIn(seconds: number): number {
    return Math.ceil(seconds * this.hz);
  }
}
