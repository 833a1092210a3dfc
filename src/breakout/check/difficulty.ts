import type { BreakoutWorld } from '../rules/game-world.ts';

/** A person needs this many seconds to react, and this many more to move the bat by its own width. */
const REACTION_TIME = 0.25;
const MOVING_TIME = 0.2;
/** The chance of missing a return that leaves just the time that it needs. */
const RISK_WHEN_RUSHED = 0.3;
/** A person aims less well, and so has this many returns to make for each of the autopilot's. */
const MORE_RETURNS = 2.5;

/**
 * The autopilot seldom misses, so its results say little of how hard a level is. This watches its games, and adds up
 * the returns that a person might have missed: those that leave little time for the distance that the bat must go.
 */
export class DifficultyGauge {
  #misses = 0;
  #turnedAt = 0;
  #batX = 0;

  readonly watch = ({ events, bats, balls, steps, dt }: BreakoutWorld): void => {
    // A level with balls of its own begins with no serve.
    if (steps === 1) [this.#turnedAt, this.#batX] = [0, bats.x[bats.entities[0]]];
    for (let index = 0; index < events.count; index++) {
      const { type, x, normalY } = events.at(index);
      if (type === 'life-lost') this.#misses++;
      // With a ball to spare, a miss costs nothing.
      if (type === 'bat' && balls.count === 1) {
        const widths = Math.abs(x - this.#batX) / bats.width[bats.entities[0]];
        const rush = Math.min((REACTION_TIME + MOVING_TIME * Math.sqrt(widths)) / ((steps - this.#turnedAt) * dt), 1);
        this.#misses += MORE_RETURNS * RISK_WHEN_RUSHED * rush * rush;
      }
      if (type === 'bat' || type === 'serve') this.#batX = x;
      if (type === 'serve' || (type === 'bounce' && normalY > 0)) this.#turnedAt = steps;
    }
  };

  /** From 1 to 10. Halfway, a person is expected to miss as often as there were `lives` in the games watched. */
  estimate(lives: number): number {
    return Math.round(10 + (90 * this.#misses) / (this.#misses + lives)) / 10;
  }
}
