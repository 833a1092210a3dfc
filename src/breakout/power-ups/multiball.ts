import { Ball, releaseBall, turnBall, type PowerUp } from '../mods/api.ts';

const DEGREE = Math.PI / 180;
const SPLIT_ANGLES = [-24 * DEGREE, 24 * DEGREE];

export const multiball: PowerUp = {
  description: 'Each ball becomes three',
  color: '#35c7b5',
  icon: 'M36 28a14 14 0 0 0 28 0a14 14 0 0 0-28 0zM13 69a14 14 0 0 0 28 0a14 14 0 0 0-28 0zM59 69a14 14 0 0 0 28 0a14 14 0 0 0-28 0z',
  odds: 11,
  tuning: { mostBalls: { value: 12, range: [0, 10_000] } },
  onCollect(world) {
    for (const ball of world.join(Ball)) {
      releaseBall(world, ball);
      for (const angle of SPLIT_ANGLES) {
        if (world.balls.count >= world.tuning.mostBalls) return;
        const { x, y, vx, vy, radius, pierces } = world.balls;
        const values = { x: x[ball], y: y[ball], vx: vx[ball], vy: vy[ball], radius: radius[ball] };
        turnBall(world, world.spawn(Ball, { ...values, pierces: pierces[ball] }), angle);
      }
    }
  },
};
