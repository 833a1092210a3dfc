import { Flight, type Obstacle } from '../../ecs/flight.ts';
import type { TileWorld } from '../../ecs/world.ts';
import { castCircle } from '../collision/cast-circle.ts';
import { ballSurfacesOf, recordBounce } from './ball-surfaces.ts';
import { Bounds, BoxTree } from './box-tree.ts';
import { castAtPoint } from './cast-ball.ts';
import { perWorld } from './surroundings.ts';

/**
 * Has balls bounce off each other in this step, with masses as their areas. It goes before `swept` or `midpoint`. A
 * ball meets one other in a step at most, and only before it meets anything else.
 */
export function collideBalls(world: TileWorld): void {
  ballPairsOf(world).isAsked = true;
}

/** One ball's first meeting with another in this step. */
class Meeting {
  /** How long the ball flies before it meets anything but a ball. */
  freeTime = 0;
  other = 0;
  time = 0;
  normalX = 0;
  normalY = 0;
  /** The speed along the normal that the bounce adds. */
  change = 0;
  readonly bounds = new Bounds();
}

/** Balls are moved one after another, so their meetings are worked out before any of them moves. */
class BallPairs implements Obstacle {
  top = Number.POSITIVE_INFINITY;
  isAsked = false;
  readonly #world: TileWorld;
  readonly #surfaces: Obstacle;
  readonly #tree = new BoxTree();
  readonly #flight = new Flight();
  /** By entity. */
  readonly #meetings: Meeting[] = [];

  constructor(world: TileWorld) {
    this.#world = world;
    // It is asked for first, and so is prepared first.
    this.#surfaces = ballSurfacesOf(world);
    world.obstacles.push(this);
  }

  prepare(): void {
    this.top = this.isAsked ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY;
    if (!this.isAsked) return;
    this.isAsked = false;
    const { entities } = this.#world.balls;
    this.#tree.count = 0;
    for (let index = 0; index < entities.length; index++) this.#addBall(entities[index]);
    this.#tree.build();
    for (let index = 0; index < entities.length; index++) {
      const found = this.#tree.search(this.#meetings[entities[index]].bounds);
      for (let at = 0; at < found; at++) {
        if (this.#tree.found[at] > index) this.#tryPair(entities[index], entities[this.#tree.found[at]]);
      }
    }
  }

  cast(flight: Flight, isAgain: boolean): boolean {
    const { other, time, normalX, normalY } = this.#meetings[flight.ball];
    if (!other || isAgain || this.#meetings[other].other !== flight.ball) return false;
    if (flight.elapsed > 0 || time > flight.time) return false;
    flight.time = time;
    flight.normalX = normalX;
    flight.normalY = normalY;
    flight.column = flight.row = -1;
    return true;
  }

  meet(ball: number, flight: Flight): void {
    const { other, change, normalX, normalY } = this.#meetings[ball];
    recordBounce(this.#world, flight, other);
    this.#world.balls.vx[ball] += change * normalX;
    this.#world.balls.vy[ball] += change * normalY;
  }

  holds(): boolean {
    return false;
  }

  #addBall(ball: number): void {
    const flight = this.#flight;
    flight.startFrom(this.#world, ball);
    // The collision system refuses a ball with a NaN, and says why.
    flight.time = Number.isFinite(flight.x + flight.y + flight.vx + flight.vy + flight.radius) ? this.#world.dt : -1;
    castCircle(this.#world.grid, flight);
    if (this.#surfaces.top !== Number.POSITIVE_INFINITY) this.#surfaces.cast(flight, false);
    while (this.#meetings.length <= ball) this.#meetings.push(new Meeting());
    const meeting = this.#meetings[ball];
    meeting.other = 0;
    meeting.time = Number.POSITIVE_INFINITY;
    meeting.freeTime = flight.time;
    meeting.bounds.left = flight.x + Math.min(flight.vx * flight.time, 0) - flight.radius;
    meeting.bounds.right = flight.x + Math.max(flight.vx * flight.time, 0) + flight.radius;
    meeting.bounds.top = flight.y + Math.min(flight.vy * flight.time, 0) - flight.radius;
    meeting.bounds.bottom = flight.y + Math.max(flight.vy * flight.time, 0) + flight.radius;
    this.#tree.add(meeting.bounds);
  }

  /** Seen from the other ball, one ball with both their radii flies at a point. */
  #tryPair(ball: number, other: number): void {
    const { x, y, vx, vy, radius } = this.#world.balls;
    const flight = this.#flight;
    flight.startFrom(this.#world, ball);
    flight.vx -= vx[other];
    flight.vy -= vy[other];
    flight.radius += radius[other];
    flight.time = Math.min(this.#meetings[ball].freeTime, this.#meetings[other].freeTime);
    if (!castAtPoint(flight, x, y, other)) return;
    this.#offer(ball, other, 1);
    this.#offer(other, ball, -1);
  }

  #offer(ball: number, other: number, sign: number): void {
    const { radius } = this.#world.balls;
    const { time, vx, vy, normalX, normalY } = this.#flight;
    const meeting = this.#meetings[ball];
    if (time >= meeting.time) return;
    const otherMass = radius[other] * radius[other];
    meeting.other = other;
    meeting.time = time;
    meeting.normalX = sign * normalX + 0;
    meeting.normalY = sign * normalY + 0;
    meeting.change = (-2 * (vx * normalX + vy * normalY) * otherMass) / (otherMass + radius[ball] * radius[ball]);
  }
}

const ballPairsOf = perWorld((world) => new BallPairs(world));
