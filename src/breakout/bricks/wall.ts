import type { Brick } from '../mods/api.ts';

export const wall: Brick = {
  description: 'Never breaks',
  color: '#4d5675',
  breaks: 'never',
};
