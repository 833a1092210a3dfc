import type { BatState } from '../../breakout/game.ts';
import type { Color } from '../../picture/color.ts';
import type { SpriteBatch } from '../../render/sprite-batch.ts';
import type { Art } from '../art.ts';

/** A pill in one colour, with a sleeve of another over all but its ends. */
export function drawBatBody(
  batch: SpriteBatch,
  { bat }: Art,
  { x, y, width, height }: BatState,
  tint: Color,
  sleeve: Color,
): void {
  const end = Math.min(height, width) / 2;
  const middle = bat.part(0.48, 0, 0.04, 1);
  batch.draw(bat.part(0, 0, 0.5, 1), x - (width - end) / 2, y, { width: end, height, tint });
  batch.draw(bat.part(0.5, 0, 0.5, 1), x + (width - end) / 2, y, { width: end, height, tint });
  // A hair longer than the gap, so that no seam shows.
  batch.draw(middle, x, y, { width: width - 2 * end + 0.02, height, tint });
  batch.draw(middle, x, y, { width: Math.max(width - 4 * end, width / 3), height, tint: sleeve });
}
