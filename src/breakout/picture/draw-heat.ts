import type { Heat } from '../check/heat.ts';
import { mixColors } from '../../picture/color.ts';
import { DEPTH } from './draw-tile.ts';
import { forEachRun, type Paint, type Sketch } from '../../picture/drawing.ts';
import { PALETTE } from '../../picture/palette.ts';

/** From seldom visited to most. */
const RAMP = [PALETTE.sky, PALETTE.violet, PALETTE.rose, PALETTE.ember, PALETTE.gold];
const GRADES = 16;

/** Lays a glow over a field of the given size, brightest where balls spent the most time. */
export function drawHeat(sketch: Sketch, heat: Heat, width: number, height: number): void {
  const { columns, rows } = heat;
  const seconds = smooth(heat);
  // A ball that rattles in a corner makes a few places far hotter than the rest, so the scale stops short of them.
  const visited = seconds.filter((time) => time > 0).sort();
  const hottest = visited[Math.floor(visited.length * 0.98)];
  const grades = Array.from(seconds, (time) => time && Math.ceil(Math.min(time / hottest, 1) * GRADES));
  const [across, down] = [width / columns, height / rows];
  for (let row = 0; row < rows; row++) {
    forEachRun(grades.slice(row * columns, (row + 1) * columns), 0, (grade, from, length) => {
      sketch.box(paintOf(grade / GRADES), from * across, row * down, length * across, down);
    });
  }
}

/** Averages each visited bin with its neighbours. The others stay dark, since that is what an author looks for. */
function smooth({ columns, rows, seconds }: Heat): Float64Array {
  return seconds.map((time, bin) => {
    if (time === 0) return 0;
    const [column, row] = [bin % columns, Math.floor(bin / columns)];
    let [sum, count] = [time, 1];
    for (let near = Math.max(row - 1, 0); near <= Math.min(row + 1, rows - 1); near++) {
      for (let beside = Math.max(column - 1, 0); beside <= Math.min(column + 1, columns - 1); beside++) {
        sum += seconds[near * columns + beside];
        count++;
      }
    }
    return sum / count;
  });
}

function paintOf(share: number): Paint {
  const place = share * (RAMP.length - 1);
  const color = mixColors(RAMP[Math.floor(place)], RAMP[Math.ceil(place)], place % 1);
  return { depth: DEPTH.heat, color, opacity: 0.08 + 0.7 * share };
}
