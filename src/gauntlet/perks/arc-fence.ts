import { Bat, type BreakoutWorld, defineResource } from '../../breakout/mods/api.ts';
import type { Perk } from '../perk.ts';

const color = '#a5e4ff';
const RECHARGE_SECONDS = 4;
const MEETING_GAP = 2;

const STATE = defineResource('brickyard.arc-fence', { readyAt: 0 });

export const arcFence: Perk = {
  name: 'arc-fence',
  label: 'Arc fence',
  description: 'A spark between your bats saves a ball, or looses lightning when they meet',
  color,
  icon: { stroke: 'M12 26v48M88 26v48M14 52l16-14 14 24 14-24 14 24 14-12' },
  fuses: ['dynamo', 'mirror'],
  systems: [{ run: discharge, before: 'callListeners' }],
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

function discharge(world: BreakoutWorld): void {
  const { bats, balls } = world;
  if (chargeOf(world) < 1 || world.held.count === balls.count) return;
  const [own, twin] = bats.entities;
  const y = bats.y[own];
  const missed = balls.entities.find(
    (ball) =>
      balls.vy[ball] > 0 && balls.y[ball] > y && (balls.x[ball] - bats.x[own]) * (balls.x[ball] - bats.x[twin]) < 0,
  );
  if (missed) balls.vy[missed] *= -1;
  else if (Math.abs(bats.x[own] - bats.x[twin]) > MEETING_GAP) return;
  world.resource(STATE).readyAt = world.steps + world.stepsIn(RECHARGE_SECONDS);
  world.events.add('lightning', { x: missed ? balls.x[missed] : bats.x[own], y, hits: 16 });
}
