import type { PowerUp } from '../mods/api.ts';

export const frozenBat: PowerUp = {
  label: 'Frozen bat',
  description: 'Stuck fast for a second',
  color: '#a5e4ff',
  icon: { stroke: 'M50 14v72M19 32l62 36M81 32 19 68' },
  seconds: 1,
  isBad: true,
  tints: 'bat-middle',
  modifiers: { frozen: true },
  cues: { collect: { sound: 'armour', pitch: 1.6, burst: 'shards' } },
};
