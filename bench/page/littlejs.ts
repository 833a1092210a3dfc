import * as little from 'littlejsengine';
import { HZ, RADIUS } from '../fields.ts';
import type { Engine } from './engine.ts';

/** The production build, with no drawing, no speed cap and no collisions between objects. It always steps at 60 Hz. */
export const littlejs: Engine = ({ tiles, balls }) => {
  const { vec2 } = little;
  little.setHeadlessMode(true);
  const layer = new little.TileCollisionLayer(vec2(), vec2(tiles[0].length, tiles.length));
  tiles.forEach((cells, row) => {
    Array.from(cells).forEach((cell, column) => layer.setCollisionData(vec2(column, row), cell === '#' ? 1 : 0));
  });
  const objects = balls.map(({ x, y, vx, vy }) => {
    const object = new little.EngineObject(vec2(x, y), vec2(2 * RADIUS));
    object.setCollision(false, false, true, false);
    return Object.assign(object, { velocity: vec2(vx / HZ, vy / HZ), restitution: 1, friction: 1, clampSpeed: false });
  });
  return {
    step: () => little.engineObjectsUpdate(),
    read: () => objects.map(({ pos, velocity }) => ({ x: pos.x, y: pos.y, vx: velocity.x * HZ, vy: velocity.y * HZ })),
  };
};
