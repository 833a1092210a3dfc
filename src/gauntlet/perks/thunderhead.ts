import { type BreakoutWorld, clamp, defineResource } from '../../breakout/mods/api.ts';
import type { Perk } from '../perk.ts';

const color = '#a385ff';
const STRIKE_SECONDS = 2;
const DRIFT = 4;

const STATE = defineResource('brickyard.thunderhead', { x: 11, charge: 0 });

export const thunderhead: Perk = {
  name: 'thunderhead',
  label: 'Thunderhead',
  description: 'A storm gathers under the ceiling, and strikes above the ball by itself',
  color,
  icon: { fill: 'M26 56a16 16 0 0 1 0-32 24 24 0 0 1 44-2 17 17 0 0 1 4 34z', stroke: 'M54 60 42 74h16L46 90' },
  fuses: ['seeker', 'hail'],
  systems: [{ run: strike }],
  draw(world, pen) {
    const { x, charge } = world.resource(STATE);
    for (const aside of [-1.1, 0, 1.1])
      pen.draw('disc', x + aside, 0.9, {
        width: 2,
        height: 1.5 - Math.abs(aside) / 2,
        color,
        alpha: 0.3 + (0.6 * charge) / STRIKE_SECONDS,
      });
  },
};

function strike(world: BreakoutWorld): void {
  const { balls, dt } = world;
  const state = world.resource(STATE);
  if (world.held.count === balls.count) return;
  state.x += clamp(balls.x[balls.entities[0]] - state.x, -DRIFT * dt, DRIFT * dt);
  state.charge += dt;
  if (state.charge < STRIKE_SECONDS) return;
  state.charge = 0;
  world.events.add('lightning', { x: state.x, y: 1, hits: 9 });
}
