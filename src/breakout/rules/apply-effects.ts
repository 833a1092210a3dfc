import type { PowerUpName } from '../level/names.ts';
import { releaseBall } from './serve-balls.ts';
import type { BreakoutWorld } from './game-world.ts';

/** How far below the bat's centre the floor power-up turns a ball's centre back. */
const NET_DEPTH = 0.625;

/** Runs the power-ups' clocks down. They, and the level's, stand still while the player waits to serve. */
export function expireEffects(world: BreakoutWorld): void {
  const { effects, held } = world;
  if (world.isServing) {
    world.progress.waited++;
    return;
  }
  // Engines read a property many times faster by `for…in` than by a name from a list.
  let name: PowerUpName;
  for (name in effects) {
    if (effects[name] === 0 || --effects[name] > 0) continue;
    world.events.add('expire').name = name;
    if (name === 'sticky') for (const ball of held.entities) releaseBall(world, ball);
  }
}

/** Makes the bat, the balls and the floor what the level, the difficulty and the power-ups say that they are. */
export function applyEffects(world: BreakoutWorld): void {
  const { level, tuning, effects, bats, balls } = world;
  if (!level.bat || bats.count === 0) return;
  const bat = bats.entities[0];
  const scale = (effects.wide > 0 ? tuning.wideBat : 1) * (effects.narrow > 0 ? tuning.narrowBat : 1);
  bats.width[bat] = Math.min(level.bat.width * tuning.batWidth * scale, world.grid.width);
  bats.sticky[bat] = effects.sticky > 0 ? 1 : 0;
  if (level.rules.floor === undefined) {
    world.floor = effects.floor > 0 ? bats.y[bat] + NET_DEPTH : Number.POSITIVE_INFINITY;
  }
  const pierces = effects.piercing > 0 ? 1 : 0;
  const { entities } = balls;
  if (entities.length === 0 || balls.pierces[entities[0]] === pierces) return;
  for (let index = 0; index < entities.length; index++) balls.pierces[entities[index]] = pierces;
}
