export const COLLISION_NAMES = ['tutorial', 'midpoint', 'swept'] as const;
/** One of Brickyard's own collision systems. */
export type CollisionName = (typeof COLLISION_NAMES)[number];

export const BRICK_KINDS = ['plain', 'wall', 'armoured', 'explosive', 'healing', 'growing', 'hidden'] as const;
/** What a brick does, besides taking hits. */
export type BrickKind = (typeof BRICK_KINDS)[number];

/** Snapshots store a power-up by its index here, so add new ones at the end. */
export const POWER_UP_NAMES = [
  'wide',
  'narrow',
  'sticky',
  'gun',
  'multiball',
  'piercing',
  'explosive',
  'fast',
  'slow',
  'life',
  'floor',
  'magnet',
  'points',
  'random',
] as const;
/** What a brick can drop. */
export type PowerUpName = (typeof POWER_UP_NAMES)[number];
