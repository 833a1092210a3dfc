import type { Brick } from '../mods/api.ts';

export const plain: Brick = {
  description: 'Breaks when its hits run out',
};
