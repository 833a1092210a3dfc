import { defineComponent } from '../../ecs/component.ts';
import type { TileWorld } from '../../ecs/world.ts';
import { refuse, refuseUnknownKeys } from '../../text/refuse.ts';
import { Body } from './body.ts';

/** How a platformer moves. Lengths are in world units and times in seconds; the defaults suit cells of size 1. */
export interface PlatformerTuning {
  /** Its top speed across. 8 by default. */
  readonly runSpeed?: number;
  /** The time from rest to that speed, or back, on the ground. 0.08 by default. */
  readonly runUpTime?: number;
  /** The same in the air. 0.14 by default. */
  readonly airRunUpTime?: number;
  /** How high it jumps while `jump` is held. 3.25 by default. */
  readonly jumpHeight?: number;
  /** The time to the top of that jump. With the height, it decides the gravity. 0.38 by default. */
  readonly jumpTime?: number;
  /** How high it jumps if `jump` is let go at once. 1 by default. */
  readonly shortJumpHeight?: number;
  /** How many times stronger gravity is on the way down. 1.5 by default. */
  readonly fallGravity?: number;
  /** Its top speed down. 22 by default. */
  readonly fallSpeed?: number;
  /** How long after it leaves the ground it can still jump ("coyote time"). 0.1 by default. */
  readonly graceTime?: number;
  /** How long before it lands a press of `jump` still counts. 0.12 by default. */
  readonly bufferTime?: number;
  /** How far it is shifted aside to clear a corner over its head. 0.3 by default. */
  readonly cornerReach?: number;
}

const DEFAULTS: Required<PlatformerTuning> = {
  runSpeed: 8,
  runUpTime: 0.08,
  airRunUpTime: 0.14,
  jumpHeight: 3.25,
  jumpTime: 0.38,
  shortJumpHeight: 1,
  fallGravity: 1.5,
  fallSpeed: 22,
  graceTime: 0.1,
  bufferTime: 0.12,
  cornerReach: 0.3,
};
const DIVISORS = ['jumpHeight', 'jumpTime', 'shortJumpHeight'];

/**
 * A body that runs and jumps; `addPlatformer` gives it. Write its input to `move` (-1 to 1), `jump` and `drop` (1 while
 * held). Its tuning may be changed in play. The other fields are the controller's memory.
 */
export const Platformer = defineComponent('brickyard.platformer', {
  move: 'f64',
  jump: 'f64',
  drop: 'f64',
  runSpeed: 'f64',
  runUpTime: 'f64',
  airRunUpTime: 'f64',
  jumpHeight: 'f64',
  jumpTime: 'f64',
  shortJumpHeight: 'f64',
  fallGravity: 'f64',
  fallSpeed: 'f64',
  graceTime: 'f64',
  bufferTime: 'f64',
  cornerReach: 'f64',
  graceSteps: 'i32',
  bufferSteps: 'i32',
  wasJumpHeld: 'u8',
  isJumping: 'u8',
});

/** Makes a `Body` a `Platformer`, for `controlPlatformers` to steer. */
export function addPlatformer(world: TileWorld, entity: number, tuning: PlatformerTuning = {}): void {
  if ('gravity' in tuning) throw new RangeError('There is no option "gravity": jumpHeight and jumpTime decide it');
  refuseUnknownKeys('option', tuning, Object.keys(DEFAULTS));
  if (!world.store(Body).has(entity)) throw new RangeError(`Entity ${entity} needs a Body to be a platformer`);
  const values = Object.entries(DEFAULTS).map(([name, usual]): [string, number] => {
    const value = tuning[name as keyof PlatformerTuning] ?? usual;
    const isDivisor = DIVISORS.includes(name);
    if (Number.isFinite(value) && (isDivisor ? value > 0 : value >= 0)) return [name, value];
    return refuse(name, isDivisor ? 'a number above 0' : 'a number from 0', value);
  });
  world.attach(entity, Platformer, Object.fromEntries(values));
}
