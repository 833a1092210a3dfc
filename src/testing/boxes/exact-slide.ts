import type { Vector } from '../../math/vector.ts';
import { type Block, type Box, isAgainst, movedBy, SIDES, timeOfImpact } from './geometry.ts';

/** Where a move ends, and the sides that were stopped on the way. */
export interface Slide {
  readonly end: Box;
  readonly touching: number;
}

/**
 * The right ends of a move, by a search of every block: up to the first surface, then along it. There are two where
 * a corner meets a corner exactly. It knows nothing of walking on slopes.
 */
export function exactSlides(box: Box, move: Vector, blocks: readonly Block[], skin: number, touching = 0): Slide[] {
  let time = 1;
  let first = blocks[0];
  for (const block of blocks) {
    const impact = timeOfImpact(box, move, block, skin);
    if (impact >= time) continue;
    time = impact;
    first = block;
  }
  const end = movedBy(box, move.x * time, move.y * time);
  if (time === 1) return [{ end, touching }];

  const rest = { x: move.x * (1 - time), y: move.y * (1 - time) };
  const leading = SIDES.filter(({ x, y }) => x * move.x + y * move.y > 0);
  // Asking which way is shut, and not which face was met, makes a seam between two tiles no face at all.
  const shut = leading.filter((side) => isAgainst(end, side, blocks, skin));
  const stop = (sides: typeof leading): Slide[] => {
    const along = { x: sides.some(({ x }) => x) ? 0 : rest.x, y: sides.some(({ y }) => y) ? 0 : rest.y };
    return exactSlides(end, along, blocks, skin, touching | sides[0].bit | sides[sides.length - 1].bit);
  };
  if (shut.length > 0) return stop(shut);
  if (!first.isOneWay) return leading.flatMap((side) => stop([side]));
  const others = blocks.filter((block) => block !== first);
  return [...stop([SIDES[3]]), ...exactSlides(end, rest, others, skin, touching)];
}
