import type { Camera, MapCell, TileWorld } from 'brickyard';
import type { SpriteBatch, TileLook } from 'brickyard/web';
import type { Sprites } from './sprites.ts';

const FOOT = { x: 0.5, y: 1 };
/** From the back. `drift` is the share of the camera's movement that a skyline goes along with. */
const SKYLINES = [
  { width: 34, height: 11, drift: 0.8, tint: '#4b4585' },
  { width: 27, height: 8, drift: 0.6, tint: '#332f66' },
];

/** The same few cells in every run, with no pattern that the eye finds. */
const scatter = (column: number, row: number): number => (column * column * 7 + row * 13 + column * row * 3) % 11;

export function paintTile(sprites: Sprites, { column, row, tile }: MapCell): TileLook | undefined {
  if (tile.type === 'spikes') return { body: sprites.thorns };
  if (tile.shape === 'one-way') return { body: sprites.plank };
  if (tile.shape === 'slope') return { body: sprites[tile.character as keyof Sprites] };
  if (tile.shape === 'solid') return { body: scatter(column, row) < 3 ? sprites.oldBricks : sprites.bricks };
  return undefined;
}

/** Lays grass along every floor, whatever its slope, with a plant here and there. */
export function drawGrass(batch: SpriteBatch, sprites: Sprites, { grid }: TileWorld): void {
  // Less its edges, which would blend with the next cells of the sheet.
  const grass = sprites.grass.part(1 / 16, 0, 7 / 8, 1);
  for (let row = 0; row < grid.rows; row++) {
    for (let x = 0; x < grid.columns; x++) {
      const { shape, heights = [1, 1] } = grid.tileAt(x, row);
      const above = grid.tileAt(x, row - 1);
      const isOpen = ['none', 'one-way'].includes(above.shape) && above.type !== 'spikes';
      if (!(shape === 'slope' || (shape === 'solid' && isOpen))) continue;
      const [left, right] = heights.map((height) => row + 1 - height);
      const plant = [sprites.flowers, sprites.toadstools, sprites.flowers][scatter(x + 5, row)];
      if (plant && shape === 'solid') batch.draw(plant, x + 0.5, row + 0.05, { pivot: FOOT });
      batch.warp(grass, [
        { x, y: left - 0.5 },
        { x: x + 1, y: right - 0.5 },
        { x: x + 1, y: right + 0.5 },
        { x, y: left + 0.5 },
      ]);
    }
  }
}

/** Fades the wall's foot into darkness, which fills a tall screen below the room. */
export function drawShade(batch: SpriteBatch, { shade }: Sprites, { grid }: TileWorld): void {
  const size = { width: grid.width + 2, pivot: { x: 0.5, y: 0 } };
  batch.draw(shade.part(0.25, 0.1, 0.5, 0.7), grid.width / 2, grid.height - 1, { ...size, height: 1 });
  batch.draw(shade.part(0.25, 0.8, 0.5, 0.1), grid.width / 2, grid.height - 0.05, { ...size, height: 40 });
}

export function drawSkylines(batch: SpriteBatch, camera: Camera, { grid }: TileWorld): void {
  for (const { width, height, drift, tint } of SKYLINES) {
    for (let x = camera.x * drift - 2 * width; x < grid.width + width; x += width - 0.1) {
      batch.draw(batch.sheet.at(0, 0), x, grid.height, { width, height, tint, pivot: FOOT });
    }
  }
}
