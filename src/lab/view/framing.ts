import { WALL } from '../../ecs/style.ts';
import { clamp } from '../../math/scalar.ts';
import type { Rectangle } from '../../math/vector.ts';
import { isCase, isChanged } from '../experiment.ts';
import { pathOf } from '../film.ts';
import type { Lab } from '../lab.ts';

/** Around the paths of a close-up, in cells. The tour's scenes are small, and are shown closer. */
const MARGINS = { case: 1.4, stop: 0.65 };

/** The part of the world that all three pictures show: the paths close up, or all the field once they may go anywhere. */
export function areaOf({ experiment, films }: Lab): Rectangle {
  const [{ scene, shots }] = films;
  const { width, height, cellWidth, cellHeight } = scene.world.grid;
  const cell = Math.min(cellWidth, cellHeight);
  if (isChanged(experiment) || scene.bat()) {
    // Half of an outer wall is enough to see that it is there.
    const edge = shots[0].tiles[0][0] === WALL ? cell / 2 : -cell / 2;
    return { x: edge, y: edge, width: width - 2 * edge, height: height - 2 * edge };
  }
  const margin = cell * (isCase(experiment.subject) ? MARGINS.case : MARGINS.stop);
  const points = films.flatMap((film) => film.shots.flatMap(({ moves }) => moves.flatMap(pathOf)));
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
