import { element } from '../../app/dom.ts';
import { rgbOf } from '../../picture/color.ts';
import type { Art } from '../../play/art.ts';
import type { Sprite } from '../../render/sheet.ts';
import type { Brick } from '../model/bricks.ts';
import { lookOf } from '../view/look.ts';

const SIDE = 64;

/** A small picture of a brick, from the game's own sprites. */
export function swatchOf(art: Art, brick: Brick): HTMLElement {
  const canvas = element('canvas.swatch', { width: SIDE, height: SIDE, 'aria-hidden': 'true' });
  const pen = canvas.getContext('2d');
  const { body, tint = 0xffffff, trim, icon, badge } = lookOf(art, brick);
  if (!pen) return canvas;

  const { image, columns } = art.sheet;
  const side = image.width / columns;
  const stamp = (sprite: Sprite | undefined, how: GlobalCompositeOperation = 'source-over'): void => {
    pen.globalCompositeOperation = how;
    if (sprite) pen.drawImage(image, sprite.column * side, sprite.row * side, side, side, 0, 0, SIDE, SIDE);
  };
  pen.fillStyle = `#${rgbOf(tint).toString(16).padStart(6, '0')}`;
  pen.fillRect(0, 0, SIDE, SIDE);
  stamp(body, 'multiply');
  stamp(body, 'destination-in');
  stamp(trim);
  stamp(icon ?? badge);
  return canvas;
}
