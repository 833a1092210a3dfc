import { type Brick, scatterBall } from '../mods/api.ts';

export const scattering: Brick = {
  description: 'Armour that sends the ball off at random',
  color: '#c9a0e8',
  icon: { stroke: 'M26 58l14-26 18 26 16-26' },
  breaks: 'pierced',
  onBounce: scatterBall,
  cues: { bounce: { sound: 'armour', pitch: 1.4, burst: 'sparks' }, break: { burst: 'shards' } },
};
