import { WALL } from '../../breakout/world/style.ts';
import { mixColors } from '../../picture/color.ts';
import { PALETTE } from '../../picture/palette.ts';
import type { Art } from '../../play/art.ts';
import { paintBrick } from '../../play/view/paint-brick.ts';
import type { TileLook } from '../../render/tile-layer.ts';
import type { Brick } from '../model/bricks.ts';

/** A brick as the game draws it. A hidden one, which the game would not draw, is a ghost in an outline. */
export function lookOf(art: Art, brick: Brick, isHighContrast = false): TileLook {
  const hits = brick.kind === 'wall' ? WALL : brick.hits;
  const cell = { column: 0, row: 0, hits, style: { ...brick, hits }, isHidden: false };
  const look = paintBrick(art, cell, isHighContrast) ?? {};
  if (brick.kind !== 'hidden') return look;
  return { ...look, tint: mixColors(look.tint ?? PALETTE.cream, PALETTE.field, 0.62), trim: art.outline };
}
