import type { System } from './world.ts';
import { COLLISION_NAMES, type CollisionName } from '../level/names.ts';
import { midpoint } from '../../systems/collision/midpoint.ts';
import { swept } from '../../systems/collision/swept.ts';
import { tutorial } from './tutorial.ts';

/** Moves every ball through one step of `world.dt`, and reports each contact to `hitTile`. */
export type CollisionSystem = System;

const COLLISION_SYSTEMS: Record<CollisionName, CollisionSystem> = { tutorial, midpoint, swept };

/** The system that a name stands for, or the user's own as it is. */
export function collisionSystem(choice: CollisionName | CollisionSystem): CollisionSystem {
  if (typeof choice === 'function') return choice;
  if (COLLISION_NAMES.includes(choice)) return COLLISION_SYSTEMS[choice];
  throw new RangeError(`collision must be ${COLLISION_NAMES.join(', ')} or a function, not ${JSON.stringify(choice)}`);
}
