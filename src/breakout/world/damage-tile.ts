import { type Contact, recordContact, recordTileEvent } from './record.ts';
import { WALL } from './style.ts';
import type { World } from './world.ts';
import { refuse } from '../../text/refuse.ts';

/** Swarms of very fast balls could fill memory with bounces, so a step records no more after this many events. */
const MOST_EVENTS = 250_000;

/**
 * How a collision system reports a contact. Call it with the ball where it touches: a brick loses its hit point at
 * once, so one that breaks stops no ball later in the step. True if the ball is to bounce, false if it pierced.
 */
export function hitTile(world: World, ball: number, contact: Contact): boolean {
  const tile = world.grid.entityAt(contact.column, contact.row);
  const isBrick = tile !== 0 && world.tiles.hits[tile] < WALL;
  if (isBrick && world.balls.pierces[ball]) {
    damageTile(world, tile, world.tiles.hits[tile], ball);
    return false;
  }
  if (world.events.count < MOST_EVENTS) {
    recordContact(world, 'bounce', ball, contact).style = tile === 0 ? 0 : world.tiles.style[tile];
  }
  if (isBrick && world.isBreakable(tile)) damageTile(world, tile, 1, ball);
  return true;
}

/**
 * Takes hit points from a brick, even an armoured one, and removes it with its last. It records `hit` and `break`, with
 * the `ball` that did it, if any. A wall is left alone, and so is 0, which `grid.entityAt` gives for an empty cell.
 */
export function damageTile(world: World, tile: number, points = 1, ball = 0): void {
  const { tiles } = world;
  if (!Number.isInteger(points) || points < 1) refuse('points', 'a whole number from 1', points);
  if (!tiles.has(tile) || tiles.hits[tile] >= WALL) return;
  tiles.hits[tile] = Math.max(tiles.hits[tile] - points, 0);
  tiles.hidden[tile] = 0;
  recordTileEvent(world, 'hit', tile).ball = ball;
  if (tiles.hits[tile] > 0) {
    world.grid.markChanged(tiles.column[tile], tiles.row[tile]);
    return;
  }
  recordTileEvent(world, 'break', tile).ball = ball;
  world.despawn(tile);
}
