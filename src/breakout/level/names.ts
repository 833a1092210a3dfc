export const COLLISION_NAMES = ['tutorial', 'midpoint', 'swept'] as const;
/** One of Brickyard's own collision systems. */
export type CollisionName = (typeof COLLISION_NAMES)[number];

// Programs use these two as the keys of records, so they keep their members whatever is added to the game.

/** What a brick does, besides taking hits. Mods add other kinds. */
export type BrickKind = 'plain' | 'wall' | 'armoured' | 'explosive' | 'healing' | 'growing' | 'hidden';
/** What a brick can drop. Mods add others. */
export type PowerUpName =
  | 'wide'
  | 'narrow'
  | 'sticky'
  | 'gun'
  | 'multiball'
  | 'piercing'
  | 'explosive'
  | 'fast'
  | 'slow'
  | 'life'
  | 'floor'
  | 'magnet'
  | 'points'
  | 'random';
