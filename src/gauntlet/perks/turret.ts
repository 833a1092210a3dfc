import { Bat, type BreakoutWorld, defineResource } from '../../breakout/mods/api.ts';
import type { Perk } from '../perk.ts';

const color = '#ff7a4d';
const RELOAD_SECONDS = 0.4;
/** A hand trembles, so the bat counts as still within this of where it stopped. */
const LEEWAY = 0.75;

const STATE = defineResource('brickyard.turret', { x: 0, still: 0 });

export const turret: Perk = {
  name: 'turret',
  label: 'Turret',
  description: 'While the bat stands still, it shoots',
  color,
  icon: { fill: 'M14 86c0-22 12-32 27-35V14h18v37c15 3 27 13 27 35z' },
  systems: [{ run: shootWhileStill, after: 'moveBat' }],
  shows: { meter: (world) => world.resource(STATE).still / RELOAD_SECONDS },
  draw({ bats }, pen) {
    for (const bat of bats.entities)
      pen.draw('bolt', pen.placesOf(Bat).x[bat], bats.y[bat] - 0.4, { width: 0.6, height: 1, color });
  },
};

function shootWhileStill(world: BreakoutWorld): void {
  const { bats, events } = world;
  const state = world.resource(STATE);
  const x = bats.x[bats.entities[0]];
  if (Math.abs(x - state.x) > LEEWAY || world.held.count === world.balls.count) [state.x, state.still] = [x, 0];
  state.still += world.dt;
  if (state.still < RELOAD_SECONDS) return;
  state.still = 0;
  for (const bat of bats.entities) events.add('dart', { x: bats.x[bat], y: bats.y[bat], normalY: -1 });
}
