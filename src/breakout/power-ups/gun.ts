import { damageTile } from '../world/damage-tile.ts';
import { Shot } from '../components.ts';
import type { BreakoutWorld } from '../rules/game-world.ts';

/** Where the two barrels are, as shares of the bat's width from its centre. */
export const BARRELS = [-0.4, 0.4];

/** While the gun lasts and `fire` is held, shoots from both ends of the bat. */
export function fireGun(world: BreakoutWorld): void {
  const { bats, progress } = world;
  if (world.effects.gun === 0 || !world.input.fire || bats.count === 0) return;
  if (world.steps - progress.shotAt < world.stepsIn(world.tuning.reloadTime)) return;
  progress.shotAt = world.steps;
  const bat = bats.entities[0];
  const y = bats.y[bat] - bats.height[bat] / 2;
  for (const barrel of BARRELS) world.spawn(Shot, { x: bats.x[bat] + barrel * bats.width[bat], y });
  Object.assign(world.events.add('shot'), { x: bats.x[bat], y });
}

/** Flies each shot up to the first solid, and takes one hit point from a brick. */
export function moveShots(world: BreakoutWorld): void {
  const { grid } = world;
  const { x, y, entities } = world.store(Shot);
  for (let index = 0; index < entities.length; index++) {
    const shot = entities[index];
    const column = Math.floor(x[shot] / grid.cellWidth);
    let row = Math.floor(y[shot] / grid.cellHeight);
    y[shot] -= world.tuning.shotSpeed * world.dt;
    while (!grid.isSolid(column, row) && row * grid.cellHeight > y[shot]) row--;
    if (!grid.isSolid(column, row)) continue;
    const tile = grid.entityAt(column, row);
    if (world.isBreakable(tile)) damageTile(world, tile, 1);
    world.despawn(shot);
  }
}
