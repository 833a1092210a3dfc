import type { Pen } from '../../breakout/mods/mod.ts';
import type { Part } from '../../breakout/mods/rulebook.ts';
import { checkShape } from '../../breakout/mods/define-mod.ts';
import { colorOfPart } from '../icons.ts';
import type { DrawContext } from './look.ts';

/** What a brick, a power-up or a mod draws with. */
export function penFor({ art, front, motionOf }: DrawContext, part: Part): Pen {
  return {
    placesOf: motionOf,
    draw(shape, x, y, { width = 1, height = width, rotation, color = colorOfPart(part), alpha } = {}) {
      checkShape(shape);
      const sprite = shape === 'icon' ? art.iconOf(part) : art[shape];
      if (sprite) front.draw(sprite, x, y, { width, height, rotation, tint: color, alpha, glows: shape === 'glow' });
    },
  };
}
