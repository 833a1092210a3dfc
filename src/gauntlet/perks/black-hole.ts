import { type BreakoutWorld, defineResource } from '../../breakout/mods/api.ts';
import type { Perk } from '../perk.ts';

const color = '#a385ff';
const HITS = 10;
const BITES = 12;
const BITE_SECONDS = 0.3;

const STATE = defineResource('brickyard.black-hole', { hits: 0, x: 0, y: 0, bites: 0 });

export const blackHole: Perk = {
  name: 'black-hole',
  label: 'Black hole',
  description: 'Every tenth hit opens a hole that eats the bricks around it',
  color,
  icon: { stroke: 'M50 50c10-8 20 6 10 16-14 12-34-2-30-20 6-26 46-28 56 0' },
  fuses: ['moon', 'comet'],
  systems: [{ run: eat }],
  on: {
    hit(world, { ball, x, y }) {
      const state = world.resource(STATE);
      if (ball !== 0 && ++state.hits % HITS === 0) Object.assign(state, { x, y, bites: BITES });
    },
  },
  draw(world, pen) {
    const { x, y, bites } = world.resource(STATE);
    if (bites === 0) return;
    pen.draw('glow', x, y, { width: 6, color });
    pen.draw('disc', x, y, { width: 2, color: '#000000' });
    pen.draw('ring', x, y, { width: 2.3, color });
  },
};

function eat(world: BreakoutWorld): void {
  const state = world.resource(STATE);
  if (state.bites === 0 || world.steps % world.stepsIn(BITE_SECONDS) !== 0) return;
  state.bites--;
  world.events.add('lightning', { x: state.x, y: state.y, hits: 1 });
}
