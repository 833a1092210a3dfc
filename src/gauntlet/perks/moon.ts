import { Ball, type BreakoutWorld, damageTile, defineResource, type Vector, vectors } from '../../breakout/mods/api.ts';
import type { Perk } from '../perk.ts';

const color = '#fff3dc';
const ORBIT = 1.5;
/** In radians a second. */
const SPIN = 7;
const REST_SECONDS = 0.15;

const STATE = defineResource('brickyard.moon', { restsUntil: 0 });

export const moon: Perk = {
  name: 'moon',
  label: 'Moon',
  description: 'A moon circles the first ball and chips what it touches; the ball is faster',
  color,
  icon: { fill: 'M58 10a40 40 0 1 0 32 52A32 32 0 0 1 58 10z' },
  unlock: { feat: 'runs', count: 10 },
  modifiers: { ballSpeed: 1.03 },
  systems: [{ run: chip, before: 'callListeners' }],
  draw(world, pen) {
    if (world.balls.count === 0) return;
    const [ball] = world.balls.entities;
    const { x, y } = pen.placesOf(Ball);
    const out = orbitOf(world);
    pen.draw('ring', x[ball], y[ball], { width: 2.2 * ORBIT, color, alpha: 0.15 });
    pen.draw('spark', x[ball] + out.x, y[ball] + out.y, { width: 1, color });
  },
};

function orbitOf({ steps, dt }: BreakoutWorld): Vector {
  return vectors.scale(vectors.fromAngle(steps * dt * SPIN), ORBIT);
}

function chip(world: BreakoutWorld): void {
  const { balls, grid } = world;
  const state = world.resource(STATE);
  if (balls.count === 0 || world.steps < state.restsUntil) return;
  const [ball] = balls.entities;
  const { x, y } = vectors.add({ x: balls.x[ball], y: balls.y[ball] }, orbitOf(world));
  const tile = grid.entityAt(Math.floor(x / grid.cellWidth), Math.floor(y / grid.cellHeight));
  if (!world.isBreakable(tile)) return;
  damageTile(world, tile, 2);
  state.restsUntil = world.steps + world.stepsIn(REST_SECONDS);
}
