import { POWER_UP_NAMES, type PowerUpName } from '../level/names.ts';
import { clamp } from '../../math/scalar.ts';
import { DROP_SIZE, Drop } from '../components.ts';
import { grantPowerUp, POWER_UPS, pickPowerUp } from '../power-ups.ts';
import type { BreakoutWorld } from './game-world.ts';

/** With this many falling, bricks drop only what the level put in them, so that a chain does not flood the field. */
const CROWD = 4;

/** Lets a power-up fall from each broken brick that holds one, and by chance from the others. */
export function dropPowerUps(world: BreakoutWorld): void {
  const { events } = world;
  for (let index = 0; index < events.count; index++) {
    const event = events.at(index);
    if (event.type !== 'break') continue;
    const held = world.styles[event.style].drops as PowerUpName | undefined;
    const isLucky = world.store(Drop).count < CROWD && world.random.chance(world.level.rules.dropChance);
    if (held || isLucky) dropPowerUp(world, held ?? pickPowerUp(world), event.x, event.y);
  }
}

export function dropPowerUp(world: BreakoutWorld, name: PowerUpName, x: number, y: number): void {
  world.spawn(Drop, { x, y, name: POWER_UP_NAMES.indexOf(name) });
  Object.assign(world.events.add('drop'), { name, x, y });
}

/** Lets the power-ups fall, and grants those that meet the bat. */
export function catchPowerUps(world: BreakoutWorld): void {
  const { bats, tuning, dt } = world;
  const drops = world.store(Drop);
  const { entities } = drops;
  if (bats.count === 0) return;
  const bat = bats.entities[0];
  for (let index = 0; index < entities.length; index++) {
    const drop = entities[index];
    const name = POWER_UP_NAMES[drops.name[drop]];
    if (world.effects.magnet > 0 && !POWER_UPS[name].isBad) {
      drops.x[drop] += clamp(bats.x[bat] - drops.x[drop], -tuning.magnetSpeed * dt, tuning.magnetSpeed * dt);
    }
    drops.y[drop] += tuning.fallSpeed * dt;

    const isLevel = Math.abs(drops.y[drop] - bats.y[bat]) < (bats.height[bat] + DROP_SIZE.height) / 2;
    if (isLevel && Math.abs(drops.x[drop] - bats.x[bat]) < (bats.width[bat] + DROP_SIZE.width) / 2) {
      const caught = { x: drops.x[drop], y: drops.y[drop], points: tuning.catchPoints };
      world.despawn(drop);
      world.progress.score += caught.points;
      const granted = grantPowerUp(world, name);
      Object.assign(world.events.add('collect'), caught, { name: granted });
    } else if (drops.y[drop] - DROP_SIZE.height > world.grid.height) world.despawn(drop);
  }
}
