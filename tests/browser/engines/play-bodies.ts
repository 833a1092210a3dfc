// Run in each engine, and in Node, whose results the others must match.
import { detectOverlaps, hashWorld, moveBodies, Random, raycast, Sensor } from 'brickyard';
import { hashText } from '../../../src/math/hash.ts';
import { randomRoom } from '../../../src/testing/boxes/random-room.ts';
import { boxSceneOf } from '../../../src/testing/boxes/scenario.ts';

/** For each of some rooms with slopes and platforms, a digest of its bodies, their events and rays between them. */
export function playBodies() {
  return Array.from({ length: 40 }, (_, seed) => {
    const scene = boxSceneOf(randomRoom(new Random(seed)), (world) => {
      moveBodies(world);
      detectOverlaps(world);
    });
    const { world } = scene;
    for (const entity of scene.entities) world.attach(entity, Sensor, { layer: 1, mask: 1 });
    const steps = Array.from({ length: 24 }, () => {
      scene.step();
      return [hashWorld(world), world.events.toArray(), raycast(world, scene.body(0), scene.body(1))];
    });
    return hashText(JSON.stringify(steps));
  });
}
