import type { TileWorld } from '../../ecs/world.ts';
import { Body, Side, Solid } from '../../systems/bodies/index.ts';

/** Keeps a body that only touches a tile from counting as in it. */
const HAIR = 1e-9;

/**
 * The mover that most games begin with: go across and back out of any tile there, then do the same down. It takes
 * slopes for whole tiles, and knows nothing of one-way tiles or platforms.
 */
export function xThenY(world: TileWorld): void {
  const { x, y, width, height, vx, vy, touching, entities } = world.store(Body);
  const { grid, dt } = world;
  const axes = [
    { at: x, size: width, speed: vx, cell: grid.cellWidth, sides: [Side.left, Side.right] },
    { at: y, size: height, speed: vy, cell: grid.cellHeight, sides: [Side.top, Side.bottom] },
  ];
  for (const body of entities) {
    touching[body] = 0;
    axes.forEach(({ at, size, speed, cell, sides }, axis) => {
      at[body] += speed[body] * dt;
      if (speed[body] === 0 || world.store(Solid).has(body)) return;
      const [columns, rows] = axes.map((it) => cellsUnder(it.at[body], it.size[body], it.cell));
      const tiles = rows.flatMap((row) => columns.map((column) => [column, row]));
      const met = tiles.filter(([column, row]) => ['solid', 'slope'].includes(grid.tileAt(column, row).shape));
      if (met.length === 0) return;
      const [lines, isForward] = [met.map((tile) => tile[axis]), speed[body] > 0];
      at[body] = isForward
        ? Math.min(...lines) * cell - size[body] / 2
        : (Math.max(...lines) + 1) * cell + size[body] / 2;
      touching[body] |= sides[Number(isForward)];
      speed[body] = 0;
    });
  }
}

function cellsUnder(centre: number, size: number, cell: number): number[] {
  const [first, last] = [centre - size / 2 + HAIR, centre + size / 2 - HAIR].map((edge) => Math.floor(edge / cell));
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}
