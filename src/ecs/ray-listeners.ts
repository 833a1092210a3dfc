import type { Vector } from '../math/vector.ts';
import type { TileWorld } from './world.ts';

/** `hit` is where the ray was stopped, if it was. The objects may be reused: copy what you keep. */
export type RayListener = (from: Vector, to: Vector, hit: Vector | undefined) => void;

/** Who is told of each world's rays. It lets a debugger draw them without importing the code that casts them. */
export const rayListeners = new Map<TileWorld, RayListener>();
