import { forEachTile } from '../breakout/level/field.ts';
import { colorOf, PLAIN_STYLES, WALL } from '../breakout/world/style.ts';
import { WALL_CELL } from '../level/rows.ts';
import type { Vector } from '../math/vector.ts';
import { type Paint, Sketch } from '../picture/drawing.ts';
import { PALETTE } from '../picture/palette.ts';
import { toSvg } from '../picture/to-svg.ts';
import { isFinitePoint } from './explain.ts';
import type { SceneState } from './recorder.ts';

/** The most that a picture takes, in pixels. */
const WIDTH = 560;
const HEIGHT = 320;

const BACK = { depth: 0, color: PALETTE.night };
const FIELD = { depth: 1, color: PALETTE.field };
const BROKEN = { depth: 1.5, color: PALETTE.ember, opacity: 0.25 };
const TILE_DEPTH = 2;
const PIP = { depth: 3, color: PALETTE.night };
const BAT = { depth: 3, color: PALETTE.steel };
const BALL = { depth: 4, color: PALETTE.cream, opacity: 0.85 };
const PATH = { depth: 5, color: PALETTE.sky };
const LAST_STEP = { depth: 6, color: PALETTE.red };
const CONTACT = { depth: 7, color: PALETTE.rose };

/** The field with the balls' paths: a dot at the end of each step, a larger one at each contact, the last step in red. */
export function drawSvg(title: string, { shape, tiles, breaks, bat, floor, balls, step }: SceneState): string {
  const { cellWidth, cellHeight } = shape;
  const [width, height] = [shape.columns * cellWidth, shape.rows * cellHeight];
  const side = Math.min(cellWidth, cellHeight);
  // A margin of one cell shows a ball that has just escaped.
  const scale = Math.min(WIDTH / (width + 2 * side), HEIGHT / (height + 2 * side));
  const place = ({ x, y }: Vector): [number, number] => [(x + side) * scale, (y + side) * scale];
  const size = { width: (width + 2 * side) * scale, height: (height + 2 * side) * scale };

  const sketch = new Sketch();
  sketch.box(BACK, 0, 0, size.width, size.height);
  sketch.box(FIELD, ...place({ x: 0, y: 0 }), width * scale, height * scale);
  function fillCell(paint: Paint, column: number, row: number): void {
    const [left, top] = place({ x: column * cellWidth, y: row * cellHeight });
    const gap = Math.min(0.5, (side * scale) / 10);
    sketch.box(paint, left + gap, top + gap, cellWidth * scale - 2 * gap, cellHeight * scale - 2 * gap, 1.5);
  }

  for (const { column, row } of breaks) fillCell(BROKEN, column, row);
  forEachTile({ tiles }, (column, row, cell) => {
    const hits = cell === WALL_CELL ? WALL : Number(cell);
    fillCell({ depth: TILE_DEPTH, color: colorOf(PLAIN_STYLES[hits], hits) }, column, row);
    for (let pip = 0; pip < hits % WALL; pip++) {
      const [across, down] = [(1 + (pip % 3)) / 4, (1 + Math.floor(pip / 3)) / 4];
      sketch.dot(
        PIP,
        ...place({ x: (column + across) * cellWidth, y: (row + down) * cellHeight }),
        (side * scale) / 14,
      );
    }
  });
  if (Number.isFinite(floor)) sketch.line(BAT, ...place({ x: 0, y: floor }), width * scale, 0, 0.5);
  if (bat) {
    const corner = { x: bat.x - bat.width / 2, y: bat.y - bat.height / 2 };
    sketch.box(BAT, ...place(corner), bat.width * scale, bat.height * scale);
  }

  for (const ball of balls) {
    const path = ball.path.filter(isFinitePoint);
    path.forEach((point, index) => {
      const [[x, y], [fromX, fromY]] = [place(point), place(path[Math.max(index - 1, 0)])];
      const isLastStep = point.step === step;
      sketch.line(isLastStep ? LAST_STEP : PATH, fromX, fromY, x - fromX, y - fromY, isLastStep ? 1.25 : 0.5);
      sketch.dot(point.isContact ? CONTACT : PATH, x, y, point.isContact ? 3.5 : 1.75);
      if (index === path.length - 1 && ball.radius > 0) sketch.dot(BALL, x, y, ball.radius * scale);
    });
  }
  return toSvg({ title, ...size, scale: 1, layers: sketch.layers() });
}
