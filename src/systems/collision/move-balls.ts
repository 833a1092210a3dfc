import { type Cast, Flight } from '../../ecs/flight.ts';
import type { Grid } from '../../ecs/grid.ts';
import { freeCircle } from './overlap.ts';
import { recordContact } from '../../breakout/world/record.ts';
import type { World } from '../../breakout/world/world.ts';
import { castAtBat, leaveBat } from '../../breakout/world/bounce-off-bat.ts';
import { hitTile } from '../../breakout/world/damage-tile.ts';
import { castAtFloor } from '../../breakout/world/floor.ts';
import { castFromClearing, findClearing, NO_CLEARING } from './cast-from-clearing.ts';
import { coastBalls, nearSolids } from './coast-balls.ts';

/** What sets one safe collision system apart from another. */
export interface Geometry {
  readonly cast: Cast;
  /** Whether a ball is somewhere that no flight could have taken it, as when a tile appeared on top of it. */
  readonly isBuried: (grid: Grid, flight: Flight) => boolean;
}

/** Contacts that are nearer to each other than this get a ball nowhere. */
const CRAMPED_DISTANCE = 1e-3;
/** An inner corner gives two cramped contacts. This many means a passage that the ball fills. */
const CRAMPED_BEFORE_SLIDING = 4;
/** Only a ball that is boxed in on all sides gets this far. It waits for the next step. */
const MOST_CRAMPED = 64;

const flight = new Flight();

/** Moves every ball through one step, from contact to contact. */
export function moveBalls(world: World, geometry: Geometry): void {
  const { held } = world;
  const count = coastBalls(world);
  for (let index = 0; index < count; index++) {
    const ball = nearSolids.balls[index];
    if (held.count > 0 && held.has(ball)) continue;
    flyBall(world, ball, geometry);
  }
  world.isBatSwept = true;
}

function flyBall(world: World, ball: number, geometry: Geometry): void {
  const { grid, balls } = world;
  flight.startFrom(world, ball);
  if (!Number.isFinite(flight.x + flight.y + flight.vx + flight.vy + flight.radius)) refuseBall(ball);
  let clearing = findClearing(grid, flight);
  if (clearing === NO_CLEARING && geometry.isBuried(grid, flight)) freeCircle(grid, flight);

  let timeLeft = world.dt;
  let hasMetBat = false;
  let cramped = 0;
  while (cramped < MOST_CRAMPED) {
    flight.time = timeLeft;
    if (cramped > 0 && cramped % CRAMPED_BEFORE_SLIDING === 0) slide();
    const plainly = castFromClearing(grid, flight, clearing);
    const metTile = plainly ?? geometry.cast(grid, flight);
    const metFloor = castAtFloor(world, flight);
    const metBat = world.bats.count > 0 ? castAtBat(world, flight, hasMetBat) : 0;
    let isCramped = (Math.abs(flight.vx) + Math.abs(flight.vy)) * flight.time < CRAMPED_DISTANCE;
    flight.advance();
    timeLeft -= flight.time;
    balls.x[ball] = flight.x;
    balls.y[ball] = flight.y;
    flight.vx = balls.vx[ball];
    flight.vy = balls.vy[ball];

    if (metBat !== 0) {
      leaveBat(world, ball, metBat);
      if (world.held.has(ball)) return;
      flight.startFrom(world, ball);
      hasMetBat = true;
    } else if (metFloor) {
      recordContact(world, 'bounce', ball, flight);
      bounce(world, ball);
    } else if (metTile) {
      if (hitTile(world, ball, flight)) bounce(world, ball);
      // Piercing a brick is headway, however short the stretch.
      else isCramped = false;
    } else if (timeLeft <= 0) return;
    cramped = isCramped ? cramped + 1 : 0;
    if (plainly === undefined) clearing = findClearing(grid, flight);
  }
}

function bounce({ balls }: World, ball: number): void {
  flight.reflect();
  balls.vx[ball] = flight.vx;
  balls.vy[ball] = flight.vy;
}

/**
 * In a passage exactly its own width, a ball would bounce without end and in no time. The limit of that zigzag is a
 * slide along the passage, so it slides for its radius and then tries again.
 */
function slide(): void {
  const across = flight.vx * flight.normalX + flight.vy * flight.normalY;
  flight.vx -= across * flight.normalX;
  flight.vy -= across * flight.normalY;
  flight.time = Math.min(flight.time, flight.radius / (Math.abs(flight.vx) + Math.abs(flight.vy)));
}

function refuseBall(ball: number): never {
  const { x, y, vx, vy, radius } = flight;
  throw new RangeError(`Ball ${ball} cannot be moved: x ${x}, y ${y}, vx ${vx}, vy ${vy}, radius ${radius}`);
}
