import { tween } from '../../app/tween.ts';
import { POWER_UPS } from '../../breakout/power-ups.ts';
import type { GameEvent } from '../../ecs/events.ts';
import { isBreakable } from '../../breakout/world/style.ts';
import type { PowerUpName } from '../../breakout/level/names.ts';
import { clamp } from '../../math/scalar.ts';
import { colorOf, PALETTE } from '../../picture/palette.ts';
import { POWER_UP_COLORS } from '../art.ts';
import { BURSTS } from './bursts.ts';
import { drawBalls, drawBat, drawPassing, layTrails } from './draw-pieces.ts';
import { drawYard, yardAround } from './draw-yard.ts';
import type { Look, Scene } from './look.ts';
import { paintBrick } from './paint-brick.ts';

interface Callout {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly tint: string;
  age: number;
}

const CALLOUT_SECONDS = 0.9;
const MOST_CALLOUTS = 6;

/** The game's own look: glazed bricks in a yard at night. */
export function glazedLook(scene: Scene): Look {
  const { shell, world } = scene;
  const { art, app } = shell;
  const light = lightOf(scene);
  const batWidth = (): number => world.bats.width[world.bats.entities[0]] ?? 0;
  const pose = { width: batWidth(), dip: 0 };
  let callouts: Callout[] = [];

  function call(text: string, { x, y }: GameEvent, size: number, tint: string): void {
    const margin = Math.min(text.length * size * 0.3, world.grid.width / 2);
    const callout = { text, x: clamp(x, margin, world.grid.width - margin), y: Math.max(y, 2), size, tint, age: 0 };
    const isApart = (other: Callout): boolean =>
      Math.abs(other.x - callout.x) > 2 || Math.abs(other.y - callout.y) > 1.4;
    callouts = [...callouts.filter(isApart).slice(1 - MOST_CALLOUTS), callout];
  }

  return {
    area: yardAround(world.grid),
    paintTile: (cell) => paintBrick(art, cell, shell.settings.isHighContrast),

    beforeStep: () => layTrails(scene),

    react(event) {
      const { type, points } = event;
      const name = event.name as PowerUpName;
      if (type === 'collect') call(POWER_UPS[name].label, { ...event, y: event.y - 1 }, 1.15, POWER_UP_COLORS[name]);
      if (shell.settings.isMotionReduced) return;
      if (type === 'break' && points > world.tuning.breakPoints) call(`+${points}`, event, 0.8, PALETTE.cream);
      if (type === 'bat') {
        pose.dip = 0.3;
        tween(app, pose, { dip: 0 }, { seconds: 0.45, easing: 'spring' });
      }
      BURSTS[type]?.(scene, event);
    },

    draw({ seconds }) {
      pose.width += (batWidth() - pose.width) * (shell.settings.isMotionReduced ? 1 : Math.min(seconds * 18, 1));
      drawYard(scene.back, art, world.grid, light, shell.settings.isHighContrast);
      drawPassing(scene);
      drawBat(scene, pose);
      drawBalls(scene);

      callouts = callouts.filter((callout) => callout.age < CALLOUT_SECONDS);
      for (const callout of callouts) {
        const { text, x, y, size, tint } = callout;
        const spent = callout.age / CALLOUT_SECONDS;
        const rise = shell.settings.isMotionReduced ? 0 : spent * (2 - spent);
        scene.text.draw(text, x, y - rise, { size, tint, alpha: Math.min((1 - spent) * 2.5, 1) });
        callout.age += seconds;
      }
    },
  };
}

/** A level is lit in the colour of its middle brick. */
function lightOf({ world: { tiles, styles } }: Scene): string {
  const bricks = tiles.entities.filter((tile) => isBreakable(styles[tiles.style[tile]]));
  const tile = bricks.at(bricks.length >> 1);
  return tile === undefined ? PALETTE.sky : colorOf(styles[tiles.style[tile]], tiles.hits[tile]);
}
