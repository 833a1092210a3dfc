import type { PowerUp } from '../mods/api.ts';

export const magnet: PowerUp = {
  description: 'Good power-ups come to you',
  color: '#e79bff',
  icon: 'M18.5 21v37a31.5 31.5 0 0 0 63 0V21h-15v37a16.5 16.5 0 0 1-33 0V21z',
  seconds: 25,
  odds: 4,
  cancels: 'bad-magnet',
  tints: 'bat',
  tuning: { magnetSpeed: { value: 14, range: [0, 10_000] } },
  modifiers: { pull: ({ tuning }) => tuning.magnetSpeed },
};
