import type { GameEvent } from '../../ecs/events.ts';
import { WALL } from '../world/style.ts';
import { STATUSES, type Status } from './breakout-world.ts';
import { Drop, type GameWorld } from './game-world.ts';
import { addBall } from './serve-balls.ts';

/** Wins the level with its last breakable brick, and takes a life with the last ball. */
export function judgeLevel(world: GameWorld): void {
  const { progress } = world;
  if (world.bricksLeft === 0 && progress.hasBricks && !isWinDelayed(world)) win(world);
  else if (world.bricksLeft > 0) progress.hasBricks = 1;
  if (world.balls.count > 0 || progress.status !== 0) return;

  progress.lives--;
  progress.livesLost++;
  world.events.add('life-lost');
  if (progress.lives <= 0 || world.bats.count === 0) end(world, 'lost');
  else startLife(world);
}

/** Clears away the last life's power-ups, and puts a ball on the bat. */
export function startLife(world: GameWorld): void {
  const { progress } = world;
  progress.combo = progress.streak = 0;
  for (const name in world.effects) world.effects[name] = 0;
  world.stackModifiers();
  for (const drop of world.join(Drop)) world.despawn(drop);
  for (const { onNewLife } of world.rulebook.parts) onNewLife?.(world);
  addBall(world);
}

function isWinDelayed(world: GameWorld): boolean {
  return world.rulebook.parts.some(({ delaysWin }) => delaysWin?.(world));
}

function win(world: GameWorld): void {
  const { tiles, progress } = world;
  // Armour has nothing left to guard, and crumbles.
  for (const tile of tiles.entities) {
    if (tiles.hits[tile] === WALL) continue;
    tiles.hits[tile] = 0;
    world.recordTileEvent('break', tile);
    world.despawn(tile);
  }
  const points = world.level.bat ? progress.lives * world.tuning.pointsPerLifeLeft : 0;
  progress.score += points;
  end(world, 'won').points = points;
}

function end(world: GameWorld, status: Status): GameEvent {
  world.progress.status = STATUSES.indexOf(status);
  return world.events.add(status);
}
