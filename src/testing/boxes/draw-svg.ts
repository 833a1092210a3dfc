import { lerp } from '../../math/scalar.ts';
import type { Vector } from '../../math/vector.ts';
import { type Paint, type Point, Sketch } from '../../picture/drawing.ts';
import { PALETTE } from '../../picture/palette.ts';
import { toSvg } from '../../picture/to-svg.ts';
import { windowOn } from '../ascii-canvas.ts';
import { isFinitePoint } from '../explain.ts';
import { STEPS_DRAWN } from './explain.ts';
import { type Box, sidesOf } from './geometry.ts';
import type { BoxSceneState } from './scene.ts';

/** The most that a picture takes, in pixels and in cells. */
const WIDTH = 560;
const HEIGHT = 320;
const MOST_CELLS = 32;
const ARROW = 22;

const BACK = { depth: 0, color: PALETTE.night };
const FIELD = { depth: 1, color: PALETTE.field };
const TILE = { depth: 2, color: PALETTE.wall };
const ONE_WAY = { depth: 2, color: PALETTE.steel };
const PLATFORM = { depth: 3, color: PALETTE.violet, opacity: 0.85 };
const BODY = { depth: 4, color: PALETTE.cream, opacity: 0.62 };
const CRUSHED = { depth: 4, color: PALETTE.red, opacity: 0.75 };
const PATH = { depth: 5, color: PALETTE.sky };
const STOPPED = { depth: 6, color: PALETTE.gold };
const NORMAL = { depth: 7, color: PALETTE.teal };

/**
 * The field with the bodies' paths, their stopped sides, and the normal of each contact event. A `step` with a
 * fraction shows the bodies on their way.
 */
export function drawBoxes(title: string, { grid, frames, step, focus }: BoxSceneState): string {
  const { cellWidth, cellHeight } = grid;
  const { tiles, bodies, events } = frames[Math.ceil(step)];
  const now = bodies.map((to, index) => {
    const from = frames[Math.floor(step)].bodies[index];
    return { ...to, x: lerp(from.x, to.x, step % 1), y: lerp(from.y, to.y, step % 1) };
  });
  const centre = isFinitePoint(now[focus]) ? now[focus] : frames[0].bodies[focus];
  const span = (at: number, all: number): number[] => (all > MOST_CELLS ? windowOn(at, all, MOST_CELLS) : [0, all]);
  const [left, columns] = span(centre.x / cellWidth, grid.columns);
  const [top, rows] = span(centre.y / cellHeight, grid.rows);
  // A margin of half a cell shows a body that has just escaped.
  const scale = Math.min(WIDTH / ((columns + 1) * cellWidth), HEIGHT / ((rows + 1) * cellHeight));
  const [across, down] = [cellWidth * scale, cellHeight * scale];
  const place = ({ x, y }: Vector): Point => [x * scale - (left - 0.5) * across, y * scale - (top - 0.5) * down];
  const size = { width: (columns + 1) * across, height: (rows + 1) * down };

  const sketch = new Sketch();
  sketch.box(BACK, 0, 0, size.width, size.height);
  for (let row = Math.max(top, 0); row < Math.min(top + rows, grid.rows); row++) {
    const cells = Array.from(tiles[row]);
    for (let column = Math.max(left, 0); column < Math.min(left + columns, grid.columns); column++) {
      const { shape, heights = [1, 1] } = grid.tiles.find(({ character }) => character === cells[column]) ?? {};
      const [x, y] = place({ x: column * cellWidth + 0.5 / scale, y: row * cellHeight + 0.5 / scale });
      const [width, height] = [across - 1, down - 1];
      sketch.box(FIELD, x, y, width, height);
      if (shape === 'one-way') sketch.box(ONE_WAY, x, y, width, 3);
      if (shape !== 'solid' && shape !== 'slope') continue;
      const corners = [0, 1, 1, 0].map((end, at): Point => [end * width, height * (at < 2 ? 1 - heights[end] : 1)]);
      sketch.polygon(TILE, x, y, corners, 0.01);
    }
  }

  function line(paint: Paint, from: Vector, to: Vector, radius: number): void {
    if (!isFinitePoint(from) || !isFinitePoint(to)) return;
    sketch.line(paint, ...place(from), (to.x - from.x) * scale, (to.y - from.y) * scale, radius);
  }
  const edgeOf = (box: Box, x: number, y: number): Vector => ({
    x: box.x + (x * box.width) / 2,
    y: box.y + (y * box.height) / 2,
  });

  const past = frames.slice(Math.max(Math.floor(step) - STEPS_DRAWN, 0), Math.floor(step) + 1);
  now.forEach((body, index) => {
    const path = body.isSolid ? [] : [...past.map((frame) => frame.bodies[index]), body];
    for (let at = 1; at < path.length; at++) {
      line(PATH, path[at - 1], path[at], 0.75);
      line(PATH, path[at - 1], path[at - 1], 2);
    }
    for (const event of past.flatMap((frame) => frame.events)) {
      if (event.type !== 'contact' || event.entity !== body.entity) continue;
      // On a slope it is a corner that touches.
      const from = edgeOf({ ...body, x: event.x, y: event.y }, -Math.sign(event.normalX), -Math.sign(event.normalY));
      const [x, y] = [(event.normalX * ARROW) / scale, (event.normalY * ARROW) / scale];
      const tip = { x: from.x + x, y: from.y + y };
      const barbs = [-1, 1].map((turn) => ({
        x: tip.x - 0.3 * x + 0.2 * turn * y,
        y: tip.y - 0.3 * y - 0.2 * turn * x,
      }));
      for (const end of [from, ...barbs]) line(NORMAL, tip, end, 1.25);
    }
    if (!isFinitePoint(body)) return;
    const isCrushed = events.some(({ type, entity }) => type === 'crush' && entity === body.entity);
    const paint = body.isSolid ? PLATFORM : isCrushed ? CRUSHED : BODY;
    sketch.box(paint, ...place(edgeOf(body, -1, -1)), body.width * scale, body.height * scale);
    for (const { x, y } of sidesOf(body.touching & frames[Math.floor(step)].bodies[index].touching)) {
      line(STOPPED, edgeOf(body, x - y, y - x), edgeOf(body, x + y, y + x), 2);
    }
  });
  return toSvg({ title, ...size, scale: 1, layers: sketch.layers() });
}
