import { isBreakable } from '../ecs/style.ts';
import { POWER_UP_NAMES } from '../level/names.ts';
import { Random } from '../math/random.ts';
import { clamp } from '../math/scalar.ts';
import { cos, sin } from '../math/trig.ts';
import { lengthOf } from '../math/vector.ts';
import { WIDEST_ANGLE } from '../systems/bounce-off-bat.ts';
import { type Cast, Flight } from '../ecs/flight.ts';
import { MIDPOINTS } from '../systems/collision/midpoint.ts';
import { CIRCLE, swept } from '../systems/collision/swept.ts';
import { traceStretch } from '../systems/trace-path.ts';
import { Drop } from './components.ts';
import type { Game } from './game.ts';
import type { Input } from './options.ts';
import { POWER_UPS } from './power-ups.ts';
import type { BreakoutWorld } from './world.ts';

/** A quick hand on a mouse, in world units a second. */
const HAND_SPEED = 55;
/** How long it looks at a ball before it serves, in seconds. */
const SERVE_DELAY = 0.6;
/** How many angles it tries for each return, and how many bounces it follows each for. */
const AIMS = 13;
const BOUNCES = 7;
/** How far toward the bat's end it dares to meet the ball. */
const BOLDEST_OFFSET = 0.88;
/** It watches no more balls than this. */
const MOST_WATCHED = 32;
/** It looks again after this long, in seconds, even if nothing has happened. */
const GLANCE = 0.25;

/** Plays a game through the inputs that a person has. It reads the world and never changes it. */
export class Autopilot {
  readonly #world: BreakoutWorld;
  readonly #cast: Cast;
  readonly #random: Random;
  readonly #flight = new Flight();
  readonly #input = { target: 0, fire: false };
  /** Where the next ball comes down, in which step, and where on the bat it is to be met. */
  #landingX = 0;
  #landingStep = Number.POSITIVE_INFINITY;
  #offset = 0;
  #aimedFrom = Number.NaN;
  #lookedAt = Number.NEGATIVE_INFINITY;
  #waited = 0;

  constructor({ world, setup: { collision, seed } }: Game) {
    this.#world = world;
    this.#cast = collision === 'swept' || collision === swept ? CIRCLE.cast : MIDPOINTS.cast;
    this.#random = new Random(seed);
  }

  /** The input for the game's next step. The object is reused. */
  next(): Input {
    const world = this.#world;
    const { bats, balls, held } = world;
    if (bats.count === 0) return this.#input;
    if (world.events.count > 0 || Math.abs(world.steps - this.#lookedAt) > GLANCE * world.hz) this.#look();

    const bat = bats.entities[0];
    // Far from the ball in a wide field, it hurries as a person would.
    const goal = this.#goal();
    const stepsLeft = Math.max(this.#landingStep - world.steps - 2, 1);
    const stride = Math.max(
      HAND_SPEED * world.dt,
      Math.min(Math.abs(goal - bats.x[bat]) / stepsLeft, 3 * HAND_SPEED * world.dt),
    );
    this.#input.target = bats.x[bat] + clamp(goal - bats.x[bat], -stride, stride);

    this.#waited = held.count > 0 ? this.#waited + world.dt : 0;
    const serves = this.#waited > (held.count < balls.count ? 0 : SERVE_DELAY);
    this.#input.fire = held.count > 0 ? serves : world.effects.gun > 0;
    return this.#input;
  }

  /** Under the next ball, or under a good power-up if there is time to fetch it first. */
  #goal(): number {
    const world = this.#world;
    const { bats, balls } = world;
    const bat = bats.entities[0];
    const reach = bats.width[bat] / 2 + (balls.count > 0 ? balls.radius[balls.entities[0]] : 0);
    const underBall = this.#landingX - this.#offset * reach;
    const timeToBall = (this.#landingStep - world.steps) * world.dt;

    const { x, y, name, entities } = world.store(Drop);
    for (let index = 0; index < entities.length; index++) {
      const drop = entities[index];
      const timeToDrop = (bats.y[bat] - y[drop]) / world.tuning.fallSpeed;
      if (POWER_UPS[POWER_UP_NAMES[name[drop]]].isBad || timeToDrop < 0) continue;
      if (timeToDrop + Math.abs(x[drop] - underBall) / HAND_SPEED < timeToBall) return x[drop];
    }
    return underBall;
  }

  /** Finds the ball that comes down first, and aims anew if it will land somewhere else than was thought. */
  #look(): void {
    const world = this.#world;
    const flight = this.#flight;
    const { entities } = world.balls;
    this.#lookedAt = world.steps;
    this.#landingStep = Number.POSITIVE_INFINITY;
    let next = 0;
    for (let index = 0; index < Math.min(entities.length, MOST_WATCHED); index++) {
      const ball = entities[index];
      if (world.held.has(ball)) continue;
      flight.startFrom(world, ball);
      const step = world.steps + this.#timeToLand() * world.hz;
      if (step >= this.#landingStep) continue;
      this.#landingStep = step;
      this.#landingX = flight.x;
      next = ball;
    }
    if (next === 0) this.#wander();
    else if (!(Math.abs(this.#landingX - this.#aimedFrom) < 0.25)) this.#aim(next);
  }

  /** With no ball on its way down, follows one that is in flight, or finds a new place to serve from. */
  #wander(): void {
    const { balls, held, grid } = this.#world;
    const flying = balls.entities.find((ball) => !held.has(ball));
    if (flying !== undefined) this.#landingX = balls.x[flying];
    else if (this.#waited === 0) this.#landingX = this.#random.between(0.2, 0.8) * grid.width;
    this.#aimedFrom = Number.NaN;
  }

  /** Follows the flight down to the bat's top. Infinite if it has passed, or takes too many bounces to tell. */
  #timeToLand(): number {
    const flight = this.#flight;
    const { bats } = this.#world;
    if (flight.vy > 0 && flight.y > bats.y[bats.entities[0]]) return Number.POSITIVE_INFINITY;
    let time = 0;
    for (let bounce = 0; bounce < BOUNCES; bounce++) {
      const hasLanded = this.#follow();
      time += flight.time;
      if (hasLanded) return time;
    }
    return Number.POSITIVE_INFINITY;
  }

  #aim(ball: number): void {
    const flight = this.#flight;
    flight.startFrom(this.#world, ball);
    const speed = lengthOf(flight.vx, flight.vy);
    this.#aimedFrom = this.#landingX;
    // The angles shift a little each time, so that over many returns it tries them all.
    const shift = this.#random.next();
    let best = -1;
    for (let aim = 0; aim < AIMS; aim++) {
      const offset = (((aim + shift) / AIMS) * 2 - 1) * BOLDEST_OFFSET;
      if (!this.#canMeetAt(offset)) continue;
      flight.x = this.#landingX;
      flight.y = this.#batLine();
      flight.vx = speed * sin(offset * WIDEST_ANGLE);
      flight.vy = -speed * cos(offset * WIDEST_ANGLE);
      const worth = this.#worthOfFlight() + this.#random.next() * 0.01;
      if (worth > best) [best, this.#offset] = [worth, offset];
    }
    if (best < 0) this.#offset = 0;
  }

  /** Whether the bat has room to stand where that offset needs it. */
  #canMeetAt(offset: number): boolean {
    const { bats, grid } = this.#world;
    const bat = bats.entities[0];
    const half = bats.width[bat] / 2;
    const centre = this.#landingX - offset * (half + this.#flight.radius);
    const row = Math.floor(bats.y[bat] / grid.cellHeight);
    const isOpen = (x: number): boolean => !grid.isSolid(Math.floor(x / grid.cellWidth), row);
    return isOpen(centre - half) && isOpen(centre + half);
  }

  /** Bricks hit for the time spent. Later hits count for less, since the first ones change the field. */
  #worthOfFlight(): number {
    const { grid, tiles, styles } = this.#world;
    const flight = this.#flight;
    let worth = 0;
    let trust = 1;
    let time = 1;
    for (let bounce = 0; bounce < BOUNCES && !this.#follow(); bounce++) {
      time += flight.time;
      const tile = grid.entityAt(flight.column, flight.row);
      if (tile === 0 || !isBreakable(styles[tiles.style[tile]])) continue;
      const { kind, drops, hits } = styles[tiles.style[tile]];
      const isPrize = kind === 'explosive' || drops !== undefined || (kind === 'healing' && tiles.hits[tile] < hits);
      worth += (trust * (isPrize ? 3 : 1)) / Math.sqrt(time);
      trust *= 0.8;
    }
    return worth;
  }

  /** Takes the flight to its next bounce. True if it came down to the bat's top instead. */
  #follow(): boolean {
    const flight = this.#flight;
    const { grid } = this.#world;
    flight.time = (grid.width + grid.height) / (Math.abs(flight.vx) + Math.abs(flight.vy) + 1e-9);
    return traceStretch(this.#world, this.#cast, flight, this.#batLine()) === 'line';
  }

  #batLine(): number {
    const { y, height, entities } = this.#world.bats;
    return y[entities[0]] - height[entities[0]] / 2 - this.#flight.radius;
  }
}
