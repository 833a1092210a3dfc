import { Ball, type PowerUp } from '../mods/api.ts';

export const floor: PowerUp = {
  description: 'No ball can fall out',
  color: '#7ee8b8',
  icon: { stroke: 'M12 80h76', fill: 'M34 42a16 16 0 0 0 32 0a16 16 0 0 0-32 0z' },
  seconds: 12,
  odds: 5,
  modifiers: { floor: true },
  // A ball that has left the field could come back up on the far side of a wall.
  onCollect(world) {
    const { x, y } = world.balls;
    for (const ball of world.join(Ball)) {
      if (y[ball] <= world.grid.height) continue;
      world.events.add('ball-lost', { ball, x: x[ball], y: y[ball] });
      world.despawn(ball);
    }
  },
};
