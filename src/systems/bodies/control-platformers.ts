import { defineEvent } from '../../ecs/events.ts';
import type { Store } from '../../ecs/store.ts';
import type { TileWorld } from '../../ecs/world.ts';
import { clamp } from '../../math/scalar.ts';
import { BOTTOM } from './body.ts';
import { correctCorner } from './correct-corner.ts';
import { Platformer } from './platformer.ts';
import { type Surroundings, surroundingsOf } from './surroundings.ts';

type Platformers = Store<typeof Platformer.fields>;

/** A platformer has jumped, from `x` and `y`. */
export const JumpEvent = defineEvent('jump', { entity: 0 });

/** Turns each `Platformer`'s input into its body's velocity, gravity included. It goes before `moveBodies`. */
export function controlPlatformers(world: TileWorld): void {
  const around = surroundingsOf(world);
  const { bodies } = around;
  const platformers = world.store(Platformer);
  const { entities } = platformers;
  around.indexPlatforms(false);
  for (let index = 0; index < entities.length; index++) {
    const entity = entities[index];
    if (!bodies.has(entity)) continue;
    if (!(platformers.jumpTime[entity] > 0)) {
      throw new RangeError(`Platformer ${entity} has no jumpTime: make it with addPlatformer`);
    }
    const isGrounded = (bodies.touching[entity] & BOTTOM) !== 0 && bodies.vy[entity] >= 0;
    run(around, platformers, entity, isGrounded);
    if (wantsAndMayJump(world, platformers, entity, isGrounded)) jump(around, platformers, entity);
    else fall(around, platformers, entity);
    bodies.dropThrough[entity] = Number(platformers.drop[entity] > 0.5);
    if (bodies.vy[entity] < 0) correctCorner(around, entity, platformers.cornerReach);
  }
}

function run({ bodies, world }: Surroundings, platformers: Platformers, entity: number, isGrounded: boolean): void {
  const speed = platformers.runSpeed[entity];
  const time = (isGrounded ? platformers.runUpTime : platformers.airRunUpTime)[entity];
  const wanted = clamp(platformers.move[entity], -1, 1) * speed;
  // With no `runSpeed` it must still be able to stop.
  const most = time > 0 && speed > 0 ? (speed * world.dt) / time : Number.POSITIVE_INFINITY;
  bodies.vx[entity] = clamp(wanted, bodies.vx[entity] - most, bodies.vx[entity] + most) + 0;
}

/** A press and the ground are each remembered for some steps, and a jump needs both. */
function wantsAndMayJump({ hz }: TileWorld, platformers: Platformers, entity: number, isGrounded: boolean): boolean {
  const { graceSteps, bufferSteps, wasJumpHeld } = platformers;
  const isHeld = platformers.jump[entity] > 0.5;
  if (isGrounded) graceSteps[entity] = 1 + Math.round(platformers.graceTime[entity] * hz);
  else if (graceSteps[entity] > 0) graceSteps[entity]--;
  if (isHeld && !wasJumpHeld[entity]) bufferSteps[entity] = 1 + Math.round(platformers.bufferTime[entity] * hz);
  else if (bufferSteps[entity] > 0) bufferSteps[entity]--;
  wasJumpHeld[entity] = Number(isHeld);
  return graceSteps[entity] > 0 && bufferSteps[entity] > 0;
}

function jump({ bodies, world }: Surroundings, platformers: Platformers, entity: number): void {
  const time = platformers.jumpTime[entity];
  // The speed of half a step later is the step's average, so the arc is the same at any `hz`.
  bodies.vy[entity] = ((-2 * platformers.jumpHeight[entity]) / time) * (1 - world.dt / time / 2);
  platformers.graceSteps[entity] = platformers.bufferSteps[entity] = 0;
  platformers.isJumping[entity] = 1;
  const event = world.events.add(JumpEvent);
  event.entity = entity;
  event.x = bodies.x[entity];
  event.y = bodies.y[entity];
}

/** Letting go of `jump` makes gravity stronger for the rest of the rise. A spring's throw is not cut short. */
function fall({ bodies, world }: Surroundings, platformers: Platformers, entity: number): void {
  const { isJumping, jumpHeight, jumpTime } = platformers;
  const vy = bodies.vy[entity];
  let gravity = (2 * jumpHeight[entity]) / (jumpTime[entity] * jumpTime[entity]);
  if (vy >= 0) {
    gravity *= platformers.fallGravity[entity];
    isJumping[entity] = 0;
  } else if (isJumping[entity] && !platformers.wasJumpHeld[entity]) {
    gravity *= Math.max(jumpHeight[entity] / platformers.shortJumpHeight[entity], 1);
  }
  bodies.vy[entity] = Math.min(vy + gravity * world.dt, platformers.fallSpeed[entity]);
}
