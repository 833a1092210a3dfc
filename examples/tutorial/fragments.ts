import { defineComponent, vectors, type World } from 'brickyard';

export const Fragment = defineComponent('fragment', {
  x: 'f64',
  y: 'f64',
  vx: 'f64',
  vy: 'f64',
  age: 'f64',
  hits: 'u8',
});
export const LIFE = 3;
const GRAVITY = 20;

export function shatterBricks(world: World): void {
  const { events, random } = world;
  for (const { x, y, hits } of events.of('hit')) {
    for (let count = 0; count < 100; count++) {
      const velocity = vectors.scale(vectors.fromAngle(random.between(0, 2 * Math.PI)), random.between(0, 10));
      world.spawn(Fragment, { x, y, vx: velocity.x, vy: velocity.y, hits: hits + 1 });
    }
  }
}

export function moveFragments(world: World): void {
  const { x, y, vx, vy, age } = world.store(Fragment);
  for (const fragment of world.join(Fragment)) {
    vy[fragment] += GRAVITY * world.dt;
    x[fragment] += vx[fragment] * world.dt;
    y[fragment] += vy[fragment] * world.dt;
    age[fragment] += world.dt;
    if (age[fragment] > LIFE) world.despawn(fragment);
  }
}
