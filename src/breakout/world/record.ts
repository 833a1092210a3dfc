import type { EventType, GameEvent } from '../../ecs/events.ts';
import type { World } from './world.ts';

/** The cell that a ball met, and the unit vector out of its surface. */
export interface Contact {
  readonly column: number;
  readonly row: number;
  readonly normalX: number;
  readonly normalY: number;
}

export function recordContact(world: World, type: EventType, ball: number, contact: Contact): GameEvent {
  const event = recordBallEvent(world, type, ball);
  event.column = contact.column;
  event.row = contact.row;
  event.normalX = contact.normalX;
  event.normalY = contact.normalY;
  return event;
}

export function recordBallEvent({ events, balls }: World, type: EventType, ball: number): GameEvent {
  const event = events.add(type);
  event.ball = ball;
  event.x = balls.x[ball];
  event.y = balls.y[ball];
  return event;
}

export function recordTileEvent(world: World, type: EventType, tile: number): GameEvent {
  const event = recordCellEvent(world, type, world.tiles.column[tile], world.tiles.row[tile]);
  event.hits = world.tiles.hits[tile];
  event.style = world.tiles.style[tile];
  return event;
}

export function recordCellEvent({ events, grid }: World, type: EventType, column: number, row: number): GameEvent {
  const event = events.add(type);
  event.column = column;
  event.row = row;
  event.x = (column + 0.5) * grid.cellWidth;
  event.y = (row + 0.5) * grid.cellHeight;
  return event;
}
