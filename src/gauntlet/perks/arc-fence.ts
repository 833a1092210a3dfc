import { Bat, type BreakoutWorld, defineResource } from '../../breakout/mods/api.ts';
import type { Perk } from '../perk.ts';

const color = '#a5e4ff';
const RECHARGE_SECONDS = 6;

const STATE = defineResource('brickyard.arc-fence', { readyAt: 0 });

export const arcFence: Perk = {
  name: 'arc-fence',
  label: 'Arc fence',
  description: 'A spark between your two bats throws back a ball, then recharges',
  color,
  icon: { stroke: 'M12 26v48M88 26v48M14 52l16-14 14 24 14-24 14 24 14-12' },
  fuses: ['dynamo', 'mirror'],
  systems: [{ run: throwBack, before: 'callListeners' }],
  shows: { meter: chargeOf },
  draw(world, pen) {
    const { bats } = world;
    if (bats.count < 2 || chargeOf(world) < 1) return;
    const [from, to] = bats.entities.map((bat) => pen.placesOf(Bat).x[bat]);
    for (let dot = 0; dot < Math.abs(to - from) * 2; dot++) {
      pen.draw('spark', from + (Math.sign(to - from) * dot) / 2, bats.y[bats.entities[0]] + (dot % 2) * 0.25, {
        width: 0.5,
        color,
      });
    }
  },
};

function chargeOf(world: BreakoutWorld): number {
  return Math.min(1 - (world.resource(STATE).readyAt - world.steps) / world.stepsIn(RECHARGE_SECONDS), 1);
}

function throwBack(world: BreakoutWorld): void {
  const { bats, balls } = world;
  const [own, twin] = bats.entities;
  for (const ball of balls.entities) {
    const [x, y] = [balls.x[ball], balls.y[ball]];
    const isBetween = (x - bats.x[own]) * (x - bats.x[twin]) < 0;
    if (balls.vy[ball] <= 0 || y < bats.y[own] || !isBetween || chargeOf(world) < 1) continue;
    balls.vy[ball] *= -1;
    world.resource(STATE).readyAt = world.steps + world.stepsIn(RECHARGE_SECONDS);
    world.events.add('lightning', { x, y, hits: 10 });
  }
}
