import type { Grid } from '../../breakout/world/grid.ts';
import type { Rectangle } from '../../math/vector.ts';
import { PALETTE } from '../../picture/palette.ts';
import type { SpriteBatch } from '../../render/sprite-batch.ts';
import type { Art } from '../art.ts';

/** The frame is as thick as this share of the field's longer side, so that it looks the same in any level. */
const FRAME_SHARE = 0.011;
const DOTS_ACROSS = 15;

/** A field with its frame. */
export function yardAround({ width, height }: Grid): Rectangle {
  const frame = Math.max(width, height) * FRAME_SHARE;
  return { x: -frame, y: -frame, width: width + 2 * frame, height: height + frame };
}

/** The ground that a level stands on, lit from above in a colour, and the three solid edges. */
export function drawYard(batch: SpriteBatch, art: Art, grid: Grid, light: string, isHighContrast: boolean): void {
  const { width, height } = grid;
  const yard = yardAround(grid);
  const frame = -yard.x;
  const edge = { tint: isHighContrast ? 0xffffff : PALETTE.wall };
  batch.draw(art.square, width / 2, height / 2, { ...edge, width: yard.width, height });
  batch.draw(art.square, width / 2, -frame / 2, { ...edge, width, height: frame });
  for (const x of [0, width]) batch.draw(art.disc, x, 0, { ...edge, scale: 2 * frame });
  batch.draw(art.square, width / 2, height / 2, { width, height, tint: isHighContrast ? 0 : PALETTE.field });
  if (isHighContrast) return;

  batch.draw(art.fade, width / 2, height * 0.4, { width, height: height * 0.8, tint: light, alpha: 0.13 });
  const gap = Math.max(width, height) / DOTS_ACROSS;
  const dot = { scale: gap / 2, alpha: 0.1 };
  for (let y = gap / 2; y < height; y += gap) {
    for (let x = (width / 2 + gap / 2) % gap || gap; x < width; x += gap) batch.draw(art.dot, x, y, dot);
  }
  // The open bottom falls away into the dark.
  const depth = height * 0.1;
  const dark = { width: yard.width, height: depth, tint: PALETTE.night, flipY: true };
  batch.draw(art.fade, width / 2, height - depth / 2, dark);
}
