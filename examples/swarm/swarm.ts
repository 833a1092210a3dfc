import { Ball, createWorld, parseLevel, vectors, type World } from 'brickyard';

export const SIDE = 512;
export const HZ = 60;
const NEST_RADIUS = 40;
const SPEED = 20;

/** Rippled rings of tougher and softer bricks around an empty nest, all within walls. */
function cellAt(column: number, row: number): string {
  const [x, y] = [column - SIDE / 2, row - SIDE / 2];
  const distance = Math.hypot(x, y);
  if (row === SIDE - 1) return '#';
  if (distance < NEST_RADIUS) return '.';
  return String(Math.round(4 + 3 * Math.sin(distance / 14 + 1.3 * Math.sin(7 * Math.atan2(y, x) + distance / 45))));
}

export function createField(): World {
  const tiles = Array.from({ length: SIDE }, (_row, row) =>
    Array.from({ length: SIDE }, (_column, column) => cellAt(column, row)).join(''),
  );
  return createWorld(parseLevel({ tiles, bat: false }), { hz: HZ });
}

/** Hatches balls in the nest, or removes the youngest, until there are so many. */
export function setCount(world: World, count: number): void {
  const { balls, random } = world;
  for (const ball of balls.entities.slice(count)) world.despawn(ball);
  while (balls.count < count) {
    const [place, heading] = [0, 1].map(() => vectors.fromAngle(random.between(0, 2 * Math.PI)));
    const { x, y } = vectors.scale(place, (NEST_RADIUS - 2) * Math.sqrt(random.next()));
    world.spawn(Ball, {
      x: SIDE / 2 + x,
      y: SIDE / 2 + y,
      vx: heading.x * SPEED,
      vy: heading.y * SPEED,
      radius: 0.3125,
    });
  }
}
