import type { Heat } from '../check/heat.ts';
import { PLAIN_STYLES, type TileStyle, WALL } from '../world/style.ts';
import { EMPTY_CELL, shapeOf, WALL_CELL } from '../level/field.ts';
import type { Level } from '../level/level.ts';
import { DEFAULTS } from '../level/limits.ts';
import { normalize } from '../../math/vector.ts';
import { mixColors } from '../../picture/color.ts';
import { drawHeat } from './draw-heat.ts';
import { DEPTH, type Stamp, stampOf } from './draw-tile.ts';
import { type Drawing, forEachRun, Sketch } from '../../picture/drawing.ts';
import { colorOf, PALETTE } from '../../picture/palette.ts';

interface Look {
  readonly color: number;
  readonly stamp: Stamp;
}

/** About how long a picture's longer side is, in pixels. */
const SIZE = 1024;
/** With more cells than this a tile is too small for its glaze to be seen, and is a flat colour. */
const MOST_GLAZED = 80 * 80;
const MOST_BALLS = 1000;

/** Describes a level's picture once, for every format. A heat map is laid over dimmed tiles. */
export function drawLevel(level: Level, heat?: Heat): Drawing {
  const { columns, rows, cellWidth, cellHeight } = shapeOf(level);
  const [width, height] = [columns * cellWidth, rows * cellHeight];
  const sketch = new Sketch();
  sketch.box({ depth: DEPTH.field, color: PALETTE.field }, 0, 0, width, height);
  drawTiles(sketch, level, columns * rows <= MOST_GLAZED, heat !== undefined);
  if (heat) drawHeat(sketch, heat, width, height);
  if (level.rules.floor !== undefined) {
    const y = level.rules.floor + DEFAULTS.radius;
    sketch.line({ depth: DEPTH.aim, color: PALETTE.teal, opacity: 0.6 }, 0, y, width, 0, 0.06);
  }
  drawBatAndBalls(sketch, level);

  // Whole pixels to a row keep every row of bricks alike.
  const fitted = SIZE / Math.max(width, height);
  const scale = Math.round(fitted * cellHeight) / cellHeight || fitted;
  return { title: level.name || 'A Brickyard level', width, height, scale, layers: sketch.layers() };
}

function drawTiles(sketch: Sketch, level: Level, isGlazed: boolean, isDimmed: boolean): void {
  const [width, height] = level.cell;
  const styles = new Map<string, TileStyle>([
    ...PLAIN_STYLES.map((style) => [style.hits === WALL ? WALL_CELL : String(style.hits), style] as const),
    ...Object.entries(level.legend),
  ]);
  const looks = new Map<string, Look>();
  const lookOf = (character: string): Look | undefined => {
    const style = styles.get(character);
    // Hidden bricks are left out, so that the picture gives nothing away.
    if (!style || style.kind === 'hidden') return undefined;
    if (!looks.has(character)) {
      const color = mixColors(colorOf(style, style.hits), PALETTE.field, isDimmed ? 0.68 : 0);
      looks.set(character, { color, stamp: stampOf(style, color, level.cell) });
    }
    return looks.get(character);
  };

  level.tiles.forEach((cells, row) => {
    forEachRun(Array.from(cells), EMPTY_CELL, (character, from, length) => {
      const look = lookOf(character);
      if (!look) return;
      const [x, y] = [from * width, row * height];
      if (isGlazed) for (let index = 0; index < length; index++) look.stamp(sketch, x + index * width, y);
      else sketch.box({ depth: DEPTH.face, color: look.color }, x, y, length * width, height);
    });
  });
}

function drawBatAndBalls(sketch: Sketch, { bat, balls }: Level): void {
  const cream = { depth: DEPTH.piece, color: PALETTE.cream };
  if (bat) {
    const { batHeight, radius } = DEFAULTS;
    const [left, top] = [bat.x - bat.width / 2, bat.y - batHeight / 2];
    sketch.box(cream, left, top, bat.width, batHeight, batHeight / 2);
    sketch.line({ depth: DEPTH.shine, color: PALETTE.ember }, bat.x - bat.width / 6, bat.y, bat.width / 3, 0, 0.09);
    if (balls.length === 0) sketch.dot(cream, bat.x + bat.width / 8, top - radius - 0.05, radius);
  }
  const every = Math.ceil(balls.length / MOST_BALLS);
  for (const { x, y, radius, direction } of balls.filter((_, index) => index % every === 0)) {
    const heading = normalize(...direction);
    const aim = { depth: DEPTH.aim, color: PALETTE.cream, opacity: 0.45 };
    for (const ahead of [2.2, 3.6, 5]) {
      sketch.dot(aim, x + heading.x * radius * ahead, y + heading.y * radius * ahead, radius / 4);
    }
    sketch.dot(cream, x, y, radius);
  }
}
