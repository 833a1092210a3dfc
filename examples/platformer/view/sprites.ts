import type { Sheet, Sprite } from 'brickyard/web';

/** The cells of art/sheet.svg, in reading order. Those of slopes go by their characters in the rooms. */
// biome-ignore format: a line for each row of the sheet
const NAMES = [
  'bricks', 'oldBricks', '/', 'L', 'a', 'b', 'c', 'd',
  'plank', 'thorns', 'grass', 'flowers', 'toadstools', 'lift', 'shade', 'glow',
  'stand', 'blink', 'run1', 'run2', 'jump', 'fall', 'hurt', 'coin',
  'owl', 'wingsUp', 'wingsDown', 'pupils', 'perch', 'shutDoor', 'openDoor', 'star',
] as const;

export type Sprites = Record<(typeof NAMES)[number], Sprite>;

export function spritesOf(sheet: Sheet): Sprites {
  const cells = sheet.frames(0, 0, NAMES.length);
  return Object.fromEntries(NAMES.map((name, index) => [name, cells[index]])) as Sprites;
}
