import { recordContact } from './record.ts';
import type { World } from './world.ts';
import { lengthOf, normalize, type Vector } from '../../math/vector.ts';
import { hitTile } from './damage-tile.ts';
import { Flight } from '../../ecs/flight.ts';

// The original computes in 32-bit floats, and a game drifts from it unless each result is rounded as there.
const { fround } = Math;

/** North, south, west and east. */
const PROBES_X = [0, 0, -1, 1];
const PROBES_Y = [-1, 1, 0, 0];

const contact = new Flight();

/** The olcPixelGameEngine tutorial's rule to the letter, faults and all: it tunnels, sticks and hits twice. */
export function tutorial(world: World): void {
  const { grid } = world;
  const { x, y, vx, vy, radius, entities } = world.balls;
  const dt = fround(world.dt);
  for (let index = 0; index < entities.length; index++) {
    const ball = entities[index];
    if (world.held.has(ball)) continue;
    const nextX = fround(fround(x[ball]) + fround(fround(vx[ball]) * dt));
    const nextY = fround(fround(y[ball]) + fround(fround(vy[ball]) * dt));
    const reach = fround(radius[ball]);

    for (let probe = 0; probe < PROBES_X.length; probe++) {
      const column = (fround(nextX + reach * PROBES_X[probe]) / grid.cellWidth) | 0;
      const row = (fround(nextY + reach * PROBES_Y[probe]) / grid.cellHeight) | 0;
      if (!grid.isSolid(column, row)) continue;
      contact.meetSide(column, row, 0 - PROBES_X[probe], 0 - PROBES_Y[probe]);
      if (!hitTile(world, ball, contact)) continue;
      if (PROBES_X[probe] === 0) vy[ball] = -vy[ball];
      else vx[ball] = -vx[ball];
    }

    if (fround(y[ball]) > fround(world.floor)) {
      vy[ball] = -vy[ball];
      contact.meetSide((x[ball] / grid.cellWidth) | 0, grid.rows, 0, -1);
      recordContact(world, 'bounce', ball, contact);
    }
    x[ball] = fround(fround(x[ball]) + fround(fround(vx[ball]) * dt));
    y[ball] = fround(fround(y[ball]) + fround(fround(vy[ball]) * dt));
  }
}

/** How far from 1 the length of a unit vector can be once it is written as 32-bit floats. */
const FLOAT_ERROR = 1e-6;

/** A ball's velocity as the original works it out. It never normalises, so a unit direction is taken as written. */
export function tutorialVelocity([x, y]: readonly [number, number], speed: number): Vector {
  const direction = Math.abs(lengthOf(x, y) - 1) < FLOAT_ERROR ? { x, y } : normalize(x, y);
  return { x: fround(fround(direction.x) * fround(speed)), y: fround(fround(direction.y) * fround(speed)) };
}
