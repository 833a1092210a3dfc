import { WALL } from '../../breakout/world/style.ts';
import { clamp } from '../../math/scalar.ts';
import type { Rectangle } from '../../math/vector.ts';
import { isCase, isChanged } from '../experiment.ts';
import { type Recording, pathOf, pathUpTo } from '../recording.ts';
import type { Lab } from '../lab.ts';
import { lookAhead } from '../probes.ts';

/** Around the paths of a close-up, in cells. The tour's scenes are small, and are shown closer. */
const MARGINS = { case: 1.4, stop: 0.65 };
/** What a magnified picture shows on each side of the ball, in radii. */
const MAGNIFIED = 5;

/** The part of the world that all three pictures show: the paths close up, or all the field once they may go anywhere. */
export function areaOf({ experiment, recordings }: Lab): Rectangle {
  const [{ scene, frames }] = recordings;
  const { width, height, cellWidth, cellHeight } = scene.world.grid;
  const cell = Math.min(cellWidth, cellHeight);
  if (isChanged(experiment) || scene.bat()) {
    // Half of an outer wall is enough to see that it is there.
    const edge = frames[0].tiles[0][0] === WALL ? cell / 2 : -cell / 2;
    return { x: edge, y: edge, width: width - 2 * edge, height: height - 2 * edge };
  }
  const margin = cell * (isCase(experiment.subject) ? MARGINS.case : MARGINS.stop);
  const moves = recordings.flatMap((recording) => recording.frames.flatMap((frame) => frame.moves));
  // A hit is recorded at its brick's centre, which keeps the brick in sight.
  const points = moves.flatMap((move) => [...pathOf(move), ...move.hits]);
  // Where the tutorial probes.
  for (const move of frames.flatMap((frame) => frame.moves)) points.push(lookAhead(scene.world, move));
  function span(values: number[], length: number): [start: number, length: number] {
    const [least, most] = [Math.min(...values), Math.max(...values)].map((value) => clamp(value, 0, length));
    return [least - margin, most - least + 2 * margin];
  }
  const [x, across] = span(
    points.map((point) => point.x),
    width,
  );
  const [y, down] = span(
    points.map((point) => point.y),
    height,
  );
  return { x, y, width: across, height: down };
}

/** The surroundings of a recording's first ball at a time, unless it has been lost. */
export function areaAroundBall({ frames }: Recording, time: number): Rectangle | undefined {
  const [move] = frames[Math.ceil(time)].moves;
  if (!move) return undefined;
  const [{ x, y }] = pathUpTo(move, time % 1 || 1).slice(-1);
  const reach = MAGNIFIED * move.from.radius;
  return { x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach };
}
