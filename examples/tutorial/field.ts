import { Ball, createWorld, parseLevel, vectors, type World } from 'brickyard';

const row = (brick: string): string => `#..${brick.repeat(18)}..#`;
const tiles = ['#'.repeat(24), ...Array.from('...112233'.padEnd(29, '.'), row)];

export function createField(): World {
  const world = createWorld(parseLevel({ tiles, bat: false, rules: { floor: 20 } }), { hz: 60 });
  const { x: vx, y: vy } = vectors.scale(vectors.fromAngle(-0.4), 20);
  world.spawn(Ball, { x: 12.5, y: 15.5, vx, vy, radius: 0.3125 });
  return world;
}
