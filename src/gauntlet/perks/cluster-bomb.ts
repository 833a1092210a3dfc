import { vectors } from '../../breakout/mods/api.ts';
import type { Perk } from '../perk.ts';

const DARTS = 20;

export const clusterBomb: Perk = {
  name: 'cluster-bomb',
  label: 'Cluster bomb',
  description: 'Every blast throws a ring of darts',
  color: '#ff7a4d',
  icon: {
    fill: 'M33 50a17 17 0 1 0 34 0a17 17 0 1 0-34 0z',
    stroke: 'M50 10v10M50 80v10M10 50h10M80 50h10M22 22l7 7M71 71l7 7M78 22l-7 7M29 71l-7 7',
  },
  fuses: ['keg', 'shrapnel'],
  on: {
    shockwave({ events }, { x, y }) {
      for (let dart = 0; dart < DARTS; dart++) {
        const heading = vectors.fromAngle((dart / DARTS) * 2 * Math.PI);
        events.add('dart', { x, y, normalX: heading.x, normalY: heading.y });
      }
    },
  },
  shows: { balls: true },
};
