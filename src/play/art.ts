import SHEET_URL from '../../assets/sprites.svg?no-inline';
import { sheetAsset } from '../app/asset-kinds.ts';
import { element } from '../app/dom.ts';
import { POWER_UP_NAMES, type PowerUpName } from '../breakout/level/names.ts';
import { PALETTE } from '../picture/palette.ts';
import type { Sheet, Sprite } from '../render/sheet.ts';

const GRID = { columns: 8, rows: 7 };
export const SHEET = sheetAsset(SHEET_URL, GRID);

/** The column and row of each sprite in the sheet. */
const PLACES = {
  brick: [0, 0],
  gloss: [1, 0],
  wall: [2, 0],
  armour: [3, 0],
  explosive: [0, 2],
  healing: [1, 2],
  growing: [2, 2],
  gift: [3, 2],
  dot: [4, 2],
  outline: [5, 2],
  tutorialBrick: [6, 2],
  rewind: [7, 2],
  pause: [7, 6],
  ball: [0, 5],
  glow: [1, 5],
  ring: [2, 5],
  square: [3, 5],
  shard: [4, 5],
  spark: [5, 5],
  disc: [6, 5],
  play: [7, 5],
  bat: [4, 6],
  bolt: [5, 6],
  fade: [6, 6],
} as const;
const POWER_UP_ROW = 3;

export type Art = Readonly<Record<keyof typeof PLACES | 'capsule' | 'hazard', Sprite>> & {
  readonly sheet: Sheet;
  /** From light to heavy damage. */
  readonly cracks: readonly Sprite[];
  /** For 2 to 9 hits left. */
  readonly counts: readonly Sprite[];
  /** In the order of `POWER_UP_NAMES`. */
  readonly powerUps: readonly Sprite[];
};

export function cutArt(sheet: Sheet): Art {
  const singles = Object.entries(PLACES).map(([name, [column, row]]) => [name, sheet.at(column, row)]);
  return {
    ...(Object.fromEntries(singles) as Record<keyof typeof PLACES, Sprite>),
    sheet,
    // Stretched far, a sprite is sampled so coarsely that its edges would take in its neighbours.
    square: sheet.at(...PLACES.square).part(0.4, 0.4, 0.2, 0.2),
    bolt: sheet.at(...PLACES.bolt).part(0.3, 0, 0.4, 1),
    fade: sheet.at(...PLACES.fade).part(0.4, 0, 0.2, 1),
    capsule: sheet.at(0, 6, 2),
    hazard: sheet.at(2, 6, 2),
    cracks: sheet.frames(4, 0, 3),
    counts: sheet.frames(0, 1, 8),
    powerUps: sheet.frames(0, POWER_UP_ROW, POWER_UP_NAMES.length),
  };
}

export const POWER_UP_COLORS: Readonly<Record<PowerUpName, string>> = {
  wide: PALETTE.sky,
  narrow: PALETTE.red,
  sticky: PALETTE.leaf,
  gun: PALETTE.ember,
  multiball: PALETTE.teal,
  piercing: PALETTE.violet,
  explosive: '#ffa04d',
  fast: PALETTE.red,
  slow: '#a5e4ff',
  life: PALETTE.rose,
  floor: '#7ee8b8',
  magnet: '#e79bff',
  points: PALETTE.gold,
  random: PALETTE.cream,
};

/** A sprite of the sheet as an element, in the colour of the text around it. */
export function icon(name: PowerUpName | 'rewind' | 'pause' | 'play'): HTMLElement {
  const index = POWER_UP_NAMES.indexOf(name as PowerUpName);
  const [column, row] =
    index < 0
      ? PLACES[name as keyof typeof PLACES]
      : [index % GRID.columns, POWER_UP_ROW + Math.floor(index / GRID.columns)];
  const made = element('span.icon', { 'aria-hidden': 'true' });
  const place = `${(column / (GRID.columns - 1)) * 100}% ${(row / (GRID.rows - 1)) * 100}%`;
  made.style.mask = `url("${SHEET_URL}") ${place} / ${GRID.columns * 100}% ${GRID.rows * 100}%`;
  return made;
}
