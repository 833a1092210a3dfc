import { flattenPath } from '../../picture/svg-path.ts';
import type { Brick } from '../mods/mod.ts';
import type { TileStyle } from '../world/style.ts';
import { type Color, mixColors } from '../../picture/color.ts';
import type { Point, Sketch } from '../../picture/drawing.ts';
import { PALETTE } from '../../picture/palette.ts';

/** What lies on top of what, from the back. */
export const DEPTH = {
  field: 0,
  track: 1,
  body: 2,
  face: 3,
  gloss: 4,
  mark: 5,
  sign: 6,
  heat: 7,
  aim: 8,
  piece: 9,
  shine: 10,
};

/** Marks a brick that holds a power-up. */
const GIFT_ICON = 'M50 17L57 38L78 45L57 52L50 73L43 52L22 45L43 38z';
/** The middle of a brick's face, in a cell of 100 by 100. */
const MIDDLE = { x: 50, y: 45 };
const PIP_GAP = 0.24;

/** Draws with a tile's top left corner at a point. */
export type Stamp = (sketch: Sketch, x: number, y: number) => void;

type Size = readonly [width: number, height: number];

/** How to draw every tile of one style: a glazed brick, or a duller stone for a wall. */
export function stampOf(style: TileStyle, { breaks, isHidden, icon }: Brick, color: Color, cell: Size): Stamp {
  const [width, height] = cell;
  const side = Math.min(width, height);
  const isStone = breaks === 'never';
  const gap = side * (isStone ? 0.025 : 0.05);
  const rounding = side * (isStone ? 0.1 : 0.2);
  const body = { depth: DEPTH.body, color: mixColors(color, PALETTE.night, 0.38) };
  const face = { depth: DEPTH.face, color };
  const gloss = { depth: DEPTH.gloss, color: mixColors(color, 0xffffff, 0.5) };
  const armour = breaks === 'pierced' ? armourOf(color, cell) : undefined;
  const marks = marksOf(
    icon ?? (style.drops && !breaks ? GIFT_ICON : undefined),
    breaks ? (style.dots ?? 1) : style.hits,
    color,
    cell,
  );

  return (sketch, x, y) => {
    sketch.box(body, x + gap, y + gap, width - 2 * gap, height - 2 * gap, rounding);
    sketch.box(face, x + gap, y + gap, width - 2 * gap, height - 2 * gap - side * 0.11, rounding);
    if (!breaks && !isHidden) {
      sketch.line(gloss, x + side * 0.24, y + side * 0.18, (width - side * 0.48) * 0.6, 0, side * 0.04);
    }
    armour?.(sketch, x, y);
    marks(sketch, x, y);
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

/** A brick's icon, and a pip for each of several hits. Where it has both, they stand side by side. */
function marksOf(icon: Brick['icon'], hits: number, color: Color, [width, height]: Size): Stamp {
  const { fill = '', stroke = '' } = typeof icon === 'string' ? { fill: icon } : (icon ?? {});
  const hasBoth = icon !== undefined && hits > 1;
  const size = Math.min(hasBoth ? width / 2 : width, height);
  const aside = hasBoth ? size * 0.4 : 0;
  const [middleX, middleY] = [width / 2, height / 2 - Math.min(width, height) * 0.05];
  const [outlines, lines] = [fill, stroke].map((path) =>
    flattenPath(path).map((part) =>
      part.map(([x, y]): Point => [((x - MIDDLE.x) / 100) * size, ((y - MIDDLE.y) / 100) * size]),
    ),
  );
  const pips = pipsOf(hits);
  const ink = { depth: DEPTH.mark, color: mixColors(color, PALETTE.night, 0.8) };
  // The rim shows the pips of a dark brick.
  const rim = { depth: DEPTH.gloss, color: mixColors(color, 0xffffff, 0.4) };
  const cream = { depth: DEPTH.sign, color: PALETTE.cream };

  return (sketch, x, y) => {
    const [iconX, iconY] = [x + middleX - aside, y + middleY];
    for (const [paint, edge] of [
      [ink, 0.045],
      [cream, 0.01],
    ] as const) {
      for (const corners of outlines) sketch.polygon(paint, iconX, iconY, corners, size * edge);
      for (const points of lines) {
        points.slice(1).forEach(([toX, toY], index) => {
          const [fromX, fromY] = points[index];
          sketch.line(paint, iconX + fromX, iconY + fromY, toX - fromX, toY - fromY, size * (edge + 0.06));
        });
      }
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
