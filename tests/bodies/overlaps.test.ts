import fc from 'fast-check';
import { expect, test } from 'vitest';
import { detectOverlaps, hashWorld, moveBodies, restoreWorld, Sensor, snapshotWorld, swept } from 'brickyard';
import { addBall, addBody, addPlatform, depth, polygonOf, run, worldOf } from './support.ts';

const SYSTEMS = [moveBodies, swept, detectOverlaps];

function sense(world, thing, layer = 2, mask = 0) {
  world.attach(thing.entity, Sensor, { layer, mask });
  return thing;
}
const watch = (world, thing) => sense(world, thing, 0, -1);

/** Such as "enter 2" for an entity, and "leave coin 3,0" for a tile. */
function story(world, steps, before?, systems = SYSTEMS) {
  return run(world, steps, before, systems)
    .filter(({ type }) => type === 'enter' || type === 'leave')
    .map(({ type, other, name, column, row }) => `${type} ${other || `${name} ${column},${row}`}`);
}

test.each([addBody, addBall])('a bullet reports each thing that it passes in a step once, in order', (add) => {
  const world = worldOf(['...o....o...']);
  const far = sense(world, addBall(world, { x: 10, y: 0.5 }));
  const near = sense(world, addBody(world, { x: 6, y: 0.5 }));
  watch(world, add(world, { x: 0.5, y: 0.5, vx: 10_000 }));
  const things = ['coin 3,0', near.entity, 'coin 8,0', far.entity];
  expect(story(world, 3)).toEqual([...things.map((it) => `enter ${it}`), ...things.map((it) => `leave ${it}`)]);
});

test('an enter event says where the sensor was', () => {
  const world = worldOf(['...o.']);
  watch(world, addBody(world, { x: 0.5, y: 0.5, vx: 600 }));
  expect(run(world, 1, undefined, SYSTEMS)[0].x).toBeCloseTo(2.75, 8);
});

test('a swimmer enters the next cell before it leaves the last', () => {
  const world = worldOf(['.~~.']);
  watch(world, addBody(world, { x: 0.5, y: 0.5, vx: 60 }));
  expect(story(world, 4)).toEqual(['enter water 1,0', 'enter water 2,0', 'leave water 1,0', 'leave water 2,0']);
});

test('the path counts, and not the line from its start to its end', () => {
  const sliding = worldOf(['...o....', '........', '..o.....', '########']);
  watch(sliding, addBody(sliding, { x: 0.5, y: 0.5, vx: 420, vy: 1000 }));
  expect(story(sliding, 1)).toEqual(['enter coin 2,2', 'leave coin 2,2']);
  const bouncing = worldOf(['....o#']);
  watch(bouncing, addBall(bouncing, { x: 0.5, y: 0.5, vx: 480 }));
  expect(story(bouncing, 1)).toEqual(['enter coin 4,0', 'leave coin 4,0']);
});

test.each([
  [5, 2],
  [2, 0],
])('paths that cross meet only if both are there at once', (x, events) => {
  const world = worldOf(['.']);
  watch(world, addBody(world, { x: 0, y: 5, vx: 600 }));
  sense(world, addBody(world, { x, y: 0, vy: 600 }));
  expect(story(world, 1)).toHaveLength(events);
});

test('riders of a fast platform do not meet', () => {
  const world = worldOf(['.']);
  addPlatform(world, { x: 0, y: 1, width: 4, vx: 600 });
  const riders = [0, 1].map((x) => sense(world, addBody(world, { x, y: 0.5 }), 2, 2));
  expect(story(world, 5, () => (riders[0].vy = 1))).toEqual([]);
});

test('to touch is not to overlap, but for what cannot be entered', () => {
  const world = worldOf(['.o..', '....', '#L##']);
  const walker = watch(world, addBody(world, { x: 0.5, y: 1.5, height: 1, vx: 6 }));
  const door = sense(world, addPlatform(world, { x: 3.5, y: 1.5 }));
  expect(story(world, 60, () => (walker.vy = 1))).toEqual(['enter lava 1,2', 'leave lava 1,2', `enter ${door.entity}`]);
});

test.each([addBody, addBall])('a typed slope is met at its surface, and not at its cell', (add) => {
  for (const [tile, x] of [
    ['i', 0.3],
    ['j', 0.7],
  ] as const) {
    const world = worldOf(['.', tile]);
    const faller = watch(world, add(world, { x, y: 0.5, vy: 0.53 }));
    const types = run(world, 120, undefined, SYSTEMS).filter(({ type }) => type !== 'leave');
    expect(types.map(({ type }) => type)).toEqual([faller.radius ? 'bounce' : 'contact', 'enter']);
    expect(types[1].y).toBeCloseTo(types[0].y as number, 6);
  }
});

test('a ball is round', () => {
  const world = worldOf(['..', '.o']);
  const ball = watch(world, addBall(world, { x: 0.8, y: 0.8 }));
  expect(story(world, 1)).toEqual([]);
  ball.radius = 0.3;
  expect(story(world, 1)).toEqual(['enter coin 1,1']);
});

test('a sensor hears only of the layers in its mask', () => {
  const world = worldOf(['.~o..']);
  sense(world, addBody(world, { x: 0.5, y: 0.5, vx: 600 }), 2, 4);
  sense(world, addBody(world, { x: 3.5, y: 0.5 }), 2);
  sense(world, addBody(world, { x: 4.5, y: 0.5 }), 4 | 8);
  const systems = [moveBodies, () => detectOverlaps(world, { coin: 4 })];
  expect(story(world, 1, undefined, systems).slice(0, 3)).toEqual(['enter coin 2,0', 'enter 3', 'leave coin 2,0']);
});

test('a despawn ends an overlap, though a newcomer has the same id and place', () => {
  const world = worldOf(['.']);
  const watcher = watch(world, addBody(world, {}));
  const { entity } = sense(world, addBody(world, {}));
  story(world, 1);
  world.despawn(entity);
  expect(sense(world, addBody(world, {})).entity).toBe(entity);
  expect(run(world, 2, undefined, SYSTEMS)).toMatchObject([{ type: 'leave', isGone: true }, { type: 'enter' }]);
  world.despawn(watcher.entity);
  expect(story(world, 2)).toEqual([`leave ${entity}`]);
});

test('a tile that changes is left, and the new one is entered', () => {
  const world = worldOf(['o']);
  watch(world, addBody(world, { x: 0.5, y: 0.5 }));
  story(world, 1);
  world.grid.setTile(0, 0, '~');
  expect(story(world, 2)).toEqual(['leave coin 0,0', 'enter water 0,0']);
  world.grid.setTile(0, 0, '.');
  expect(story(world, 2)).toEqual(['leave water 0,0']);
});

test('a sensor that is put somewhere between steps meets nothing on the way', () => {
  const world = worldOf(['.o.']);
  const body = watch(world, addBody(world, { x: 0.5, y: 0.5 }));
  expect(story(world, 2, () => (body.x = 3 - body.x))).toEqual([]);
});

test('it says so when it comes before moveBodies', () => {
  expect(() => run(worldOf(['.']), 1, undefined, [detectOverlaps, moveBodies])).toThrow('must come after moveBodies');
});

const number = (least, most) => fc.integer({ min: least * 10, max: most * 10 }).map((it) => it / 10);
const thing = fc.record({
  x: number(0, 8),
  y: number(0, 4),
  vx: number(-40, 40),
  vy: number(-40, 40),
  width: number(0.1, 2),
  height: number(0.1, 2),
  layer: fc.nat(3),
  mask: fc.nat(3),
});
const things = fc.array(thing, { minLength: 12, maxLength: 30 });

test('enters and leaves add up to the pairs that overlap, and no pair that met on the way is missed', () => {
  const property = fc.property(things, (values) => {
    const world = worldOf(['.']);
    const bodies = values.map(({ layer, mask, ...rest }) => sense(world, addBody(world, rest), layer, mask));
    const open = new Set();
    const at = (body, back) => polygonOf({ ...body, x: body.x - body.vx * back, y: body.y - body.vy * back });
    for (let step = 0; step < 3; step++) {
      const met = new Set(open);
      for (const { type, entity, other } of run(world, 1, undefined, SYSTEMS)) {
        const pair = `${entity} ${other}`;
        expect(open.has(pair)).toBe(type === 'leave');
        if (!open.delete(pair)) for (const set of [met, open]) set.add(pair);
      }
      const boxes = bodies.map((body) => [0, 1 / 240, 1 / 120, 1 / 80].map((back) => at(body, back)));
      for (const [one, { entity }] of bodies.entries()) {
        for (const [two, other] of bodies.entries()) {
          const isWatched = one !== two && (values[one].mask & values[two].layer) !== 0;
          const overlaps = boxes[one].map((box, time) => isWatched && depth(box, boxes[two][time]) > 1e-9);
          const pair = `${entity} ${other.entity}`;
          if (open.has(pair) !== overlaps[0] || (overlaps.includes(true) && !met.has(pair))) expect.fail(pair);
        }
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});

test('a restored world, new or used, tells the same events as the first did', () => {
  const property = fc.property(things, (values) => {
    const [world, fresh] = [0, 1].map(() => worldOf(['#~~..o.#', '#.-~~..#', '#o..i.~#', '##LL####']));
    for (const [index, { layer, mask, ...rest }] of values.entries()) {
      sense(world, [addBody, addBall, addBody, addPlatform][index % 4](world, rest), layer, mask);
    }
    story(world, 3);
    world.despawn(1);
    world.grid.setTile(3, 1, 'o');
    const bytes = snapshotWorld(world);
    const expected = [run(world, 5, undefined, SYSTEMS), hashWorld(world)];
    for (const restored of [world, fresh]) {
      restoreWorld(restored, bytes);
      expect([run(restored, 5, undefined, SYSTEMS), hashWorld(restored)]).toEqual(expected);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 10 });
});
