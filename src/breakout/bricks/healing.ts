import { recordTileEvent } from '../world/record.ts';
import { Wound } from '../components.ts';
import type { BreakoutWorld } from '../rules/game-world.ts';

/** Gives a healing brick back a hit each time that it is left alone for long enough, up to what it started with. */
export function healBricks(world: BreakoutWorld): void {
  const { events, tiles, grid } = world;
  for (let index = 0; index < events.count; index++) {
    const { type, style, column, row } = events.at(index);
    if (type !== 'hit' || world.styles[style].kind !== 'healing') continue;
    const tile = grid.entityAt(column, row);
    if (tile !== 0) world.attach(tile, Wound, { due: world.steps + world.stepsIn(world.tuning.healTime) });
  }

  const { due, entities } = world.store(Wound);
  for (let index = 0; index < entities.length; index++) {
    const tile = entities[index];
    // Healing stops for the last few bricks, which would otherwise make an ending drag.
    if (due[tile] > world.steps || world.bricksLeft <= world.tuning.lastBricks) continue;
    tiles.hits[tile]++;
    grid.markChanged(tiles.column[tile], tiles.row[tile]);
    recordTileEvent(world, 'heal', tile);
    due[tile] = world.steps + world.stepsIn(world.tuning.healTime);
    if (tiles.hits[tile] >= world.styles[tiles.style[tile]].hits) world.detach(tile, Wound);
  }
}
