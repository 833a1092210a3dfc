import type { PowerUp } from '../mods/api.ts';

export const fast: PowerUp = {
  description: 'A faster ball',
  color: '#f0483e',
  icon: { stroke: 'M24 46l26-24 26 24M24 78l26-24 26 24' },
  seconds: 10,
  odds: 7,
  isBad: true,
  cancels: 'slow',
  tints: 'balls',
  tuning: { fastBall: { value: 1.35, range: [0.1, 10] } },
  modifiers: { ballSpeed: ({ tuning }) => tuning.fastBall },
};
