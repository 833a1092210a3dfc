import { scatterBall, type PowerUp } from '../mods/api.ts';

export const wildBall: PowerUp = {
  label: 'Wild ball',
  description: 'Every rebound is random',
  color: '#ff6f9f',
  icon: { stroke: 'M14 70l22-44 12 50 18-54 20 36' },
  seconds: 10,
  isBad: true,
  tints: 'balls',
  on: { bounce: scatterBall },
  cues: { collect: { sound: 'bad', pitch: 1.2, burst: 'sparks' } },
};
