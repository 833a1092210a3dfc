import { recordCellEvent } from '../world/record.ts';
import { damageTile } from '../world/damage-tile.ts';
import { Fuse } from '../components.ts';
import type { BreakoutWorld } from '../rules/game-world.ts';

/** Sets off the blasts that are due, and lights a fuse where an explosive brick broke or an explosive ball hit. */
export function explodeBricks(world: BreakoutWorld): void {
  const fuses = world.store(Fuse);
  const { entities } = fuses;
  for (let index = 0; index < entities.length; index++) {
    const fuse = entities[index];
    if (fuses.due[fuse] > world.steps) continue;
    blast(world, fuses.column[fuse], fuses.row[fuse]);
    world.despawn(fuse);
  }

  const { events } = world;
  for (let index = 0; index < events.count; index++) {
    const { type, ball, style, hits, column, row } = events.at(index);
    if (type !== 'hit') continue;
    if ((hits === 0 && world.styles[style].kind === 'explosive') || (ball !== 0 && world.effects.explosive > 0)) {
      world.spawn(Fuse, { column, row, due: world.steps + world.stepsIn(world.tuning.fuseTime) });
    }
  }
}

/** Breaks a cell and its eight neighbours outright, but for walls and armour. */
function blast(world: BreakoutWorld, column: number, row: number): void {
  recordCellEvent(world, 'blast', column, row);
  for (let near = row - 1; near <= row + 1; near++) {
    for (let beside = column - 1; beside <= column + 1; beside++) {
      const tile = world.grid.entityAt(beside, near);
      if (world.isBreakable(tile)) damageTile(world, tile, world.tiles.hits[tile]);
    }
  }
}
