import { Ball, Held } from '../world/components.ts';
import type { GameEvent } from '../../ecs/events.ts';
import { recordTileEvent } from '../world/record.ts';
import { WALL } from '../world/style.ts';
import { DEFAULTS } from '../level/limits.ts';
import { POWER_UP_NAMES } from '../level/names.ts';
import { seatBall } from './serve-balls.ts';
import { Drop, Shot, Sprout } from '../components.ts';
import { type BreakoutWorld, STATUSES, type Status } from './game-world.ts';

/** Where a ball waits, from the bat's centre toward its end: far enough that no serve goes straight up. */
export const SERVE_OFFSET = 0.25;

/** Wins the level with its last breakable brick, and takes a life with the last ball. */
export function judgeLevel(world: BreakoutWorld): void {
  const { progress } = world;
  if (world.bricksLeft === 0 && progress.hasBricks && world.store(Sprout).count === 0) win(world);
  else if (world.bricksLeft > 0) progress.hasBricks = 1;
  if (world.balls.count > 0 || progress.status !== 0) return;

  progress.lives--;
  progress.livesLost++;
  world.events.add('life-lost');
  if (progress.lives === 0 || world.bats.count === 0) end(world, 'lost');
  else startLife(world);
}

/** Clears away the last life's power-ups, and puts a ball on the bat. */
export function startLife(world: BreakoutWorld): void {
  const { progress, level, bats, grid } = world;
  progress.combo = progress.streak = 0;
  for (const name of POWER_UP_NAMES) world.effects[name] = 0;
  for (const entity of [...world.store(Drop).entities, ...world.store(Shot).entities]) world.despawn(entity);

  const ball = world.spawn(Ball, { radius: level.balls[0]?.radius ?? Math.min(DEFAULTS.radius, grid.width / 4) });
  const side = bats.x[bats.entities[0]] > grid.width / 2 ? -1 : 1;
  world.attach(ball, Held, { offset: side * SERVE_OFFSET, speed: level.rules.speed * progress.pace });
  seatBall(world, ball);
}

function win(world: BreakoutWorld): void {
  const { tiles, progress } = world;
  // Armour has nothing left to guard, and crumbles.
  for (const tile of tiles.entities) {
    if (tiles.hits[tile] === WALL) continue;
    tiles.hits[tile] = 0;
    recordTileEvent(world, 'break', tile);
    world.despawn(tile);
  }
  const points = world.level.bat ? progress.lives * world.tuning.pointsPerLifeLeft : 0;
  progress.score += points;
  end(world, 'won').points = points;
}

function end(world: BreakoutWorld, status: Status): GameEvent {
  world.progress.status = STATUSES.indexOf(status);
  return world.events.add(status);
}
