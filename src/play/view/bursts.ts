import type { GameEvent } from '../../ecs/events.ts';
import type { PowerUpName } from '../../breakout/level/names.ts';
import { colorOf, PALETTE } from '../../picture/palette.ts';
import { POWER_UP_COLORS } from '../art.ts';
import type { Scene } from './look.ts';

type Burster = (scene: Scene, event: GameEvent) => void;

function shatter({ shell: { art }, world, particles }: Scene, { x, y, style, hits }: GameEvent): void {
  const { cellWidth: width, cellHeight: height } = world.grid;
  const side = Math.min(width, height);
  const tint = colorOf(world.styles[style], hits + 1);
  const rubble = { sprite: art.shard, x, y, width, height, tint, gravity: 26, spin: 6 };
  particles.emit({ sprite: art.glow, x, y, size: Math.max(width, height) * 1.7, life: 0.22, tint, glows: true });
  particles.emit({ ...rubble, count: hits > 0 ? 6 : 16, speed: 8, size: side * 0.18, life: 0.9 });
  if (hits === 0) particles.emit({ ...rubble, count: 6, speed: 5, size: side * 0.45, endSize: side * 0.25, life: 0.8 });
}

function explode({ shell, world, particles }: Scene, { x, y }: GameEvent): void {
  const { art, app } = shell;
  const reach = Math.max(world.grid.cellWidth, world.grid.cellHeight) * 3;
  const fire = { x, y, tint: PALETTE.ember, glows: true };
  particles.emit({ ...fire, sprite: art.glow, size: reach, endSize: reach * 1.6, life: 0.4, alpha: 0.8 });
  particles.emit({ ...fire, sprite: art.ring, size: 1, endSize: reach, life: 0.35, tint: PALETTE.gold });
  particles.emit({ ...fire, sprite: art.spark, count: 14, speed: 14, size: 0.6, endSize: 0.1, life: 0.5, spin: 4 });
  app.camera.shake(4);
}

function sparkle({ shell: { art }, particles }: Scene, { x, y }: GameEvent, tint: string, count: number): void {
  particles.emit({
    sprite: art.spark,
    x,
    y,
    count,
    speed: 5,
    size: 0.5,
    endSize: 0.1,
    life: 0.45,
    spin: 3,
    tint,
    glows: true,
  });
}

function ripple({ shell: { art }, particles }: Scene, { x, y }: GameEvent, tint: string, endSize: number): void {
  particles.emit({ sprite: art.ring, x, y, size: 0.5, endSize, life: 0.3, tint, alpha: 0.55, glows: true });
}

function celebrate({ shell: { art }, world: { grid }, particles }: Scene): void {
  const area = { x: grid.width / 2, y: grid.height * 0.3, width: grid.width * 0.8, height: grid.height * 0.4 };
  for (const tint of [PALETTE.gold, PALETTE.ember, PALETTE.teal, PALETTE.rose, PALETTE.sky]) {
    particles.emit({
      ...area,
      sprite: art.shard,
      count: 40,
      speed: 6,
      gravity: 7,
      spin: 5,
      size: 0.35,
      life: 2.4,
      tint,
    });
  }
}

/** What flies, flashes and shakes at each kind of event. */
export const BURSTS: Readonly<Record<string, Burster>> = {
  hit: shatter,
  blast: explode,
  won: celebrate,
  bounce(scene, event) {
    if (scene.world.styles[event.style].kind === 'armoured') sparkle(scene, event, PALETTE.gold, 4);
    else ripple(scene, event, PALETTE.steel, 1.5);
  },
  break(scene, event) {
    // Armour that crumbles at the end of a level was never hit.
    if (scene.world.styles[event.style].kind === 'armoured') shatter(scene, event);
  },
  bat: (scene, event) => ripple(scene, event, PALETTE.cream, 2.2),
  heal: (scene, event) => sparkle(scene, event, PALETTE.rose, 6),
  grow: (scene, event) => sparkle(scene, event, PALETTE.leaf, 5),
  collect(scene, event) {
    const tint = POWER_UP_COLORS[event.name as PowerUpName];
    ripple(scene, event, tint, 5);
    sparkle(scene, event, tint, 12);
  },
  'ball-lost'({ shell: { art }, world, particles }, { x }) {
    particles.emit({
      sprite: art.glow,
      x,
      y: world.grid.height,
      size: 3,
      endSize: 7,
      life: 0.5,
      tint: PALETTE.red,
      glows: true,
    });
  },
  'life-lost': ({ shell }) => shell.app.camera.shake(7),
};
