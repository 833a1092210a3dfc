import type { TileWorld } from '../../ecs/world.ts';
import { Body, Solid } from '../bodies/body.ts';
import { TOUCH } from './outline.ts';
import type { Ray } from './ray.ts';

/**
 * The first `Solid` body that a ray meets before the point where it is `at`, or 0. It writes the hit there.
 * A graze counts, so that no ray slips between a door and the floor. A body that the ray starts in does not.
 */
export function castSolids(world: TileWorld, { x, y }: Ray): number {
  const bodies = world.store(Body);
  const { entities } = world.store(Solid);
  const longer = Math.abs(x.delta) > Math.abs(y.delta) ? x : y;
  // Times are in lengths of `delta`.
  const earliest = -TOUCH / Math.abs(longer.delta);
  let soonest = (longer.at - longer.from) / longer.delta;
  let met = 0;
  for (let index = 0; index < entities.length; index++) {
    const entity = entities[index];
    if (!bodies.has(entity)) continue;
    const halfWidth = (x.step * bodies.width[entity]) / 2;
    const halfHeight = (y.step * bodies.height[entity]) / 2;
    const offsetX = bodies.x[entity] - x.from;
    const offsetY = bodies.y[entity] - y.from;
    if (x.delta === 0 && !(Math.abs(offsetX) <= halfWidth + TOUCH)) continue;
    if (y.delta === 0 && !(Math.abs(offsetY) <= halfHeight + TOUCH)) continue;
    const enterX = x.delta === 0 ? -Infinity : (offsetX - halfWidth) / x.delta;
    const enterY = y.delta === 0 ? -Infinity : (offsetY - halfHeight) / y.delta;
    const leaveX = x.delta === 0 ? Infinity : (offsetX + halfWidth) / x.delta;
    const leaveY = y.delta === 0 ? Infinity : (offsetY + halfHeight) / y.delta;
    const enter = Math.max(enterX, enterY);
    const leave = Math.min(leaveX, leaveY);
    const isSoonest = met === 0 ? enter <= soonest : enter < soonest;
    if (!(isSoonest && enter >= earliest && enter <= leave && leave > -earliest)) continue;
    met = entity;
    soonest = Math.max(enter, 0);
    const isSide = enterX > enterY;
    x.at = isSide ? bodies.x[entity] - halfWidth : x.from + x.delta * soonest;
    y.at = isSide ? y.from + y.delta * soonest : bodies.y[entity] - halfHeight;
    x.normal = isSide ? -x.step : 0;
    y.normal = isSide ? 0 : -y.step;
  }
  if (met !== 0) {
    x.cell = x.cellToward(x.step);
    y.cell = y.cellToward(y.step);
  }
  return met;
}
