import type { Mover } from './mover.ts';
import { MovingBox, type Shape } from './shape.ts';
import type { Surroundings } from './surroundings.ts';

/** Scratch space: the place that is being tried, and the distance to the best one so far, squared. */
const probe = new MovingBox();
const best = { squared: 0 };

/**
 * Sets `toX` and `toY` to the nearest place where a body is inside no platform and, if it `mindsTiles`, no tile.
 * Such a place is straight above or below the body, or beside some shape, so only those lines are searched.
 */
export function findWayOut(body: Mover, around: Surroundings, mindsTiles: boolean): void {
  const { grid, area } = around;
  probe.halfWidth = body.halfWidth;
  probe.halfHeight = body.halfHeight;
  best.squared = Number.POSITIVE_INFINITY;
  probe.x = body.x;
  searchLine(body, around, mindsTiles);

  for (let heading = -1; heading <= 1; heading += 2) {
    probe.x = body.x;
    for (;;) {
      // The next x at which the body's trailing side clears a column of tiles or a platform.
      const trailing = probe.x - heading * body.halfWidth;
      const line = Math.floor(heading * trailing * grid.perWidth + 1e-9) + 1;
      const isOverMap = mindsTiles && (heading > 0 ? line <= grid.columns : line <= 0);
      let next = isOverMap ? line * grid.cellWidth + body.halfWidth : Number.POSITIVE_INFINITY;
      const reach = Math.sqrt(best.squared);
      around.lookAt(body);
      area.left -= reach;
      area.top -= reach;
      area.right += reach;
      area.bottom += reach;
      around.findPlatforms();
      for (let index = 0; index < around.count; index++) {
        const clear = (heading > 0 ? around.shapes[index].right : -around.shapes[index].left) + body.halfWidth;
        if (clear > heading * probe.x) next = Math.min(next, clear);
      }
      if (!(next - heading * body.x < reach && next > heading * probe.x)) break;
      probe.x = heading * next;
      searchLine(body, around, mindsTiles);
    }
  }
}

/** Goes up, and then down, from the body's height at the probe's x, from shape to shape until there is room. */
function searchLine(body: Mover, around: Surroundings, mindsTiles: boolean): void {
  for (let heading = -1; heading <= 1; heading += 2) {
    probe.y = body.y;
    for (;;) {
      const squared = (probe.x - body.x) * (probe.x - body.x) + (probe.y - body.y) * (probe.y - body.y);
      if (!(squared < best.squared)) break;
      const shape = shapeAtProbe(around, mindsTiles);
      const { y } = probe;
      if (shape) probe.y = heading < 0 ? shape.under(probe).standingY : shape.bottom + probe.halfHeight;
      if (probe.y !== y) continue;
      best.squared = squared;
      body.toX = probe.x;
      body.toY = probe.y;
    }
  }
}

function shapeAtProbe(around: Surroundings, mindsTiles: boolean): Shape | undefined {
  around.lookAt(probe).findPlatforms();
  if (mindsTiles) around.findTiles();
  return around.overlapping(probe);
}
