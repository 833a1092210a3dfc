import type { Ball } from './ball.ts';
import type { TileGrid } from './grid.ts';
import type { Store } from './store.ts';

/** The cell that a ball met, and the unit vector out of its surface. */
export interface Contact {
  readonly column: number;
  readonly row: number;
  readonly normalX: number;
  readonly normalY: number;
}

/**
 * One straight stretch of a ball's path, and the contact that ends it.
 * Casts share numbers through this object, because engines allocate for fractions that are passed as arguments,
 * and for those that one function reads from objects of several shapes.
 */
export class Flight implements Contact {
  x = 0;
  y = 0;
  vx = 0;
  vy = 0;
  radius = 0;
  /** How long it lasts. A cast that finds a contact cuts it short. */
  time = 0;
  /** Whose flight it is, and how many seconds of the step have gone before it. */
  ball = 0;
  elapsed = 0;
  column = 0;
  row = 0;
  normalX = 0;
  normalY = 0;

  /** Starts from where a ball is now. */
  startFrom({ balls }: { readonly balls: Store<typeof Ball.fields> }, ball: number): void {
    this.ball = ball;
    this.x = balls.x[ball];
    this.y = balls.y[ball];
    this.vx = balls.vx[ball];
    this.vy = balls.vy[ball];
    this.radius = balls.radius[ball];
  }

  /** Goes to its end. */
  advance(): void {
    this.x += this.vx * this.time;
    this.y += this.vy * this.time;
  }

  /** Mirrors the velocity in the surface that was met, unless it points away already. */
  reflect(): void {
    const inward = Math.min(this.vx * this.normalX + this.vy * this.normalY, 0);
    this.vx -= 2 * inward * this.normalX;
    this.vy -= 2 * inward * this.normalY;
  }

  /** Notes a contact with one side of a cell. */
  meetSide(column: number, row: number, normalX: number, normalY: number): true {
    this.column = column;
    this.row = row;
    this.normalX = normalX;
    this.normalY = normalY;
    return true;
  }
}

/** Finds a flight's first contact with the tiles within its `time`, and writes it there. False if there is none. */
export type Cast = (grid: TileGrid, flight: Flight) => boolean;

/** Something besides the tiles that balls meet. The collision systems meet it in order of time with the tiles. */
export interface Obstacle {
  /** No ball that stays above this y can meet it in this step. It is infinite when there is nothing to meet. */
  readonly top: number;
  /** Sets `top`, once a step, before any ball moves. */
  prepare(): void;
  /** As a `Cast`. `isAgain` says that the ball has met it in this step already. */
  cast(flight: Flight, isAgain: boolean): boolean;
  /** Gives a ball that has reached it a new velocity. */
  meet(ball: number, flight: Flight): void;
  /** Whether it keeps a ball from flying. */
  holds(ball: number): boolean;
}
