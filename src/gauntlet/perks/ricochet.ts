import type { Perk } from '../perk.ts';

const color = '#ffc24b';
const CLIMBS = [0.6, 1.6];

export const ricochet: Perk = {
  name: 'ricochet',
  label: 'Ricochet',
  description: 'Bank the ball off a side, and the wall throws two darts',
  color,
  icon: { stroke: 'M14 12v76M74 86 28 50l46-34M54 14h22v22' },
  on: {
    bounce({ events }, { x, y, style, normalX, normalY }) {
      if (style !== 0 || normalY !== 0) return;
      for (const climb of CLIMBS) events.add('dart', { x, y, normalX, normalY: -climb });
    },
  },
  draw({ grid }, pen) {
    for (const x of [0.08, grid.width - 0.08])
      pen.draw('square', x, grid.height / 2, { width: 0.16, height: grid.height, color, alpha: 0.7 });
  },
};
