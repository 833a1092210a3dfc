import { shapeOf } from '../../breakout/level/field.ts';
import type { Level, LevelBall } from '../../breakout/level/level.ts';
import { DEFAULTS } from '../../breakout/level/limits.ts';
import { pointsOf } from '../../breakout/level/objects.ts';
import { SERVE_OFFSET } from '../../breakout/rules/serve-balls.ts';
import { WIDEST_ANGLE } from '../../breakout/world/bat.ts';
import type { Path } from '../../level/problem.ts';
import { clamp, toThousandths } from '../../math/scalar.ts';
import { DEGREE } from '../../math/trig.ts';
import { normalize, type Vector, vectors } from '../../math/vector.ts';
import { pageMods } from '../../play/page-mods.ts';
import { columnsOf } from './cells.ts';
import type { Edit } from './document.ts';
import { setField, setFields } from './edits.ts';

/** Something on the field that can be dragged. */
export type Handle =
  { readonly part: 'ball' | 'aim'; readonly ball: number } | { readonly part: 'bat' | 'bat-end' } | PointHandle;

/** A place that one of an object's options gives. */
type PointHandle = Vector & { readonly part: 'point'; readonly object: number; readonly path: Path };

/** How the field is seen and touched, in world units. */
export interface HitTolerance {
  /** The size of a pixel. */
  readonly pixel: number;
  /** How far from a handle a press still takes it. */
  readonly reach: number;
}

/** Dragged things land on multiples of this. */
const SNAP = 0.25;
/** With more balls than this, only the chosen one shows its aim. */
const MOST_AIMED = 6;

/** The balls whose aim is on show, by index. */
export function aimedBalls({ balls }: Level, chosen: number): number[] {
  if (balls.length <= MOST_AIMED) return [...balls.keys()];
  return chosen in balls ? [chosen] : [];
}

/** The ball that waits on the bat in a level that has none of its own, as the game seats and serves it. */
export function servedBall(level: Level): Omit<LevelBall, 'speed'> | undefined {
  const { bat, balls, cell } = level;
  if (!bat || balls.length > 0) return undefined;
  const width = columnsOf(level) * cell[0];
  const radius = Math.min(DEFAULTS.radius, width / 4);
  const offset = bat.x > width / 2 ? -SERVE_OFFSET : SERVE_OFFSET;
  const angle = offset * WIDEST_ANGLE;
  const y = bat.y - DEFAULTS.batHeight / 2 - radius;
  return { x: bat.x + (offset * bat.width) / 2, y, direction: [Math.sin(angle), -Math.cos(angle)], radius };
}

export function aimHandleOf(ball: LevelBall, pixel: number): Vector {
  return vectors.add(ball, vectors.scale(normalize(...ball.direction), ball.radius + Math.max(2, 44 * pixel)));
}

export function pointHandlesOf({ objects = [] }: Level): PointHandle[] {
  return objects.flatMap((it, object) =>
    pointsOf(it, pageMods.rulebook).map((point) => ({ part: 'point' as const, object, ...point })),
  );
}

/** The nearest handle within reach of a point. */
export function handleAt(
  level: Level,
  chosen: number,
  point: Vector,
  { pixel, reach }: HitTolerance,
): Handle | undefined {
  let nearest: Handle | undefined;
  let least = reach;
  const offer = (handle: Handle, distance: number): void => {
    if (distance <= least) [nearest, least] = [handle, distance];
  };
  const distanceTo = ({ x, y }: Vector): number => Math.hypot(x - point.x, y - point.y);

  const { bat, balls } = level;
  if (bat) {
    const aside = Math.abs(point.x - bat.x);
    const gap = Math.hypot(
      Math.max(aside - bat.width / 2, 0),
      Math.max(Math.abs(point.y - bat.y) - DEFAULTS.batHeight / 2, 0),
    );
    offer({ part: aside > bat.width * 0.38 ? 'bat-end' : 'bat' }, gap);
  }
  for (const ball of aimedBalls(level, chosen)) {
    offer({ part: 'aim', ball }, distanceTo(aimHandleOf(balls[ball], pixel)) - 6 * pixel);
  }
  for (const handle of pointHandlesOf(level)) offer(handle, distanceTo(handle) - 6 * pixel);
  balls.forEach((place, ball) => offer({ part: 'ball', ball }, distanceTo(place) - place.radius));
  return nearest;
}

/** The edit that dragging a handle from one point to another makes. */
export function drag(handle: Handle, from: Vector, to: Vector): Edit {
  return (editable) => {
    const { level, file } = editable;
    const { columns, rows, cellWidth, cellHeight } = shapeOf(level);
    const width = columns * cellWidth;
    const moved = vectors.subtract(to, from);
    if (vectors.length(moved) < SNAP / 2) return { file };
    // A value that has not moved is not written, so that a default stays one.
    const slide = (key: string, value: number, by: number, least: number, most: number): object =>
      Math.abs(by) < SNAP / 2 ? {} : { [key]: toThousandths(clamp(snap(value + by), least, most)) };

    if (handle.part === 'point') {
      const place = [clamp(snap(handle.x + moved.x), 0, width), clamp(snap(handle.y + moved.y), 0, rows * cellHeight)];
      return setField(['objects', handle.object, ...handle.path], place.map(toThousandths))(editable);
    }
    if ('ball' in handle) {
      const ball = level.balls[handle.ball];
      if (!ball) return { file };
      const { x, y, radius } = ball;
      const place = {
        ...slide('x', x, moved.x, radius, width - radius),
        ...slide('y', y, moved.y, radius, rows * cellHeight - radius),
      };
      return setFields(['balls', handle.ball], handle.part === 'aim' ? aim(ball, to) : place)(editable);
    }
    const { bat } = level;
    if (!bat) return { file };
    const place = {
      ...slide('x', bat.x, moved.x, bat.width / 2, width - bat.width / 2),
      ...slide('y', bat.y, moved.y, 1, rows * cellHeight + DEFAULTS.roomAboveBat / 2),
    };
    const size = slide('width', bat.width, 2 * moved.x * Math.sign(from.x - bat.x), 2 * SNAP, width);
    return setFields(['bat'], handle.part === 'bat' ? place : size)(editable);
  };
}

export function snap(value: number): number {
  return Math.round(value / SNAP) * SNAP;
}

/** A ball's `direction` towards a point, to the nearest degree. */
export function aim(ball: Vector, { x, y }: Vector): { direction: [number, number] } {
  return { direction: directionOf(Math.round(angleOf([x - ball.x, y - ball.y]))) };
}

/** In degrees, clockwise from straight up. */
export function angleOf([x, y]: readonly [number, number]): number {
  return Math.atan2(x, -y) / DEGREE;
}

export function directionOf(angle: number): [number, number] {
  return [toThousandths(Math.sin(angle * DEGREE)), toThousandths(-Math.cos(angle * DEGREE))];
}
