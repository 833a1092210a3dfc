import type { Perk } from '../perk.ts';

const FAN = [-0.6, -0.2, 0.2, 0.6];

export const trampoline: Perk = {
  name: 'trampoline',
  label: 'Trampoline',
  description: 'The net throws your ball back as five, all of them piercing',
  color: '#8fd16a',
  icon: {
    fill: 'M10 34a10 10 0 1 0 20 0a10 10 0 1 0-20 0zM40 20a10 10 0 1 0 20 0a10 10 0 1 0-20 0zM70 34a10 10 0 1 0 20 0a10 10 0 1 0-20 0z',
    stroke: 'M12 86V62c20 20 56 20 76 0v24',
  },
  fuses: ['net', 'slingshot'],
  on: {
    net(world, { x, y }) {
      for (const normalX of FAN) world.events.add('extra-ball', { x, y, normalX, normalY: -1 });
      world.grant('piercing');
    },
  },
  shows: { bat: true },
};
