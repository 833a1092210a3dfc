import type { Brick } from '../mods/api.ts';

export const hidden: Brick = {
  description: 'Unseen until it is hit',
  isHidden: true,
};
