import { Bat } from '../../breakout/mods/api.ts';
import type { Perk } from '../perk.ts';

const color = '#ff6f9f';
/** The share of each half of the bat that is sharp. */
const END = 0.5;
const FAN = [-0.4, -0.2, 0, 0.2, 0.4];

export const razor: Perk = {
  name: 'razor',
  label: 'Razor',
  description: 'Dare to return with an end of the bat, and it throws a fan of five darts',
  color,
  icon: { fill: 'M8 78l14-50 14 34h28l14-34 14 50z' },
  on: {
    bat({ bats, events }, { x, y }) {
      if (bats.entities.some((bat) => Math.abs(x - bats.x[bat]) < (bats.width[bat] / 2) * (1 - END))) return;
      for (const normalX of FAN) events.add('dart', { x, y, normalX, normalY: -1 });
    },
  },
  draw({ bats }, pen) {
    for (const bat of bats.entities) {
      const half = bats.width[bat] / 2;
      for (const side of [-1, 1]) {
        pen.draw('square', pen.placesOf(Bat).x[bat] + side * half * (1 - END / 2), bats.y[bat] - 0.45, {
          width: half * END,
          height: 0.2,
          color,
        });
      }
    }
  },
};
