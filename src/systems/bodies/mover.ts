import { lengthOf } from '../../math/vector.ts';
import { refuse } from '../../text/refuse.ts';
import { BOTTOM, ContactEvent, LEFT, RIGHT, TOP } from './body.ts';
import { MovingBox, type Shape, TOUCH } from './shape.ts';
import type { Surroundings } from './surroundings.ts';

/** A body of no size would slip between two tiles. */
export const LEAST_HALF_SIZE = 2 * TOUCH;

/** The body that is being moved, and how its step has gone so far. */
export class Mover extends MovingBox {
  entity = 0;
  /** Where it is trying to go. */
  toX = 0;
  toY = 0;
  /** The sides that have been stopped in this step. */
  touching = 0;
  /** The share of its move that is still to come. */
  timeLeft = 1;

  load({ bodies }: Surroundings, entity: number): void {
    this.entity = entity;
    this.x = bodies.x[entity];
    this.y = bodies.y[entity];
    this.halfWidth = Math.max(bodies.width[entity] / 2, LEAST_HALF_SIZE);
    this.halfHeight = Math.max(bodies.height[entity] / 2, LEAST_HALF_SIZE);
    this.dropsThrough = bodies.dropThrough[entity] !== 0;
    this.touching = 0;
  }

  /** Notes that a shape has stopped a side, and reports it if the contact is new. */
  touch({ world, bodies }: Surroundings, side: number, shape: Shape): void {
    const { entity } = this;
    const isNew = ((this.touching | bodies.touching[entity]) & side) === 0;
    this.touching |= side;
    if (!isNew) return;
    const event = world.events.recordOf(ContactEvent);
    event.entity = entity;
    event.other = shape.entity;
    event.side = side;
    event.column = shape.column;
    event.row = shape.row;
    event.x = this.x;
    event.y = this.y;
    event.vx = bodies.vx[entity];
    event.vy = bodies.vy[entity];
    event.normalX = Number(side === LEFT) - Number(side === RIGHT);
    event.normalY = Number(side === TOP) - Number(side === BOTTOM);
    if (side === BOTTOM && shape.gradient * (this.x - shape.under(this).crestX) > 0) {
      event.normalY = -1 / lengthOf(shape.gradient, 1);
      event.normalX = -shape.gradient * event.normalY;
    }
  }
}

/** Throws unless a body's numbers can be worked with. */
export function checkBody({ bodies }: Surroundings, entity: number): void {
  const { x, y, vx, vy, width, height } = bodies;
  const sum = x[entity] + y[entity] + vx[entity] + vy[entity] + width[entity] + height[entity];
  if (sum - sum !== 0 || width[entity] < 0 || height[entity] < 0) refuseBody(bodies, entity);
}

function refuseBody(bodies: Surroundings['bodies'], entity: number): void {
  for (const field of ['x', 'y', 'vx', 'vy', 'width', 'height'] as const) {
    const value = bodies[field][entity];
    const isSize = field === 'width' || field === 'height';
    if (Number.isFinite(value) && !(isSize && value < 0)) continue;
    refuse(`The ${field} of body ${entity}`, isSize ? 'a finite number from 0' : 'a finite number', value);
  }
}
