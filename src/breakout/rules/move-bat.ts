import { clamp } from '../../math/scalar.ts';
import type { BreakoutWorld } from './breakout-world.ts';

/** Moves the bat by the keys, or to the pointer, as far as the solids in its rows allow. */
export function moveBat(world: BreakoutWorld): void {
  const { bats, input, grid } = world;
  const { entities } = bats;
  for (let index = 0; index < entities.length; index++) {
    const bat = entities[index];
    const x = bats.x[bat];
    const half = bats.width[bat] / 2;
    const stride = input.move * bats.speed[bat] * world.modifiers.batSpeed * world.dt;
    const wanted = world.modifiers.frozen ? x : Number.isNaN(input.target) ? x + stride : input.target;

    let left = Math.floor(x / grid.cellWidth) | 0;
    let right = left + 1;
    // A bat that has grown against one wall needs its whole width on the other side.
    while (left * grid.cellWidth > Math.min(wanted, x) - 2 * half && isOpen(world, bat, left - 1)) left--;
    while (right * grid.cellWidth < Math.max(wanted, x) + 2 * half && isOpen(world, bat, right)) right++;
    const least = left * grid.cellWidth + half;
    const most = right * grid.cellWidth - half;

    bats.x[bat] = least <= most ? clamp(wanted, least, most) : (least + most) / 2;
  }
}

function isOpen({ bats, grid }: BreakoutWorld, bat: number, column: number): boolean {
  const bottom = bats.y[bat] + bats.height[bat] / 2;
  for (let row = Math.floor((bottom - bats.height[bat]) / grid.cellHeight) | 0; row * grid.cellHeight < bottom; row++) {
    if (grid.isSolid(column, row)) return false;
  }
  return true;
}
