import bump from 'bump-ts';
import { HZ, RADIUS, SIDE } from '../fields.ts';
import type { Mover } from './engine.ts';

/** Its cells hold the tiles alone, and `check` is lent each box in turn, so that it never sifts boxes from tiles. */
export const boxes: Mover = ({ tiles, balls }) => {
  const world = bump.newWorld(1);
  tiles.forEach((cells, row) => {
    Array.from(cells).forEach((cell, column) => cell === '#' && world.add(`${column},${row}`, column, row, 1, 1));
  });
  const rects = balls.map(({ x, y }) => ({ x: x - RADIUS, y: y - RADIUS, w: SIDE, h: SIDE }));
  return {
    step(vx, vy) {
      for (let index = 0; index < rects.length; index++) {
        const rect = rects[index];
        world.rects.set('box', rect);
        const { x, y } = world.check('box', rect.x + vx[index] / HZ, rect.y + vy[index] / HZ);
        rect.x = x;
        rect.y = y;
      }
    },
    read: () => rects.map(({ x, y }) => ({ x: x + RADIUS, y: y + RADIUS })),
  };
};
