import { defineEvent, type GameEvent } from '../../ecs/events.ts';
import type { TileWorld } from '../../ecs/world.ts';
import type { Overlap, OverlapList, Overlaps } from './overlaps.ts';
import { type Path, Waypoint } from './path.ts';

/**
 * The sensor `entity` has begun to overlap the sensor `other`, or else the tile at `column` and `row`, whose type is
 * in `name`. `x` and `y` are its centre at that moment.
 */
export const EnterEvent = defineEvent('enter', { entity: 0, other: 0 });

/** What an `enter` event told of has ended. With `isGone`, one of the two was despawned, and its id may be in use again. */
export const LeaveEvent = defineEvent('leave', { entity: 0, other: 0, isGone: false });

/** Scratch space, so that a step allocates nothing. */
const place = new Waypoint();

/**
 * Records what has ended without a move, then each sensor's enters in order of time, and then the other leaves. So a
 * body that swims from one cell of water to the next is never in none.
 */
export function reportOverlaps(world: TileWorld, { before, now }: Overlaps, paths: readonly Path[]): void {
  for (let index = 0; index < before.count; index++) {
    if (!before.items[index].goesOn) reportLeave(world, before.items[index]);
  }
  sortEachSensorByTime(now);
  for (let index = 0; index < now.count; index++) {
    if (!now.items[index].goesOn) reportEnter(world, now.items[index], paths[now.items[index].entity]);
  }
  for (let index = 0; index < now.count; index++) if (!now.items[index].isOn) reportLeave(world, now.items[index]);
}

/** An insertion sort, which makes no garbage. Most times are 0, so there is little to do. */
function sortEachSensorByTime({ items, count }: OverlapList): void {
  for (let index = 1; index < count; index++) {
    const overlap = items[index];
    let at = index;
    for (; at > 0 && items[at - 1].entity === overlap.entity && items[at - 1].time > overlap.time; at--) {
      items[at] = items[at - 1];
    }
    items[at] = overlap;
  }
}

function reportEnter(world: TileWorld, overlap: Overlap, path: Path): void {
  const event = world.events.add(EnterEvent);
  event.entity = overlap.entity;
  event.other = overlap.other;
  describeTile(world, overlap, event);
  let leg = 1;
  while (leg + 1 < path.count && path.points[leg].time < overlap.time) leg++;
  place.time = overlap.time;
  path.locate(place, leg);
  event.x = place.x;
  event.y = place.y;
}

function reportLeave(world: TileWorld, overlap: Overlap): void {
  const event = world.events.add(LeaveEvent);
  event.entity = overlap.entity;
  event.other = overlap.other;
  event.isGone = overlap.isGone;
  describeTile(world, overlap, event);
}

function describeTile({ grid }: TileWorld, { cell, tile }: Overlap, event: GameEvent): void {
  event.column = cell % grid.columns;
  event.row = (cell / grid.columns) | 0;
  event.name = grid.tiles[tile].type ?? '';
}
