import type { Brick } from '../mods/api.ts';

export const armoured: Brick = {
  description: 'Only a piercing ball breaks it, and the level is won without it',
  color: '#a9b6cc',
  breaks: 'pierced',
  cues: {
    bounce: { sound: 'armour', burst: 'sparks', color: '#ffc24b' },
    // It crumbles at the end of a level, with no hit.
    break: { burst: 'shards' },
  },
};
