import SHEET_URL from '../../assets/sprites.svg?no-inline';
import { sheetAsset } from '../app/asset-kinds.ts';
import type { Part, Rulebook } from '../breakout/mods/rulebook.ts';
import { createPen } from '../render/shapes.ts';
import { Sheet, type Sprite } from '../render/sheet.ts';
import { drawIcon } from './icons.ts';
import { pageMods } from './page-mods.ts';

const GRID = { columns: 8, rows: 5 };
export const SHEET = sheetAsset(SHEET_URL, GRID);

/** The column and row of each sprite in the sheet. */
const PLACES = {
  brick: [0, 0],
  gloss: [1, 0],
  wall: [2, 0],
  armour: [3, 0],
  gift: [3, 2],
  dot: [4, 2],
  outline: [5, 2],
  tutorialBrick: [6, 2],
  ball: [0, 3],
  glow: [1, 3],
  ring: [2, 3],
  square: [3, 3],
  shard: [4, 3],
  spark: [5, 3],
  disc: [6, 3],
  bat: [4, 4],
  bolt: [5, 4],
  fade: [6, 4],
} as const;

export type Art = Readonly<Record<keyof typeof PLACES | 'capsule' | 'hazard', Sprite>> & {
  readonly sheet: Sheet;
  /** The bricks, power-ups and mods whose icons it has. */
  readonly rulebook: Rulebook;
  /** From light to heavy damage. */
  readonly cracks: readonly Sprite[];
  /** For 2 to 9 hits left. */
  readonly counts: readonly Sprite[];
  /** Every power-up has one, and any other part may. */
  iconOf(part: Part): Sprite | undefined;
};

/** The last art that was cut for a game with mods that are not the page's. */
let latest: Art | undefined;

/** The page's art, or other art that has the icons of a game's further mods as well. */
export function artFor(page: Art, rulebook: Rulebook): Art {
  const covers = (art: Art | undefined): boolean =>
    rulebook.mods.every((mod) => art?.rulebook.mods.some(({ name }) => name === mod.name));
  if (covers(page)) return page;
  if (!latest || !covers(latest)) latest = cutArt(page.sheet, rulebook);
  return latest;
}

/** The game's sprites, on a sheet that has as many more rows as the icons of the bricks and power-ups need. */
export function cutArt({ image }: Sheet, rulebook = pageMods.rulebook): Art {
  // Bricks first, since a tile layer reaches only the first cells of a sheet.
  const parts = rulebook.parts
    .filter(({ icon, role }) => icon || role === 'power-up')
    .sort((one, other) => Number(other.role === 'brick') - Number(one.role === 'brick'));
  const { columns } = GRID;
  const rows = GRID.rows + Math.ceil(parts.length / columns);
  const side = image.width / columns;
  const pen = createPen(image.width, rows * side);
  pen.drawImage(image, 0, 0);
  pen.clearRect(0, GRID.rows * side, image.width, rows * side);
  parts.forEach(({ icon, role }, index) => {
    pen.setTransform(
      side / 100,
      0,
      0,
      side / 100,
      (index % columns) * side,
      (GRID.rows + Math.floor(index / columns)) * side,
    );
    drawIcon(pen, icon, role === 'brick');
  });

  const sheet = new Sheet(pen.canvas, { columns, rows });
  const keyOf = ({ role, name }: Part): string => `${role} ${name}`;
  const icons = new Map(sheet.frames(0, GRID.rows, parts.length).map((sprite, index) => [keyOf(parts[index]), sprite]));
  const singles = Object.entries(PLACES).map(([name, [column, row]]) => [name, sheet.at(column, row)]);
  return {
    ...(Object.fromEntries(singles) as Record<keyof typeof PLACES, Sprite>),
    sheet,
    rulebook,
    // Stretched far, a sprite is sampled so coarsely that its edges would take in its neighbours.
    square: sheet.at(...PLACES.square).part(0.4, 0.4, 0.2, 0.2),
    bolt: sheet.at(...PLACES.bolt).part(0.3, 0, 0.4, 1),
    fade: sheet.at(...PLACES.fade).part(0.4, 0, 0.2, 1),
    capsule: sheet.at(0, 4, 2),
    hazard: sheet.at(2, 4, 2),
    cracks: sheet.frames(4, 0, 3),
    counts: sheet.frames(0, 1, 8),
    iconOf: (part) => icons.get(keyOf(part)),
  };
}
