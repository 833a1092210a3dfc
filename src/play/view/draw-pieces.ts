import { DROP_SIZE, Drop, Fuse, Shot, Sprout } from '../../breakout/components.ts';
import { POWER_UPS } from '../../breakout/power-ups.ts';
import { BARRELS } from '../../breakout/power-ups/gun.ts';
import { DEFAULTS } from '../../breakout/level/limits.ts';
import { POWER_UP_NAMES, type PowerUpName } from '../../breakout/level/names.ts';
import type { Vector } from '../../math/vector.ts';
import { PALETTE } from '../../picture/palette.ts';
import type { SpriteBatch } from '../../render/sprite-batch.ts';
import { WIDEST_ANGLE } from '../../breakout/world/bounce-off-bat.ts';
import { type Art, POWER_UP_COLORS } from '../art.ts';
import { drawBatBody } from './draw-bat-body.ts';
import type { Scene } from './look.ts';

/** Past this many, balls are plain discs with no glow or trail. */
const MOST_FANCY_BALLS = 40;
/** In a huge level a ball is drawn larger than it is, so that it is at least this many pixels in radius. */
const LEAST_BALL_PIXELS = 1.5;
const AIM_DOTS = 6;

/** How the bat looks, as against what it is: it grows smoothly, and gives under a ball. */
export interface BatPose {
  width: number;
  dip: number;
}

function colorOfBalls({ world: { effects } }: Scene): string {
  const power = (['piercing', 'explosive', 'fast', 'slow'] as const).find((name) => effects[name] > 0);
  return power ? POWER_UP_COLORS[power] : PALETTE.gold;
}

/** Leaves a dot, which shrinks and fades, where each flying ball is. */
export function layTrails(scene: Scene): void {
  const { shell, world, particles } = scene;
  const { entities, x, y, radius } = world.balls;
  if (entities.length > MOST_FANCY_BALLS || shell.settings.isMotionReduced) return;
  const dot = {
    sprite: shell.art.glow,
    endSize: 0.3,
    life: 0.25,
    tint: colorOfBalls(scene),
    alpha: 0.45,
    glows: true,
  };
  for (const ball of entities) {
    if (!world.held.has(ball)) particles.emit({ ...dot, x: x[ball], y: y[ball], size: radius[ball] * 3.6 });
  }
}

export function drawBalls(scene: Scene): void {
  const { shell, world, front, motion } = scene;
  const { art } = shell;
  const { entities, radius } = world.balls;
  const circles = { entities, radius, x: motion.balls.x, y: motion.balls.y };
  const scale = Math.max(LEAST_BALL_PIXELS / (radius[entities[0]] * shell.app.camera.zoom), 1) || 1;
  if (entities.length <= MOST_FANCY_BALLS && !shell.settings.isHighContrast) {
    front.drawCircles(art.glow, circles, { scale: scale * 3.2, tint: colorOfBalls(scene), alpha: 0.5, glows: true });
  }
  front.drawCircles(art.ball, circles, { scale });

  for (const ball of world.held.entities) {
    const angle = world.held.offset[ball] * WIDEST_ANGLE;
    for (let dot = 1; dot <= AIM_DOTS; dot++) {
      const [x, y] = [circles.x[ball] + Math.sin(angle) * dot * 0.75, circles.y[ball] - Math.cos(angle) * dot * 0.75];
      front.draw(art.disc, x, y, { scale: 0.16, tint: PALETTE.cream, alpha: 0.65 * (1 - dot / (AIM_DOTS + 1)) });
    }
  }
}

export function drawBat({ shell, world, front, motion }: Scene, { width, dip }: BatPose): void {
  const { art } = shell;
  const { bats, effects } = world;
  for (const bat of bats.entities) {
    const x = motion.bats.x[bat];
    const y = bats.y[bat] + dip;
    const height = bats.height[bat];
    const power = (['gun', 'magnet', 'narrow', 'wide'] as const).find((name) => effects[name] > 0);
    const accent = power ? POWER_UP_COLORS[power] : PALETTE.ember;
    if (!shell.settings.isHighContrast) {
      front.draw(art.glow, x, y, { width: width * 1.9, height: 2.6, tint: accent, alpha: 0.2, glows: true });
    }
    for (const barrel of effects.gun > 0 ? BARRELS : []) {
      front.draw(art.bolt, x + barrel * width, y - height * 0.6, { width: 0.4, height: 0.8, tint: PALETTE.steel });
    }
    drawBatBody(
      front,
      art,
      { x, y, width, height },
      accent,
      effects.sticky > 0 ? POWER_UP_COLORS.sticky : PALETTE.cream,
    );
  }
}

/** Good ones are bright and round, and bad ones dark and jagged. */
function drawPowerUp(batch: SpriteBatch, art: Art, name: PowerUpName, { x, y }: Vector, rotation = 0): void {
  const { isBad } = POWER_UPS[name];
  const color = POWER_UP_COLORS[name];
  batch.draw(art.glow, x, y, { width: 3.6, height: 2.8, tint: color, alpha: 0.3, glows: true });
  batch.draw(isBad ? art.hazard : art.capsule, x, y, {
    width: DROP_SIZE.width * 1.12,
    height: DROP_SIZE.height,
    rotation,
    tint: isBad ? 0xffffff : color,
  });
  const sign = art.powerUps[POWER_UP_NAMES.indexOf(name)];
  batch.draw(sign, x, y - (isBad ? 0 : 0.04), { scale: 0.85, rotation, tint: isBad ? 0xffffff : PALETTE.night });
}

/** All else that is in the field for a while: power-ups, shots, fuses, sprouts and the floor. */
export function drawPassing({ shell, world, front, motion }: Scene): void {
  const { art } = shell;
  const { cellWidth, cellHeight, width } = world.grid;
  const drops = world.store(Drop);
  for (const drop of drops.entities) {
    const at = { x: motion.drops.x[drop], y: motion.drops.y[drop] };
    if (at.y > world.grid.height) continue;
    drawPowerUp(
      front,
      art,
      POWER_UP_NAMES[drops.name[drop]],
      at,
      shell.settings.isMotionReduced ? 0 : Math.sin(at.y * 0.9) * 0.14,
    );
  }
  for (const shot of world.store(Shot).entities) {
    const [x, y] = [motion.shots.x[shot], motion.shots.y[shot]];
    front.draw(art.glow, x, y, { width: 1, height: 2.2, tint: PALETTE.ember, glows: true });
    front.draw(art.bolt, x, y, { width: 0.24, tint: PALETTE.cream });
  }
  for (const [coming, tint] of [
    [Fuse, PALETTE.gold],
    [Sprout, PALETTE.leaf],
  ] as const) {
    const { entities, column, row } = world.store(coming);
    for (const entity of entities) {
      const [x, y] = [(column[entity] + 0.5) * cellWidth, (row[entity] + 0.5) * cellHeight];
      front.draw(art.glow, x, y, { width: cellWidth * 1.3, height: cellHeight * 1.3, tint, alpha: 0.6, glows: true });
    }
  }

  if (world.floor === Number.POSITIVE_INFINITY) return;
  const left = world.effects.floor / world.hz;
  const paint = {
    width,
    tint: left > 0 ? POWER_UP_COLORS.floor : PALETTE.wall,
    alpha: left > 0 ? Math.min(0.25 + left / 3, 1) : 1,
  };
  const y = world.floor + (world.level.balls[0]?.radius ?? DEFAULTS.radius);
  front.draw(art.square, width / 2, y + 0.06, { ...paint, height: 0.12 });
  front.draw(art.fade, width / 2, y + 0.3, { ...paint, height: 0.6, alpha: paint.alpha / 2 });
}
