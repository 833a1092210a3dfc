import type { TileStyle } from '../ecs/style.ts';
import { channelsOf, mix, type Sketch } from './drawing.ts';
import { PALETTE } from './palette.ts';

/** What lies on top of what, from the back. */
export const DEPTH = { field: 1, body: 2, face: 3, gloss: 4, mark: 5, heat: 6, aim: 7, piece: 8, shine: 9 };

/** A stroke from one point to another, in shares of a cell's shorter side from its centre. */
type Stroke = readonly [x: number, y: number, toX: number, toY: number];

/** Each special kind has a shape of its own, so that none is told by colour alone. */
const MARKS: Readonly<Record<string, readonly Stroke[]>> = {
  armoured: [
    [-0.17, -0.15, 0.17, -0.15],
    [0.17, -0.15, 0.15, 0.06],
    [0.15, 0.06, 0, 0.19],
    [0, 0.19, -0.15, 0.06],
    [-0.15, 0.06, -0.17, -0.15],
  ],
  explosive: [
    [-0.22, 0, 0.22, 0],
    [-0.11, -0.19, 0.11, 0.19],
    [-0.11, 0.19, 0.11, -0.19],
  ],
  healing: [
    [-0.18, 0, 0.18, 0],
    [0, -0.18, 0, 0.18],
  ],
  growing: [
    [0, 0.2, 0, 0],
    [0, 0.04, -0.17, -0.14],
    [0, 0.04, 0.17, -0.14],
  ],
  hidden: [[-0.16, 0, 0.16, 0]],
};
const DROP_MARK: readonly Stroke[] = [
  [-0.16, -0.07, 0, 0.1],
  [0, 0.1, 0.16, -0.07],
];

const PIP_GAP = 0.2;

/** Draws a tile with its top left corner at a point. */
export type Stamp = (sketch: Sketch, x: number, y: number) => void;

/** How to draw every tile of one style: a glazed brick, or a duller stone for a wall. */
export function stampOf(
  { kind, drops, hits }: TileStyle,
  color: string,
  [width, height]: readonly [number, number],
): Stamp {
  const side = Math.min(width, height);
  const isStone = kind === 'wall';
  const gap = side * (isStone ? 0.025 : 0.05);
  const rounding = side * (isStone ? 0.1 : 0.2);
  const body = { depth: DEPTH.body, color: mix(color, PALETTE.night, 0.38) };
  const face = { depth: DEPTH.face, color };
  const gloss = { depth: DEPTH.gloss, color: mix(color, '#ffffff', 0.5) };
  const ink = { depth: DEPTH.mark, color: mix(color, isDark(color) ? PALETTE.cream : PALETTE.night, 0.8) };
  const mark = MARKS[kind] ?? (isStone ? [] : drops ? DROP_MARK : pipsOf(hits));

  return (sketch, x, y) => {
    sketch.box(body, x + gap, y + gap, width - 2 * gap, height - 2 * gap, rounding);
    sketch.box(face, x + gap, y + gap, width - 2 * gap, height - 2 * gap - side * 0.11, rounding);
    if (!isStone && kind !== 'hidden') {
      sketch.line(gloss, x + side * 0.24, y + side * 0.18, (width - side * 0.48) * 0.6, 0, side * 0.04);
    }
    for (const [fromX, fromY, toX, toY] of mark) {
      const [startX, startY] = [x + width / 2 + fromX * side, y + height / 2 + fromY * side];
      sketch.line(ink, startX, startY, (toX - fromX) * side, (toY - fromY) * side, side * 0.05);
    }
  };
}

/** A dot for each hit of a brick that takes several, three to a row. */
function pipsOf(hits: number): Stroke[] {
  const rows = Math.ceil(hits / 3);
  return Array.from({ length: hits > 1 ? hits : 0 }, (_, pip) => {
    const row = Math.floor(pip / 3);
    const x = ((pip % 3) - (Math.min(hits - row * 3, 3) - 1) / 2) * PIP_GAP;
    const y = (row - (rows - 1) / 2) * PIP_GAP * 0.8;
    return [x - 0.01, y, x + 0.01, y];
  });
}

function isDark(color: string): boolean {
  const [red, green, blue] = channelsOf(color);
  return 0.3 * red + 0.59 * green + 0.11 * blue < 128;
}
