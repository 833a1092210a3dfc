import type { Level } from '../breakout/level/level.ts';
import { parseLevel } from '../breakout/level/parse.ts';
import { createPen } from '../render/shapes.ts';
import { Sheet, type SheetOptions, type Sprite } from '../render/sheet.ts';
import { type Asset, extensionOf } from './assets.ts';

/** A picture of sprites in columns and rows: PNG, SVG or whatever else the browser shows. */
export function sheetAsset(url: string, options?: SheetOptions): Asset<Sheet> {
  return { url, decode: async (file) => new Sheet(await rasterize(file, url), options) };
}

/** A picture that is one sprite. */
export function imageAsset(url: string, { pixelArt }: Pick<SheetOptions, 'pixelArt'> = {}): Asset<Sprite> {
  return { url, decode: async (file) => new Sheet(await rasterize(file, url), { pixelArt }).at(0, 0) };
}

/** A level file. Its faults are reported with their lines. */
export function levelAsset(url: string): Asset<Level> {
  return { url, decode: async (file) => parseLevel(await file.arrayBuffer()) };
}

/** By way of an image element, which alone reads SVG, onto a canvas, which outlives a lost WebGL context. */
async function rasterize(file: Blob, url: string): Promise<HTMLCanvasElement> {
  const image = new Image();
  image.src = URL.createObjectURL(extensionOf(url) === 'svg' ? new Blob([file], { type: 'image/svg+xml' }) : file);
  try {
    await image.decode();
  } catch {
    throw new Error('it is not a picture that this browser can show');
  } finally {
    URL.revokeObjectURL(image.src);
  }
  const pen = createPen(image.naturalWidth, image.naturalHeight);
  pen.drawImage(image, 0, 0);
  return pen.canvas;
}
