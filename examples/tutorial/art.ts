import { PixelBuffer } from 'brickyard';
import { sheetFromPixels } from 'brickyard/web';

const pixels = new PixelBuffer(32, 16);
pixels.rectangle({ x: 0, y: 0, width: 16, height: 16 }, '#999');
pixels.rectangle({ x: 1, y: 1, width: 14, height: 14 }, '#fff');
pixels.rectangle({ x: 3, y: 3, width: 10, height: 10 }, '#000', { alpha: 0 });
pixels.circle({ x: 24, y: 8 }, 5, '#fff');

export const sheet = sheetFromPixels(pixels, { columns: 2 });
export const [square, disc] = sheet.frames(0, 0, 2);
export const colorOf = (hits: number): string => ['#ff2020', '#20e020', '#ffff20'][hits - 1] ?? '#c0c0c0';
