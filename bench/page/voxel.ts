// Two libraries for three dimensions, kept within one layer of cells. Their vectors are made once.
import raycast from 'fast-voxel-raycast';
import sweep from 'voxel-aabb-sweep';
import { type Field, HZ, RADIUS } from '../fields.ts';
import { type Caster, type Mover, solidCells } from './engine.ts';

function readerOf(field: Field): (x: number, y: number) => number {
  const [cells, columns] = [solidCells(field), field.tiles[0].length];
  return (x, y) => cells[y * columns + x];
}

class Box {
  readonly base: number[];
  readonly max: number[];

  constructor(x: number, y: number) {
    this.base = [x - RADIUS, y - RADIUS, 0.25];
    this.max = [x + RADIUS, y + RADIUS, 0.75];
  }

  translate(by: number[]): void {
    for (let axis = 0; axis < 2; axis++) {
      this.base[axis] += by[axis];
      this.max[axis] += by[axis];
    }
  }
}

function slide(_distance: number, axis: number, _direction: number, rest: number[]): boolean {
  rest[axis] = 0;
  return false;
}

export const boxes: Mover = (field) => {
  const isSolid = readerOf(field);
  const all = field.balls.map(({ x, y }) => new Box(x, y));
  const move = [0.5, 0.5, 0];
  return {
    step(vx, vy) {
      for (let index = 0; index < all.length; index++) {
        move[0] = vx[index] / HZ;
        move[1] = vy[index] / HZ;
        sweep(isSolid, all[index], move, slide);
      }
    },
    read: () => all.map(({ base }) => ({ x: base[0] + RADIUS, y: base[1] + RADIUS })),
  };
};

export const rays: Caster = (field, hits) => {
  const isSolid = readerOf(field);
  const all = field.balls.map(({ x, y, vx, vy }) => ({
    from: [x, y, 0.5],
    way: [vx, vy, 0],
    length: Math.hypot(vx, vy),
  }));
  const hit = [0.5, 0.5, 0.5];
  const normal = [0, 0, 0];
  return () => {
    for (let index = 0; index < all.length; index++) {
      if (!raycast(isSolid, all[index].from, all[index].way, all[index].length, hit, normal)) continue;
      hits[index * 4] = hit[0];
      hits[index * 4 + 1] = hit[1];
      hits[index * 4 + 2] = normal[0];
      hits[index * 4 + 3] = normal[1];
    }
  };
};
