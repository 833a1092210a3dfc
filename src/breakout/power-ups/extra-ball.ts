import { addBall, releaseBall, type PowerUp } from '../mods/api.ts';

export const extraBall: PowerUp = {
  label: 'Extra ball',
  description: 'One more ball, from the bat',
  color: '#35c7b5',
  icon: { fill: 'M14 62a20 20 0 0 0 40 0a20 20 0 0 0-40 0z', stroke: 'M72 16v32M56 32h32' },
  onCollect: (world) => releaseBall(world, addBall(world)),
  cues: { collect: { sound: 'serve', pitch: 1.25 } },
};
