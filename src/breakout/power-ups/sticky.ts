import { Held, releaseBall, type PowerUp } from '../mods/api.ts';

export const sticky: PowerUp = {
  description: 'Catch the ball, aim and serve',
  color: '#8fd16a',
  icon: 'M50 12c14 20 26 33 26 49a26 26 0 0 1-52 0c0-16 12-29 26-49z',
  seconds: 15,
  odds: 6,
  tints: 'bat-middle',
  modifiers: { sticky: true },
  onExpire(world) {
    for (const ball of world.join(Held)) releaseBall(world, ball);
  },
};
