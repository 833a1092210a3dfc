import type { Mark } from '../../breakout/mods/mod.ts';
import type { GridShape } from '../../ecs/grid.ts';
import type { Sprite } from '../../render/sheet.ts';
import type { SpriteBatch } from '../../render/sprite-batch.ts';
import type { TileLook } from '../../render/tile-layer.ts';
import type { Art } from '../art.ts';

export function drawMarks(batch: SpriteBatch, art: Art, marks: readonly Required<Mark>[]): void {
  for (const { shape, x, y, radius, color, alpha } of marks)
    batch.draw(art[shape], x, y, { scale: 2 * radius, tint: color, alpha });
}

/** Draws a brick that is off the grid, by its centre, just as a tile layer draws one that is on it. */
export function drawLooseBrick(
  batch: SpriteBatch,
  { cellWidth: width, cellHeight: height }: GridShape,
  { body, tint, trim, decal, icon, badge }: TileLook,
  x: number,
  y: number,
): void {
  const side = Math.min(width, height);
  const [across, down] = [(width - side / 2) / 2, (height - side / 2) / 2];
  // Its ends keep their shape, and its middle stretches.
  const drawSliced = (sprite: Sprite, tint?: TileLook['tint']): void => {
    if (width >= height) {
      batch.draw(sprite.part(0.49, 0, 0.02, 1), x, y, { width: (width - side) * 1.05, height, tint });
      for (const end of [0, 1])
        batch.draw(sprite.part(end / 2, 0, 0.5, 1), x + (2 * end - 1) * across, y, { width: side / 2, height, tint });
    } else {
      batch.draw(sprite.part(0, 0.49, 1, 0.02), x, y, { width, height: (height - side) * 1.05, tint });
      for (const end of [0, 1])
        batch.draw(sprite.part(0, end / 2, 1, 0.5), x, y + (2 * end - 1) * down, { width, height: side / 2, tint });
    }
  };
  if (body) drawSliced(body, tint);
  if (trim) drawSliced(trim);
  if (decal) batch.draw(decal, x, y, { width, height });
  const scale = icon && badge ? Math.min(width * 0.6, side) : side;
  const apart = icon && badge ? scale * 0.33 : 0;
  if (icon) batch.draw(icon, x - apart, y, { scale });
  if (badge) batch.draw(badge, x + apart, y, { scale });
}
