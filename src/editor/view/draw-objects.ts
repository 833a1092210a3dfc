import { DEFAULTS } from '../../breakout/level/limits.ts';
import { type Vector, vectors } from '../../math/vector.ts';
import { PALETTE } from '../../picture/palette.ts';
import type { Art } from '../../play/art.ts';
import { drawBatBody } from '../../play/view/draw-bat-body.ts';
import type { Shapes } from '../../render/shapes.ts';
import type { SpriteBatch } from '../../render/sprite-batch.ts';
import { aimedBalls, aimHandleOf, pointHandlesOf, servedBall } from '../model/handles.ts';
import type { EditableLevel } from '../model/parse-text.ts';

/** What the balls and the bat are drawn with. `pixel` is a pixel's size in world units. */
export interface DrawContext {
  readonly art: Art;
  readonly sprites: SpriteBatch;
  readonly shapes: Shapes;
  readonly pixel: number;
}

const MOST_DOTS = 300;

export function drawBat({ art, sprites, shapes, pixel }: DrawContext, { level, misplaced }: EditableLevel): void {
  if (!level.bat) return;
  const { x, y, width } = level.bat;
  const height = Math.max(DEFAULTS.batHeight, 4 * pixel);
  const end = Math.min(height, width) / 2;
  const isMisplaced = misplaced.has('bat');
  const tint = isMisplaced ? PALETTE.red : PALETTE.ember;
  sprites.draw(art.glow, x, y, { width: width * 1.9, height: 2.6, tint, alpha: 0.2, glows: true });
  drawBatBody(sprites, art, { x, y, width, height }, tint, isMisplaced ? tint : PALETTE.cream);
  for (const side of [-1, 1]) {
    // A grip, to say that the end can be dragged.
    const grip = x + side * (width / 2 - end);
    shapes.line({ x: grip, y: y - height / 4 }, { x: grip, y: y + height / 4 }, height / 8, { tint: PALETTE.night });
  }
}

export function drawBalls(
  { art, sprites, shapes, pixel }: DrawContext,
  { level, misplaced }: EditableLevel,
  chosen: number,
): void {
  const served = servedBall(level);
  if (served) sprites.draw(art.ball, served.x, served.y, { scale: served.radius * 2, alpha: 0.6 });
  level.balls.forEach(({ x, y, radius }, index) => {
    const tint = misplaced.has(index) ? PALETTE.red : undefined;
    sprites.draw(art.ball, x, y, { scale: Math.max(radius, 2 * pixel) * 2, tint });
  });
  for (const index of aimedBalls(level, chosen)) {
    const ball = level.balls[index];
    const handle = aimHandleOf(ball, pixel);
    const paint = { tint: index === chosen ? PALETTE.gold : PALETTE.steel };
    const rim = vectors.scale(vectors.normalize(vectors.subtract(handle, ball)), ball.radius + 4 * pixel);
    shapes.line(vectors.add(ball, rim), handle, 2 * pixel, paint);
    shapes.ring(ball, ball.radius + 5 * pixel, paint);
    shapes.circle(handle, 7 * pixel, paint);
    shapes.circle(handle, 3 * pixel, { tint: PALETTE.night });
  }
}

/** A knob on each place that can be dragged of the level's objects. */
export function drawKnobs({ shapes, pixel }: DrawContext, { level }: EditableLevel, chosen: number): void {
  // The chosen one's last, since rings often share a centre.
  const isChosen = ({ object }: { object: number }): number => Number(object === chosen);
  for (const handle of pointHandlesOf(level).sort((one, other) => isChosen(one) - isChosen(other))) {
    shapes.circle(handle, 9 * pixel, { tint: PALETTE.night });
    shapes.circle(handle, 7 * pixel, { tint: handle.object === chosen ? PALETTE.gold : PALETTE.steel });
    shapes.circle(handle, 3 * pixel, { tint: PALETTE.night });
  }
}

/** A dotted path that fades with each bounce, and a ring where each one is. */
export function drawPath({ shapes, pixel }: DrawContext, path: readonly Vector[]): void {
  path.slice(1).forEach((to, stretch) => {
    const from = path[stretch];
    const along = vectors.subtract(to, from);
    const dots = Math.min(Math.ceil(vectors.length(along) / (9 * pixel)), MOST_DOTS);
    const paint = { tint: PALETTE.cream, alpha: 0.8 - stretch * 0.13 };
    for (let dot = 1; dot < dots; dot++) {
      shapes.circle(vectors.add(from, vectors.scale(along, dot / dots)), 1.5 * pixel, paint);
    }
    shapes.ring(to, 5 * pixel, paint);
  });
}
