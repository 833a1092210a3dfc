import type { PowerUp } from '../mods/api.ts';

export const weakBall: PowerUp = {
  label: 'Weak ball',
  description: 'Some hits do no harm',
  color: '#a9b6cc',
  icon: { stroke: 'M50 20a30 30 0 1 0 .1 0M38 50h24' },
  seconds: 10,
  isBad: true,
  cancels: ['piercing', 'explosive'],
  tints: 'balls',
  tuning: { weakHitChance: { value: 0.6, range: [0, 1] } },
  modifiers: { hitChance: ({ tuning }) => tuning.weakHitChance },
  cues: { collect: { sound: 'bad', pitch: 0.95 } },
};
