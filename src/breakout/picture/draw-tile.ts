import type { TileStyle } from '../world/style.ts';
import { type Color, mixColors } from '../../picture/color.ts';
import type { Point, Sketch } from '../../picture/drawing.ts';
import { PALETTE } from '../../picture/palette.ts';

/** What lies on top of what, from the back. */
export const DEPTH = { field: 1, body: 2, face: 3, gloss: 4, mark: 5, sign: 6, heat: 7, aim: 8, piece: 9, shine: 10 };

/** The outlines of the game's signs, with the coordinates that they have in their cells of `assets/sprites.svg`. */
const SIGNS: Readonly<Record<string, string | undefined>> = {
  explosive: '50,11 56,30 74,21 65,39 84,45 65,51 74,69 56,60 50,79 44,60 26,69 35,51 16,45 35,39 26,21 44,30',
  healing: '41,19 59,19 59,36 76,36 76,54 59,54 59,71 41,71 41,54 24,54 24,36 41,36',
  growing: '45,72 45,54 27,48 20,28 39,31 49,43 60,24 81,19 75,41 55,51 55,72',
  // The game draws nothing for this one, but a tileset must.
  hidden: '34,42 66,42 66,48 34,48',
};
const GIFT_SIGN = '50,17 57,38 78,45 57,52 50,73 43,52 22,45 43,38';
/** The middle of a brick's face, in a cell of 100 by 100. */
const MIDDLE = { x: 50, y: 45 };
const PIP_GAP = 0.24;

/** Draws with a tile's top left corner at a point. */
export type Stamp = (sketch: Sketch, x: number, y: number) => void;

type Size = readonly [width: number, height: number];

/** How to draw every tile of one style: a glazed brick, or a duller stone for a wall. */
export function stampOf(style: TileStyle, color: Color, cell: Size): Stamp {
  const { kind } = style;
  const [width, height] = cell;
  const side = Math.min(width, height);
  const isStone = kind === 'wall';
  const gap = side * (isStone ? 0.025 : 0.05);
  const rounding = side * (isStone ? 0.1 : 0.2);
  const body = { depth: DEPTH.body, color: mixColors(color, PALETTE.night, 0.38) };
  const face = { depth: DEPTH.face, color };
  const gloss = { depth: DEPTH.gloss, color: mixColors(color, 0xffffff, 0.5) };
  const marks = isStone ? undefined : kind === 'armoured' ? armourOf(color, cell) : marksOf(style, color, cell);

  return (sketch, x, y) => {
    sketch.box(body, x + gap, y + gap, width - 2 * gap, height - 2 * gap, rounding);
    sketch.box(face, x + gap, y + gap, width - 2 * gap, height - 2 * gap - side * 0.11, rounding);
    if (!isStone && kind !== 'armoured' && kind !== 'hidden') {
      sketch.line(gloss, x + side * 0.24, y + side * 0.18, (width - side * 0.48) * 0.6, 0, side * 0.04);
    }
    marks?.(sketch, x, y);
  };
}

/** A dark frame, with a rivet in each corner. */
function armourOf(color: Color, [width, height]: Size): Stamp {
  const side = Math.min(width, height);
  const dark = { depth: DEPTH.gloss, color: mixColors(color, PALETTE.night, 0.62) };
  const plate = { depth: DEPTH.mark, color };
  const rivet = { ...dark, depth: DEPTH.sign };
  return (sketch, x, y) => {
    sketch.box(dark, x + side * 0.05, y + side * 0.05, width - side * 0.1, height - side * 0.21, side * 0.2);
    sketch.box(plate, x + side * 0.14, y + side * 0.14, width - side * 0.28, height - side * 0.39, side * 0.08);
    for (const across of [side * 0.27, width - side * 0.27]) {
      for (const down of [side * 0.27, height - side * 0.38]) sketch.dot(rivet, x + across, y + down, side * 0.06);
    }
  };
}

/** A brick's sign, and a pip for each of several hits. Where it has both, they stand side by side. */
function marksOf({ kind, drops, hits }: TileStyle, color: Color, [width, height]: Size): Stamp {
  const outline = SIGNS[kind] ?? (drops ? GIFT_SIGN : undefined);
  const hasBoth = outline !== undefined && hits > 1;
  const size = Math.min(hasBoth ? width / 2 : width, height);
  const aside = hasBoth ? size * 0.4 : 0;
  const [middleX, middleY] = [width / 2, height / 2 - Math.min(width, height) * 0.05];
  const corners = outline?.split(' ').map((corner): Point => {
    const [x, y] = corner.split(',').map(Number);
    return [((x - MIDDLE.x) / 100) * size, ((y - MIDDLE.y) / 100) * size];
  });
  const pips = pipsOf(hits);
  const ink = { depth: DEPTH.mark, color: mixColors(color, PALETTE.night, 0.8) };
  // The rim shows the pips of a dark brick.
  const rim = { depth: DEPTH.gloss, color: mixColors(color, 0xffffff, 0.4) };
  const cream = { depth: DEPTH.sign, color: PALETTE.cream };

  return (sketch, x, y) => {
    if (corners) {
      sketch.polygon(ink, x + middleX - aside, y + middleY, corners, size * 0.045);
      sketch.polygon(cream, x + middleX - aside, y + middleY, corners, size * 0.01);
    }
    for (const [across, down] of pips) {
      const [pipX, pipY] = [x + middleX + aside + across * size, y + middleY + down * size];
      sketch.dot(rim, pipX, pipY, size * 0.1);
      sketch.dot(ink, pipX, pipY, size * 0.08);
    }
  };
}

/** Three to a row, but four as a square. A brick of one hit has none. */
function pipsOf(hits: number): Point[] {
  const columns = hits === 4 ? 2 : 3;
  const rows = Math.ceil(hits / columns);
  return Array.from({ length: hits > 1 ? hits : 0 }, (_, pip) => {
    const row = Math.floor(pip / columns);
    const inRow = Math.min(hits - row * columns, columns);
    return [((pip % columns) - (inRow - 1) / 2) * PIP_GAP, (row - (rows - 1) / 2) * PIP_GAP];
  });
}
