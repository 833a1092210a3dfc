import type { TileWorld } from '../../ecs/world.ts';
import { Body, Solid } from '../bodies/body.ts';
import { TOUCH } from './outline.ts';
import type { Ray } from './ray.ts';

/**
 * The first `Solid` body that a ray meets before the tile that it hit, or 0. It writes the hit there.
 * A graze counts, so that no ray slips between a door and the floor. A body that the ray starts in does not.
 */
export function castSolids(world: TileWorld, ray: Ray, isTileHit: boolean): number {
  const { x, y } = ray;
  ray.aim(world.grid);
  const bodies = world.store(Body);
  const { entities } = world.store(Solid);
  const longer = Math.abs(x.delta) > Math.abs(y.delta) ? x : y;
  // Times are in lengths of `delta`.
  const earliest = -TOUCH / Math.abs(longer.delta);
  let soonest = ((isTileHit ? longer.at : longer.to) - longer.from) / longer.delta;
  // On an axis that the ray does not move along, it is level with a body at all times or at none.
  const deltaX = x.step * Math.abs(x.delta);
  const deltaY = y.step * Math.abs(y.delta);
  const slackX = TOUCH * Number(x.delta === 0);
  const slackY = TOUCH * Number(y.delta === 0);
  let met = 0;
  for (let index = 0; index < entities.length; index++) {
    const entity = entities[index];
    if (!bodies.has(entity)) continue;
    const halfWidth = (x.step * bodies.width[entity]) / 2;
    const halfHeight = (y.step * bodies.height[entity]) / 2;
    const offsetX = bodies.x[entity] - x.from;
    const offsetY = bodies.y[entity] - y.from;
    const enterX = (offsetX - halfWidth - slackX) / deltaX;
    const enterY = (offsetY - halfHeight - slackY) / deltaY;
    const leaveX = (offsetX + halfWidth + slackX) / deltaX;
    const leaveY = (offsetY + halfHeight + slackY) / deltaY;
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
