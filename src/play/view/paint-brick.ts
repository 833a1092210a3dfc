import { colorOf, WALL } from '../../breakout/world/style.ts';
import type { TileCell } from '../../breakout/world/world.ts';
import { mixColors, rgbOf } from '../../picture/color.ts';
import type { TileLook } from '../../render/tile-layer.ts';
import type { Art } from '../art.ts';

/** A cell in the game's own look. Hits left show as pips and cracks, and each kind has an icon: none needs colour. */
export function paintBrick(
  art: Art,
  { hits, style, isHidden }: Omit<TileCell, 'column' | 'row'>,
  isHighContrast: boolean,
): TileLook | undefined {
  if (hits === 0 || isHidden) return undefined;
  const kind = art.rulebook.bricks.get(style.kind);
  const icon = kind && art.iconOf(kind);
  const color = colorOf(style, hits, kind);
  const tint = isHighContrast ? mixColors(color, 0xffffff, hits === WALL ? 0.45 : 0.25) : rgbOf(color);
  if (hits === WALL) return { body: art.wall, tint, icon, badge: art.counts[(style.dots ?? 0) - 2] };
  if (kind?.breaks) return { body: art.brick, tint, trim: art.armour, icon };

  const damage = 1 - hits / style.hits;
  return {
    body: art.brick,
    tint,
    trim: isHighContrast ? art.outline : art.gloss,
    decal: damage > 0 ? art.cracks[Math.floor(damage * art.cracks.length)] : undefined,
    icon: icon ?? (style.drops ? art.gift : undefined),
    badge: art.counts[hits - 2],
  };
}
