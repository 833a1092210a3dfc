import { defineResource } from '../../ecs/component.ts';
import { Flight } from '../../ecs/flight.ts';
import { styleIndexer } from '../level/spawn.ts';
import { ModError } from '../mods/define-mod.ts';
import { Moving } from '../world/components.ts';
import { escapeSpeed, hitMovingTile, MovingTiles } from '../world/moving-tiles.ts';
import { WALL } from '../world/style.ts';
import type { GameWorld } from './game-world.ts';
import { type Push, pushOf } from './push-ball.ts';

/** All moving bricks share one clock, so that they keep in time with each other. `jammed` counts steps. */
export const MOTION = defineResource('brickyard.motion', { steps: 0, direction: 1, jammed: 0 });

/** How long the bricks wait for a ball that has no room, in seconds, before they turn back. */
const PATIENCE = 0.4;

const contact = new Flight();

export function spawnMovingTiles(world: GameWorld): void {
  const indexOf = styleIndexer(world.level);
  world.movingBricks.forEach((brick, index) => {
    const tile = world.spawnTile(0, 0, indexOf(brick.character), 1);
    world.attach(tile, Moving, { ...brick.placeAt(0), index });
    fileInCell(world, tile);
  });
  if (world.movingBricks.length > 0) world.obstacles.push(new MovingTiles(world));
}

/**
 * Takes the moving bricks one step on, and pushes the balls that are in their way. If that would press a ball into
 * anything, nothing moves in this step. So a ball is never crushed, and never starts its flight inside a brick.
 */
export function moveTiles(world: GameWorld): void {
  const { moving, hz, dt } = world;
  if (moving.count === 0) return;
  const { x, y, vx, vy, index, entities } = moving;
  const clock = world.resource(MOTION);
  for (const tile of entities) {
    const to = world.movingBricks[index[tile]].placeAt((clock.steps + clock.direction) * dt);
    if (!Number.isFinite(to.x + to.y)) throw new ModError(`A mod has placed a brick at (${to.x}, ${to.y})`);
    vx[tile] = (to.x - x[tile]) * hz;
    vy[tile] = (to.y - y[tile]) * hz;
  }

  const pushes: Push[] = [];
  for (const ball of world.balls.entities) {
    const push = world.held.has(ball) ? undefined : pushOf(world, ball);
    if (push === 'no room') return wait(world);
    if (push) pushes.push(push);
  }
  clock.steps += clock.direction;
  clock.jammed = 0;
  for (const tile of entities) {
    x[tile] += vx[tile] * dt;
    y[tile] += vy[tile] * dt;
    fileInCell(world, tile);
  }
  for (const push of pushes) applyPush(world, push);
}

function wait(world: GameWorld): void {
  const { vx, vy, entities } = world.moving;
  const clock = world.resource(MOTION);
  for (const tile of entities) vx[tile] = vy[tile] = 0;
  if (++clock.jammed < world.stepsIn(PATIENCE)) return;
  clock.direction = -clock.direction;
  clock.jammed = 0;
}

function applyPush(world: GameWorld, { ball, x, y, touches }: Push): void {
  const { balls, tiles } = world;
  balls.x[ball] = x;
  balls.y[ball] = y;
  for (const [tile, normal] of touches) {
    if (!tiles.has(tile)) continue;
    contact.startFrom(world, ball);
    contact.meetSide(0, 0, normal.x, normal.y);
    // A ball that is leaving as fast as it can is only carried along: one touch is one hit.
    const isLeaving = contact.vx * normal.x + contact.vy * normal.y >= escapeSpeed(world, tile, contact) / 2;
    if (!isLeaving || (balls.pierces[ball] && tiles.hits[tile] < WALL)) hitMovingTile(world, ball, tile, contact);
  }
}

function fileInCell({ tiles, moving, grid }: GameWorld, tile: number): void {
  tiles.column[tile] = Math.floor(moving.x[tile] / grid.cellWidth);
  tiles.row[tile] = Math.floor(moving.y[tile] / grid.cellHeight);
}
