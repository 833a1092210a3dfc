import { Foresight, type Landing } from '../../src/breakout/autopilot/foresight.ts';
import type { Game } from '../../src/breakout/game.ts';
import type { Input } from '../../src/breakout/options.ts';
import type { GameWorld } from '../../src/breakout/rules/game-world.ts';
import { WIDEST_ANGLE } from '../../src/breakout/world/bat.ts';
import { BOSS_Y, bossX, Fireball } from '../../src/gauntlet/boss/state.ts';
import { Random } from '../../src/math/random.ts';
import { clamp } from '../../src/math/scalar.ts';

/** How a player errs. The numbers are assumptions: none was fitted to people. */
export interface Skill {
  /** The seconds from seeing a thing to acting on it. */
  readonly reaction: number;
  /** The standard error of the bat's place, in world units, for a ball at 20 units a second. */
  readonly aimNoise: number;
  /** The mean seconds between two lapses of attention. */
  readonly lapseGap: number;
}

export const SKILLS = {
  casual: { reaction: 0.27, aimNoise: 0.7, lapseGap: 40 },
  regular: { reaction: 0.23, aimNoise: 0.58, lapseGap: 60 },
  good: { reaction: 0.2, aimNoise: 0.45, lapseGap: 100 },
} satisfies Record<string, Skill>;

/** In seconds. */
const [GLANCE, LAPSE, SERVE_DELAY, SETTLE] = [0.1, 0.5, 0.7, 0.07];
/** In world units a second. */
const HAND_SPEED = 45;
/** A landing is misjudged by this share of the way that the ball has still to go. */
const MISJUDGEMENT = 0.09;
/** It weighs this many angles for a return, and none further along the bat than this. */
const [AIMS, BOLDEST_OFFSET] = [3, 0.55];

interface Intent {
  readonly step: number;
  readonly place: number;
  readonly boost: boolean;
}

/** An autopilot with a person's faults: it acts late, misjudges the ball, aims roughly and sometimes looks away. */
export class ModelPlayer {
  readonly #world: GameWorld;
  readonly #skill: Skill;
  readonly #random: Random;
  readonly #foresight: Foresight;
  readonly #mods: readonly string[];
  /** What it has decided and not yet begun to do, after what it is doing. */
  readonly #intents: Intent[];
  readonly #input = { target: 0, fire: false, boost: false };
  /** Drawn anew for each return, so that errors do not average out over its glances. */
  #plan = { ball: 0, step: 0, offset: 0, misjudgement: 0, slip: 0 };
  #looksAt = 0;
  #waited = 0;

  constructor(game: Game, seed: number, skill: Skill = SKILLS.regular) {
    this.#world = game.world;
    this.#skill = skill;
    this.#random = new Random(seed);
    this.#foresight = new Foresight(game);
    this.#mods = game.options.mods.map(({ name }) => name);
    this.#input.target = game.bat()?.x ?? 0;
    this.#intents = [{ step: 0, place: this.#input.target, boost: false }];
  }

  /** The input for the game's next step. The object is reused. */
  next(): Input {
    const { steps, dt, held, grid } = this.#world;
    if (steps >= this.#looksAt) this.#glance();
    while (this.#intents.length > 1 && this.#intents[1].step <= steps) this.#intents.shift();
    const input = this.#input;
    const gap = clamp(this.#intents[0].place, 0, grid.width) - input.target;
    input.target += clamp(gap * (1 - Math.exp(-dt / SETTLE)), -HAND_SPEED * dt, HAND_SPEED * dt);
    input.boost = this.#intents[0].boost;
    this.#waited = held.count > 0 ? this.#waited + dt : 0;
    input.fire = held.count === 0 || this.#waited > SERVE_DELAY;
    return input;
  }

  #glance(): void {
    const { steps, hz, balls } = this.#world;
    const hasLapsed = this.#random.chance(GLANCE / this.#skill.lapseGap);
    this.#looksAt = steps + Math.round((hasLapsed ? LAPSE : GLANCE) * hz);
    if (hasLapsed) return;
    const landing = this.#firstLanding();
    const timeLeft = landing ? (landing.step - steps) / hz : Number.POSITIVE_INFINITY;
    const place = this.#giftToFetch(timeLeft) ?? (landing ? this.#placeFor(landing, timeLeft) : this.#restingPlace());
    const boost = this.#mods.includes('afterburner') && balls.entities.every((ball) => balls.vy[ball] < 0);
    this.#intents.push({
      step: steps + Math.round(this.#skill.reaction * hz),
      place: this.#dodge(place, timeLeft),
      boost,
    });
  }

  /** It foresees nothing of a ball that is rising, and gives up on one that is too near to react to. */
  #firstLanding(): Landing | undefined {
    const { balls, steps, hz } = this.#world;
    const soonest = balls.count > 1 ? steps + this.#skill.reaction * hz : 0;
    let first: Landing | undefined;
    for (const ball of balls.entities) {
      const landing = balls.vy[ball] > 0 ? this.#foresight.landingOf(ball) : undefined;
      if (landing && landing.step >= soonest && (!first || landing.step < first.step)) first = landing;
    }
    return first;
  }

  #placeFor(landing: Landing, timeLeft: number): number {
    const { balls, bats, steps, hz } = this.#world;
    const { ball } = landing;
    if (ball !== this.#plan.ball || steps > this.#plan.step + GLANCE * hz) {
      this.#plan = { ...landing, offset: this.#aim(landing), misjudgement: this.#normal(), slip: this.#normal() };
    }
    this.#plan.step = landing.step;
    const { offset, misjudgement, slip } = this.#plan;
    const speed = Math.sqrt(balls.vx[ball] ** 2 + balls.vy[ball] ** 2);
    const error = misjudgement * MISJUDGEMENT * speed * timeLeft + (slip * this.#skill.aimNoise * speed) / 20;
    return landing.x + error - (offset * bats.width[bats.entities[0]]) / 2;
  }

  #aim(landing: Landing): number {
    const { bats } = this.#world;
    if (this.#mods.includes('warden')) {
      const angle = Math.atan2(bossX(this.#world) - landing.x, bats.y[bats.entities[0]] - BOSS_Y);
      return clamp(angle / WIDEST_ANGLE, -BOLDEST_OFFSET, BOLDEST_OFFSET);
    }
    const offsets = Array.from({ length: AIMS }, () => this.#random.between(-BOLDEST_OFFSET, BOLDEST_OFFSET));
    const worths = offsets.map((offset) => this.#foresight.worthOfReturn(landing, offset));
    return offsets[worths.indexOf(Math.max(...worths))];
  }

  /** Between the ball and the lowest brick, or under the boss. */
  #restingPlace(): number {
    const world = this.#world;
    const { balls, tiles, grid } = world;
    const brick = tiles.entities.findLast((tile) => world.isBreakable(tile));
    const goal = this.#mods.includes('warden') || !brick ? bossX(world) : (tiles.column[brick] + 0.5) * grid.cellWidth;
    return (goal + (balls.x[balls.entities[0]] ?? goal)) / 2;
  }

  #giftToFetch(timeLeft: number): number | undefined {
    const { drops, bats, tuning, modifiers } = this.#world;
    const gift = drops.entities.find((drop) => {
      const time = (bats.y[bats.entities[0]] - drops.y[drop]) / (tuning.fallSpeed * modifiers.fallSpeed);
      const isWanted = !this.#world.powerUpOf(drop).isBad || this.#mods.includes('daredevil');
      return isWanted && time > this.#skill.reaction && time < 1 && time + 0.35 < timeLeft;
    });
    return gift === undefined ? undefined : drops.x[gift];
  }

  /** It steps out from under a fireball, unless the ball lands at about the same time. */
  #dodge(place: number, timeLeft: number): number {
    if (!this.#mods.includes('warden')) return place;
    const { bats, grid } = this.#world;
    const [bat] = bats.entities;
    const { x, y, vx, vy, entities } = this.#world.store(Fireball);
    const room = bats.width[bat] / 2 + 0.8;
    for (const fireball of entities) {
      const time = (bats.y[bat] - y[fireball]) / vy[fireball];
      const landing = x[fireball] + vx[fireball] * time;
      const isDue = time < 0.7 && time > this.#skill.reaction - GLANCE;
      if (!isDue || Math.abs(timeLeft - time) < 0.2 || Math.abs(place - landing) > room) continue;
      const goesLeft = landing > grid.width - 2 * room || (place < landing && landing > 2 * room);
      return landing + (goesLeft ? -room : room);
    }
    return place;
  }

  /** From a standard normal distribution. */
  #normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.#random.next())) * Math.cos(2 * Math.PI * this.#random.next());
  }
}
