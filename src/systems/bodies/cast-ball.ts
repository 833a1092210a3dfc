import type { Flight } from '../../ecs/flight.ts';
import { lengthOf } from '../../math/vector.ts';
import { type Shape, TOUCH } from './shape.ts';

/** A ball that nears a surface more slowly than this only keeps pace with it. */
const LEAST_CLOSING_SPEED = 1e-9;

/** Scratch space: a shape's corners, clockwise from the top left, and each edge's outward normal. */
const cornerX = new Float64Array(4);
const cornerY = new Float64Array(4);
const normalX = Float64Array.of(0, 1, 0, -1);
const normalY = Float64Array.of(-1, 0, 1, 0);

/** Cuts a flight short where the ball first meets a shape at rest. A ball whose centre is inside flies out freely. */
export function castBall(flight: Flight, shape: Shape): boolean {
  const fall = shape.gradient * (shape.right - shape.left);
  cornerX[0] = cornerX[3] = shape.left;
  cornerX[1] = cornerX[2] = shape.right;
  cornerY[0] = shape.top + Math.max(-fall, 0);
  cornerY[1] = shape.top + Math.max(fall, 0);
  cornerY[2] = cornerY[3] = shape.bottom;
  normalY[0] = -1 / lengthOf(shape.gradient, 1);
  normalX[0] = 0 - shape.gradient * normalY[0];
  if (shape.isOneWay) return flight.y + flight.radius <= shape.top + 4 * TOUCH && castAtEdge(flight, 0);

  let isOutside = false;
  for (let edge = 0; edge < 4; edge++) {
    isOutside ||= (flight.x - cornerX[edge]) * normalX[edge] + (flight.y - cornerY[edge]) * normalY[edge] >= 0;
  }
  let hasMet = false;
  for (let edge = 0; edge < 4 && isOutside; edge++) {
    if (castAtEdge(flight, edge)) return true;
    if (castAtPoint(flight, cornerX, cornerY, edge)) hasMet = true;
  }
  return hasMet;
}

function castAtEdge(flight: Flight, edge: number): boolean {
  const height = (flight.x - cornerX[edge]) * normalX[edge] + (flight.y - cornerY[edge]) * normalY[edge];
  const closing = -(flight.vx * normalX[edge] + flight.vy * normalY[edge]);
  const time = Math.max(height - flight.radius, 0) / closing;
  if (height < 0 || closing < LEAST_CLOSING_SPEED || time > flight.time) return false;
  const x = flight.x + flight.vx * time;
  const y = flight.y + flight.vy * time;
  const next = (edge + 1) % 4;
  const pastStart = (y - cornerY[edge]) * normalX[edge] - (x - cornerX[edge]) * normalY[edge];
  const pastEnd = (y - cornerY[next]) * normalX[edge] - (x - cornerX[next]) * normalY[edge];
  if (pastStart < -TOUCH || pastEnd > TOUCH) return false;
  flight.time = time;
  flight.normalX = normalX[edge];
  flight.normalY = normalY[edge];
  return true;
}

/** Solves |offset + velocity × time| = radius for the point at `index`. A path that only grazes it passes. */
export function castAtPoint(flight: Flight, xs: Float64Array, ys: Float64Array, index: number): boolean {
  const { vx, vy, radius } = flight;
  const offsetX = flight.x - xs[index];
  const offsetY = flight.y - ys[index];
  const approach = -(offsetX * vx + offsetY * vy);
  const speedSquared = vx * vx + vy * vy;
  const miss = offsetX * vy - offsetY * vx;
  const discriminant = speedSquared * radius * radius - miss * miss;
  if (approach <= LEAST_CLOSING_SPEED * radius || discriminant <= 2 * speedSquared * radius * TOUCH) return false;
  const time = Math.max((approach - Math.sqrt(discriminant)) / speedSquared, 0);
  if (time > flight.time) return false;
  const distance = lengthOf(offsetX + vx * time, offsetY + vy * time);
  flight.time = time;
  flight.normalX = (offsetX + vx * time) / distance;
  flight.normalY = (offsetY + vy * time) / distance;
  return true;
}
