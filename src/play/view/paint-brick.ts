import { WALL } from '../../breakout/world/style.ts';
import { mixColors, rgbOf } from '../../picture/color.ts';
import { colorOf } from '../../picture/palette.ts';
import type { TileCell, TileLook } from '../../render/tile-layer.ts';
import type { Art } from '../art.ts';

/** A cell in the game's own look. Hits left show as pips and cracks, and each kind has a sign: none needs colour. */
export function paintBrick(
  art: Art,
  { hits, style, isHidden }: TileCell,
  isHighContrast: boolean,
): TileLook | undefined {
  if (hits === 0 || isHidden) return undefined;
  const color = colorOf(style, hits);
  const tint = isHighContrast ? mixColors(color, 0xffffff, hits === WALL ? 0.45 : 0.25) : rgbOf(color);
  if (hits === WALL) return { body: art.wall, tint };
  if (style.kind === 'armoured') return { body: art.brick, tint, trim: art.armour };

  const damage = 1 - hits / style.hits;
  const sign =
    style.kind === 'explosive' || style.kind === 'healing' || style.kind === 'growing' ? style.kind : undefined;
  return {
    body: art.brick,
    tint,
    trim: isHighContrast ? art.outline : art.gloss,
    decal: damage > 0 ? art.cracks[Math.floor(damage * art.cracks.length)] : undefined,
    icon: sign ? art[sign] : style.drops ? art.gift : undefined,
    badge: art.counts[hits - 2],
  };
}
