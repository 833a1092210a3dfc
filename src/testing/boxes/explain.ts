import { EMPTY_CELL } from '../../level/rows.ts';
import { printable } from '../../text/words.ts';
import { AsciiCanvas, CELL_WIDTH } from '../ascii-canvas.ts';
import { isFinitePoint } from '../explain.ts';
import { pair } from '../words.ts';
import type { Box } from './geometry.ts';
import { describeBody } from './rules.ts';
import type { BoxSceneState } from './scene.ts';

const KEY = 'S start   * path   x the last step   @ the body   o another   = a platform';
const STEPS_LISTED = 3;
/** Of a long run, the latest steps are drawn. */
export const STEPS_DRAWN = 200;
/** A box is filled with this many lines, which is more than a drawing has rows. */
const FILL = 32;

/** A failure's whole message: what is wrong, the field with the path that led there, and the last steps. */
export function explainBoxes(summary: string, { grid, frames, step, focus }: BoxSceneState): string {
  const { tiles, bodies } = frames[step];
  const first = Math.max(step - STEPS_DRAWN, 0);
  const path = frames.slice(first, step + 1).map((frame) => frame.bodies[focus]);
  const canvas = new AsciiCanvas(grid, path.findLast(isFinitePoint) ?? { x: 0, y: 0 }, (column, row) => {
    const cell = grid.contains(column, row) ? printable(Array.from(tiles[row])[column]) : ' ';
    return cell === EMPTY_CELL ? ` ${cell} ` : cell.repeat(CELL_WIDTH);
  });

  function fill({ x, y, width, height }: Box, mark: string): void {
    // A little is left off, so that a box that only touches a tile is not drawn in it.
    const [across, down] = [0.499 * width, 0.499 * height];
    for (let line = 0; line <= FILL; line++) {
      const level = y - down + (2 * down * line) / FILL;
      canvas.plotLine({ x: x - across, y: level }, { x: x + across, y: level }, mark);
    }
  }
  for (const body of bodies) if (body !== bodies[focus]) fill(body, body.isSolid ? '=' : 'o');
  for (let index = 1; index < path.length; index++) {
    canvas.plotLine(path[index - 1], path[index], index === path.length - 1 ? 'x' : '*');
  }
  // A wall shows on both sides of a path that goes through it.
  for (let row = canvas.top; row < canvas.top + canvas.rows; row++) {
    for (let column = canvas.left; column < canvas.left + canvas.columns; column++) {
      if (!grid.contains(column, row) || Array.from(tiles[row])[column] !== '#') continue;
      const y = (row + 0.5) * grid.cellHeight;
      for (const share of [0.1, 0.9]) canvas.plot({ x: (column + share) * grid.cellWidth, y }, '#');
    }
  }
  if (first === 0) canvas.plot(path[0], 'S');
  fill(bodies[focus], '@');

  const steps = path.map((body, index) => `  step ${first + index}: ${describeBody(body)}`).slice(-STEPS_LISTED);
  const cell =
    grid.cellWidth === 1 && grid.cellHeight === 1 ? '' : `, and a cell ${pair(grid.cellWidth, grid.cellHeight)}`;
  const size = `Body ${focus} has the size ${pair(path[0].width, path[0].height)}${cell}. Its last steps:`;
  return [summary, '', ...canvas.lines(), `     ${KEY}`, '', size, ...steps].join('\n');
}
