import type { GameEvent } from '../../ecs/events.ts';
import type { Flight } from '../../ecs/flight.ts';
import type { Grid } from './grid.ts';
import type { World } from './world.ts';

/** Room for a collision system that computes in 32-bit floats, as a share of a coordinate. */
const ROUNDING = 1e-6;
const NONE = -1;

/**
 * Walks a ball's last step backwards, one straight stretch at a time, from where a collision system left it.
 * A bounce is undone where the ball would touch the reported tile, so a system may write its balls back only at the end.
 */
export class StepRetracer {
  /** Indexes into the step's events: each ball's latest contact, and each contact's forerunner. */
  readonly #latest: number[] = [];
  readonly #earlier: number[] = [];
  #contact = NONE;
  #timeLeft = 0;
  #isStraight = false;
  /** The normal of the bounce with which the current stretch began. */
  #normalX = 0;
  #normalY = 0;

  /** Sorts the step's contacts by ball. Call it once a step, before `start`. */
  readContacts({ balls: { entities }, events }: World): void {
    for (let index = 0; index < entities.length; index++) this.#latest[entities[index]] = NONE;
    for (let index = 0; index < events.count; index++) {
      const { type, ball } = events.at(index);
      this.#earlier[index] = this.#latest[ball] ?? NONE;
      if (type === 'bounce' || type === 'bat') this.#latest[ball] = index;
    }
  }

  /** Puts `stretch` at the end of a ball's step. */
  start(world: World, ball: number, stretch: Flight): void {
    stretch.startFrom(world, ball);
    this.#contact = this.#latest[ball];
    this.#timeLeft = world.dt;
    this.#normalX = this.#normalY = 0;
    const fromX = stretch.x - stretch.vx * world.dt;
    const fromY = stretch.y - stretch.vy * world.dt;
    const slack = ROUNDING * (1 + Math.abs(fromX) + Math.abs(fromY) + Math.abs(stretch.x) + Math.abs(stretch.y));
    if (this.#contact === NONE) this.#isStraight = fromY < world.floor + slack;
    else {
      // A system may turn a ball first and then move it for the whole step, as `tutorial` does.
      const { x, y } = world.events.at(this.#contact);
      this.#isStraight = Math.abs(x - fromX) + Math.abs(y - fromY) < slack;
    }
  }

  /** Makes `stretch` the one before it: its start, velocity and duration. False once the whole step is retraced. */
  previous(world: World, stretch: Flight): boolean {
    if (!(this.#timeLeft > 0)) return false;
    const outward = stretch.vx * this.#normalX + stretch.vy * this.#normalY;
    stretch.vx -= 2 * outward * this.#normalX;
    stretch.vy -= 2 * outward * this.#normalY;
    stretch.time = this.#timeLeft;
    if (!this.#isStraight) this.#cutAtBounce(world, stretch);
    this.#timeLeft -= stretch.time;
    stretch.x -= stretch.vx * stretch.time;
    stretch.y -= stretch.vy * stretch.time;
    return true;
  }

  /** Shortens a stretch to the time since the ball last left a tile or the floor. */
  #cutAtBounce(world: World, stretch: Flight): void {
    const { events, grid, floor } = world;
    // The floor need not be reported, so it is found by its height alone.
    while (this.#contact !== NONE && isOffFloor(world, events.at(this.#contact))) {
      this.#contact = this.#earlier[this.#contact];
    }
    const sinceFloor =
      stretch.vy < 0 && stretch.y <= floor ? (stretch.y - floor) / stretch.vy : Number.POSITIVE_INFINITY;
    if (this.#contact !== NONE) {
      const contact = events.at(this.#contact);
      // The system has dealt with the bat itself, and so with all that came before.
      if (contact.type === 'bat') {
        stretch.time = this.#timeLeft = 0;
        return;
      }
      if (this.#cutAtTile(grid, contact, stretch, sinceFloor)) return;
    }
    stretch.time = Math.min(sinceFloor, stretch.time);
    this.#normalX = 0;
    this.#normalY = -1;
  }

  /** False if the stretch began with the step or at the floor, and not at this contact. */
  #cutAtTile(
    grid: Grid,
    { x, y, column, row, normalX, normalY }: GameEvent,
    stretch: Flight,
    sinceFloor: number,
  ): boolean {
    const { vx, vy, radius } = stretch;
    const length = Math.sqrt(normalX * normalX + normalY * normalY);
    this.#normalX = normalX / length;
    this.#normalY = normalY / length;
    const awayX = stretch.x - (column + Number(normalX > 0)) * grid.cellWidth;
    const awayY = stretch.y - (row + Number(normalY > 0)) * grid.cellHeight;
    const outward = vx * this.#normalX + vy * this.#normalY;
    if (!(outward > 0)) return false;
    let time = Math.max(awayX * this.#normalX + awayY * this.#normalY - radius, 0) / outward;

    // Sub-steps turn a ball a little early or late. Going by the reported place keeps those errors from adding up.
    const isPlaced = Math.abs(stretch.x - vx * time - x) + Math.abs(stretch.y - vy * time - y) < 2 * radius;
    if (isPlaced) time = Math.max((stretch.x - x) * vx + (stretch.y - y) * vy, 0) / (vx * vx + vy * vy);
    if (time >= Math.min(sinceFloor, stretch.time)) return false;
    if (isPlaced) {
      stretch.x = x + vx * time;
      stretch.y = y + vy * time;
    }
    stretch.time = time;
    this.#contact = this.#earlier[this.#contact];
    return true;
  }
}

/** A brick that has since broken has left its style in the event. */
function isOffFloor({ grid }: World, { type, column, row, style }: GameEvent): boolean {
  return type === 'bounce' && style === 0 && !grid.isSolid(column, row);
}
