import type { GameEvent } from '../../ecs/events.ts';
import { cos, DEGREE, sin } from '../../math/trig.ts';
import { turnBall } from '../../systems/turn-ball.ts';
import { Idle } from '../components.ts';
import type { BreakoutWorld } from './game-world.ts';

const LEAST_NUDGE = 9 * DEGREE;
const MOST_NUDGE = 27 * DEGREE;

/** At its bounces, turns a ball that is caught in a loop, and steepens one that flies nearly level. */
export function keepBallsLively(world: BreakoutWorld): void {
  const { events, balls } = world;
  const idle = world.store(Idle);
  for (let index = 0; index < events.count; index++) {
    const event = events.at(index);
    const { type, ball } = event;
    if (ball === 0 || !balls.has(ball) || world.held.has(ball)) continue;
    if (!idle.has(ball)) world.attach(ball, Idle, { since: world.steps });
    if (type !== 'bounce') {
      idle.since[ball] = world.steps;
      continue;
    }
    if (world.steps - idle.since[ball] > world.stepsIn(world.tuning.loopTime)) {
      nudge(world, event);
      // If this turn does not free it, the next comes sooner.
      idle.since[ball] = world.steps - Math.floor(world.stepsIn(world.tuning.loopTime) * 0.75);
    }
    steepen(world, event);
  }
}

function nudge(world: BreakoutWorld, { ball, normalX, normalY }: GameEvent): void {
  const { balls, random } = world;
  const angle = random.between(LEAST_NUDGE, MOST_NUDGE) * (random.chance(0.5) ? 1 : -1);
  turnBall(world, ball, angle);
  if (balls.vx[ball] * normalX + balls.vy[ball] * normalY <= 0) turnBall(world, ball, -2 * angle);
}

function steepen({ balls: { vx, vy }, tuning }: BreakoutWorld, { ball, normalY }: GameEvent): void {
  const speed = Math.sqrt(vx[ball] * vx[ball] + vy[ball] * vy[ball]);
  const least = speed * sin(tuning.flattestAngle * DEGREE);
  if (Math.abs(vy[ball]) >= least * 0.999) return;
  // A ball that is all but level has no rise worth keeping, and is sent home unless it has just bounced off a top.
  const keepsRising = normalY < 0 || vy[ball] < -least / 2;
  vy[ball] = keepsRising ? -least : least;
  vx[ball] = Math.sign(vx[ball]) * speed * cos(tuning.flattestAngle * DEGREE);
}
