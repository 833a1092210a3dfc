import type { PowerUp } from '../mods/api.ts';

export const badMagnet: PowerUp = {
  label: 'Bad magnet',
  description: 'Bad power-ups come to you',
  color: '#f0483e',
  icon: 'M18.5 79V42a31.5 31.5 0 0 1 63 0v37h-15V42a16.5 16.5 0 0 0-33 0v37z',
  seconds: 20,
  isBad: true,
  cancels: 'magnet',
  tints: 'bat',
  // As fast as they fall, so that a quick bat can still dodge.
  modifiers: { badPull: ({ tuning }) => tuning.fallSpeed },
  cues: { collect: { sound: 'bad', pitch: 0.85 } },
};
