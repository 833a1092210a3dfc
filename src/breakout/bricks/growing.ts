import { circleAt, overlapsCell } from '../../systems/collision/overlap.ts';
import { recordTileEvent } from '../world/record.ts';
import { Sprout } from '../components.ts';
import type { BreakoutWorld } from '../rules/game-world.ts';

/** No brick grows this near above the bat, in world units. */
const HEADROOM = 3;
/** A sprout that a ball has sat on for this long, in seconds, withers. */
const PATIENCE = 2;
const ONE_HIT_BRICK = 1;

/** Where a growing brick broke, fills the empty cells around it with bricks. Each waits until no ball is in its way. */
export function growBricks(world: BreakoutWorld): void {
  const { events, grid } = world;
  for (let index = 0; index < events.count; index++) {
    const { type, style, column, row } = events.at(index);
    if (type === 'break' && world.styles[style].kind === 'growing') sow(world, column, row);
  }

  const sprouts = world.store(Sprout);
  const { entities } = sprouts;
  for (let index = 0; index < entities.length; index++) {
    const sprout = entities[index];
    const overdue = world.steps - sprouts.due[sprout];
    if (overdue < 0) continue;
    const [column, row] = [sprouts.column[sprout], sprouts.row[sprout]];
    const isCovered = isUnderBall(world, column, row);
    if (isCovered && overdue < world.stepsIn(PATIENCE)) continue;
    world.despawn(sprout);
    if (isCovered || grid.isSolid(column, row)) continue;
    recordTileEvent(world, 'grow', world.addTile(column, row, ONE_HIT_BRICK));
  }
}

function sow(world: BreakoutWorld, fromColumn: number, fromRow: number): void {
  const { grid, level } = world;
  const lowest = Math.min(level.bat ? level.bat.y - HEADROOM : grid.height, world.floor);
  const due = world.steps + world.stepsIn(world.tuning.growTime);
  for (let row = fromRow - 1; row <= fromRow + 1 && (row + 1) * grid.cellHeight <= lowest; row++) {
    for (let column = fromColumn - 1; column <= fromColumn + 1; column++) {
      if (grid.isSolid(column, row) || (column === fromColumn && row === fromRow)) continue;
      // Past the point where two walls touch, a brick could be out of every ball's reach.
      if (!isLasting(world, column, fromRow) || !isLasting(world, fromColumn, row)) {
        world.spawn(Sprout, { column, row, due });
      }
    }
  }
}

function isLasting(world: BreakoutWorld, column: number, row: number): boolean {
  const tile = world.grid.entityAt(column, row);
  return tile !== 0 && !world.isBreakable(tile);
}

function isUnderBall({ balls: { x, y, radius, entities }, grid }: BreakoutWorld, column: number, row: number): boolean {
  return entities.some((ball) => overlapsCell(grid, circleAt(x[ball], y[ball], radius[ball]), column, row));
}
