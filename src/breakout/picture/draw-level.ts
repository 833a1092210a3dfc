import { EMPTY_CELL, WALL_CELL } from '../../level/rows.ts';
import { normalize, vectors } from '../../math/vector.ts';
import { mixColors } from '../../picture/color.ts';
import { type Drawing, forEachRun, Sketch } from '../../picture/drawing.ts';
import { PALETTE } from '../../picture/palette.ts';
import { refuseName } from '../../text/refuse.ts';
import type { Heat } from '../check/heat.ts';
import { shapeOf } from '../level/field.ts';
import type { Level } from '../level/level.ts';
import { DEFAULTS } from '../level/limits.ts';
import { marksOf, movingBricksOf } from '../level/objects.ts';
import { styleOf } from '../level/spawn.ts';
import type { Rulebook } from '../mods/rulebook.ts';
import { colorOf, PLAIN_STYLES, type TileStyle, WALL } from '../world/style.ts';
import { drawHeat } from './draw-heat.ts';
import { DEPTH, type Stamp, stampOf } from './draw-tile.ts';

interface Look {
  readonly color: number;
  readonly stamp: Stamp;
}

/** About how long a picture's longer side is, in pixels. */
const SIZE = 1024;
/** With more cells than this a tile is too small for its glaze to be seen, and is a flat colour. */
const MOST_GLAZED = 80 * 80;
const MOST_BALLS = 1000;
const RING_SIDES = 24;

/** Describes a level's picture once, for every format. A heat map is laid over dimmed tiles. */
export function drawLevel(level: Level, rulebook: Rulebook, heat?: Heat): Drawing {
  const { columns, rows, cellWidth, cellHeight } = shapeOf(level);
  const [width, height] = [columns * cellWidth, rows * cellHeight];
  const sketch = new Sketch();
  sketch.box({ depth: DEPTH.field, color: PALETTE.field }, 0, 0, width, height);
  drawMarks(sketch, level, rulebook);
  drawTiles(sketch, level, rulebook, columns * rows <= MOST_GLAZED, heat !== undefined);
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

function drawMarks(sketch: Sketch, level: Level, rulebook: Rulebook): void {
  for (const { shape, x, y, radius, color, alpha } of marksOf(level, rulebook)) {
    const paint = { depth: DEPTH.track + alpha / 2, color: mixColors(PALETTE.field, color, alpha) };
    if (shape === 'disc') sketch.dot(paint, x, y, radius);
    for (let side = 0; shape === 'ring' && side < RING_SIDES; side++) {
      const [from, to] = [side, side + 1].map((it) =>
        vectors.scale(vectors.fromAngle((2 * Math.PI * it) / RING_SIDES), radius * 0.94),
      );
      sketch.line(paint, x + from.x, y + from.y, to.x - from.x, to.y - from.y, radius * 0.06);
    }
  }
}

function drawTiles(sketch: Sketch, level: Level, rulebook: Rulebook, isGlazed: boolean, isDimmed: boolean): void {
  const { bricks } = rulebook;
  const [width, height] = level.cell;
  const styles = new Map<string, TileStyle>([
    ...PLAIN_STYLES.map((style) => [style.hits === WALL ? WALL_CELL : String(style.hits), style] as const),
    ...Object.entries(level.legend).map(([key, entry]) => [key, styleOf(entry, bricks.get(entry.kind))] as const),
  ]);
  const looks = new Map<string, Look>();
  const lookOf = (character: string): Look | undefined => {
    const style = styles.get(character);
    if (!style) return undefined;
    const kind = bricks.get(style.kind) ?? refuseName('kind of brick', style.kind, [...bricks.keys()]);
    // Hidden bricks are left out, so that the picture gives nothing away.
    if (kind.isHidden) return undefined;
    if (!looks.has(character)) {
      const isFaint = isDimmed || kind.isPassable?.(style, []);
      const color = mixColors(colorOf(style, style.hits, kind), PALETTE.field, isFaint ? 0.68 : 0);
      looks.set(character, { color, stamp: stampOf(style, kind, color, level.cell) });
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
  for (const brick of movingBricksOf(level, rulebook)) {
    const { x, y } = brick.placeAt(0);
    lookOf(brick.character)?.stamp(sketch, x - width / 2, y - height / 2);
  }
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
