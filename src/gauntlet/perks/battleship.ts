import { Bat, defineResource } from '../../breakout/mods/api.ts';
import type { Perk } from '../perk.ts';

const color = '#55a7ff';
/** As shares of the bat's width from its centre. */
const GUNS = [-0.45, -0.3, -0.15, 0.15, 0.3, 0.45];

const STATE = defineResource('brickyard.battleship', { returns: 0 });

export const battleship: Perk = {
  name: 'battleship',
  label: 'Battleship',
  description: 'Every second return fires a broadside from the whole length of the bat',
  color,
  icon: { fill: 'M6 60h88L78 84H22z', stroke: 'M28 50 22 28M50 50V18M72 50l6-22' },
  fuses: ['plank', 'turret'],
  on: {
    bat(world) {
      const { bats, events } = world;
      if (++world.resource(STATE).returns % 2 !== 0) return;
      const [bat] = bats.entities;
      for (const share of GUNS)
        events.add('dart', {
          x: bats.x[bat] + share * bats.width[bat],
          y: bats.y[bat],
          normalX: share / 3,
          normalY: -1,
        });
    },
  },
  draw({ bats }, pen) {
    const [bat] = bats.entities;
    for (const share of GUNS)
      pen.draw('bolt', pen.placesOf(Bat).x[bat] + share * bats.width[bat], bats.y[bat] - 0.35, {
        width: 0.4,
        height: 0.8,
        color,
      });
  },
};
