import { Bat, type BreakoutWorld, type Pen, vectors } from '../../breakout/mods/api.ts';
import { PALETTE } from '../../picture/palette.ts';
import { FIREBALL_RADIUS } from './fire.ts';
import { BOSS, BOSS_RADIUS, BOSS_Y, bossX, Fireball, spitGap, WARNING_SECONDS } from './state.ts';

const COLORS = [PALETTE.violet, PALETTE.rose, PALETTE.ember];
const SPIKES = 10;

export function drawWarden(world: BreakoutWorld, pen: Pen): void {
  if (world.resource(BOSS).health === 0) return;
  drawEye(world, pen);
  drawFire(world, pen);
}

/** It watches the ball, and stares at the bat with a red eye before it spits. */
function drawEye(world: BreakoutWorld, pen: Pen): void {
  const { phase, guard, sinceSpit, swing } = world.resource(BOSS);
  const [x, y, size, color] = [bossX(world), BOSS_Y, 2 * BOSS_RADIUS, COLORS[phase]];
  const isWarning = sinceSpit > spitGap(phase) - WARNING_SECONDS;
  pen.draw('glow', x, y, { width: size * 2.2, color: isWarning ? PALETTE.red : color, alpha: 0.6 });
  for (let spike = 0; spike < SPIKES; spike++) {
    const rotation = swing + (spike / SPIKES) * 2 * Math.PI;
    const out = vectors.scale(vectors.fromAngle(rotation), BOSS_RADIUS * 0.9);
    pen.draw('spark', x + out.x, y + out.y, { width: 1.7, rotation, color });
  }
  pen.draw('disc', x, y, { width: size, color });
  pen.draw('disc', x, y, { width: size * 0.84, height: size * (guard > 0 ? 0.24 : 0.66), color: PALETTE.night });
  pen.draw('disc', x, y, { width: size * 0.78, height: size * (guard > 0 ? 0.16 : 0.58), color: PALETTE.cream });
  if (guard > 0) return;

  const watched = isWarning || world.balls.count === 0 ? world.bats : world.balls;
  const [one] = watched.entities;
  const gaze = vectors.scale(vectors.normalize({ x: watched.x[one] - x, y: watched.y[one] - y }), 0.42);
  pen.draw('disc', x + gaze.x, y + gaze.y, { width: 1.55, color: isWarning ? PALETTE.red : PALETTE.teal });
  pen.draw('disc', x + gaze.x, y + gaze.y, { width: isWarning ? 0.3 : 0.8, height: 1, color: PALETTE.night });
}

function drawFire(world: BreakoutWorld, pen: Pen): void {
  const { bats } = world;
  const [bat] = bats.entities;
  const { vx, vy, entities } = world.store(Fireball);
  const { x, y } = pen.placesOf(Fireball);
  for (const fireball of entities) {
    pen.draw('glow', x[fireball], y[fireball], { width: 3, color: PALETTE.red });
    // Spikes, so that colour is not all that tells it from a ball.
    for (const rotation of [0, Math.PI / 4]) {
      pen.draw('spark', x[fireball], y[fireball], { width: 4 * FIREBALL_RADIUS, rotation, color: PALETTE.ember });
    }
    const landing = x[fireball] + (vx[fireball] * (bats.y[bat] - y[fireball])) / vy[fireball];
    pen.draw('spark', landing, bats.y[bat] + 0.8, { width: 1, rotation: Math.PI / 4, color: PALETTE.red });
  }
  if (world.resource(BOSS).burn === 0) return;
  for (const share of [-0.4, -0.13, 0.13, 0.4]) {
    const along = pen.placesOf(Bat).x[bat] + share * bats.width[bat];
    pen.draw('glow', along, bats.y[bat] - 0.4, { width: 1.6, height: 2.6, color: PALETTE.red });
    pen.draw('spark', along, bats.y[bat] - 0.4, { width: 0.8, height: 1.6, color: PALETTE.gold });
  }
}
