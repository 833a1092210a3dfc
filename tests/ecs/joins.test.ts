import { createWorld, defineComponent, hashWorld, parseLevel, restoreWorld, snapshotWorld, stepWorld } from 'brickyard';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Asleep, emptyWorld, Place, Speed } from './support.ts';

const COMPONENTS = [Place, Speed, Asleep];

test('a join has the entities that match, in the order in which they gained its first component, restored or not', () => {
  const change = fc.tuple(fc.constantFrom('spawn', 'attach', 'attach', 'detach', 'despawn'), fc.nat(2), fc.nat());
  const property = fc.property(fc.array(change, { maxLength: 120, size: 'max' }), (changes) => {
    const world = emptyWorld();
    const lists = COMPONENTS.map(() => []);
    let alive = [];
    for (const [verb, which, pick] of changes) {
      const entity = verb === 'spawn' ? world.spawn(COMPONENTS[which]) : alive[pick % alive.length];
      if (entity === undefined) continue;
      if (verb !== 'spawn') world[verb](entity, COMPONENTS[which]);
      alive = verb === 'spawn' ? [...alive, entity] : alive.filter((it) => verb !== 'despawn' || it !== entity);
      lists.forEach((list, index) => {
        if (verb === 'despawn' || (verb === 'detach' && index === which))
          lists[index] = list.filter((it) => it !== entity);
        else if (index === which && !list.includes(entity)) list.push(entity);
      });
    }
    const fresh = emptyWorld();
    restoreWorld(fresh, snapshotWorld(world));
    const wanted = lists[0].filter((entity) => lists[1].includes(entity) && !lists[2].includes(entity));
    for (const it of [world, fresh]) expect([...it.join(Place, Speed).without(Asleep)]).toEqual(wanted);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a loop never yields an entity that was removed before its turn, nor a newcomer with that id', () => {
  const world = emptyWorld();
  const [first, second, third, fourth] = [1, 2, 3, 4].map((x) => world.spawn(Place, { x }));
  const seen = [];
  for (const entity of world.join(Place)) {
    seen.push(entity);
    if (entity !== first) continue;
    world.despawn(second);
    world.despawn(third);
    expect(world.spawn(Place)).toBe(third);
  }
  expect(seen).toEqual([first, fourth]);
});

test('loops over one join nest, and one that is left early spoils no other', () => {
  const world = emptyWorld();
  const [one, other] = [world.spawn(Place), world.spawn(Place)];
  const pairs = [];
  for (const outer of world.join(Place)) {
    const [firstOnly] = world.join(Place);
    for (const inner of world.join(Place)) pairs.push([firstOnly, outer, inner].join());
  }
  expect(pairs).toEqual([
    `${one},${one},${one}`,
    `${one},${one},${other}`,
    `${one},${other},${one}`,
    `${one},${other},${other}`,
  ]);
});

test('asking for a join again, and looping over it, makes no new object', () => {
  const world = emptyWorld();
  world.spawn(Place);
  const join = world.join(Place, Speed).without(Asleep);
  const iterator = join[Symbol.iterator]();
  expect(iterator.next()).toBe(iterator);
  expect(world.join(Place, Speed).without(Asleep)[Symbol.iterator]()).toBe(iterator);
});

test('a handle knows that its entity is dead, though another has its id', () => {
  const world = emptyWorld();
  const entity = world.spawn(Place);
  const handle = world.handle(entity);
  expect(world.entityOf(handle)).toBe(entity);
  world.despawn(handle);
  const newcomer = world.spawn(Place);
  world.despawn(handle);
  expect([newcomer, world.entityOf(handle), world.store(Place).has(newcomer)]).toEqual([entity, 0, true]);
  expect([world.handle(0), world.handle(99), world.entityOf(0)]).toEqual([0, 0, 0]);
});

test('handles in components come through a snapshot, and taking one changes no hash', () => {
  const Follows = defineComponent('follows', { living: 'f64', dead: 'f64' });
  const world = emptyWorld();
  const dead = world.handle(world.spawn(Place));
  world.despawn(dead);
  const leader = world.spawn(Place);
  const hash = hashWorld(world);
  const living = world.handle(leader);
  expect(hashWorld(world)).toBe(hash);
  const follower = world.spawn(Follows, { living, dead });

  const fresh = emptyWorld();
  restoreWorld(fresh, snapshotWorld(world));
  const stored = fresh.store(Follows);
  expect([stored.living[follower], stored.dead[follower]].map((it) => fresh.entityOf(it))).toEqual([leader, 0]);
});

test('arrays that were read before some spawns are still the live ones', () => {
  const world = emptyWorld();
  const { x } = world.store(Place);
  for (let count = 0; count < 100; count++) x[world.spawn(Place)] = 7;
  expect(world.store(Place).x.filter((value) => value === 7).length).toBe(100);
});

test.each([0, 5])('a write to an array that a store has outgrown is reported, %i steps later too', (delay) => {
  const world = emptyWorld();
  const { y } = world.store(Place);
  while (world.store(Place).y === y) world.spawn(Place);
  for (let step = 0; step < delay; step++) stepWorld(world, []);
  const writeLate = () => (y[world.spawn(Place)] = 1);
  expect(() => [1, 2, 3].forEach(() => stepWorld(world, [writeLate]))).toThrow(
    /write to place\.y of entity \d+ was lost/,
  );
});

test('two definitions of one name, as a hot reload makes, each keep to their own world', () => {
  const [Old, New] = [{ size: 'f64' }, { size: 'f64', age: 'u8' }].map((fields) => defineComponent('tree', fields));
  const world = emptyWorld();
  const tree = world.spawn(Old, { size: 3 });
  for (const Tree of [Old, New]) {
    const fresh = emptyWorld();
    restoreWorld(fresh, snapshotWorld(world));
    expect([hashWorld(fresh), fresh.store(Tree).size[tree], hashWorld(fresh)]).toEqual([
      hashWorld(world),
      3,
      hashWorld(world),
    ]);
  }
});

test('restored data that no system has read yet does not outlive its entity', () => {
  const [world, fresh] = [emptyWorld(), emptyWorld()];
  const [gone, kept] = [1, 2].map((x) => world.spawn(Place, { x }));
  restoreWorld(fresh, snapshotWorld(world));
  for (const it of [world, fresh]) {
    it.despawn(gone);
    it.spawn(Speed);
  }
  expect([hashWorld(fresh), fresh.store(Place).entities]).toEqual([hashWorld(world), [kept]]);
});

test('a fraction counts as the cell that holds it', () => {
  const world = createWorld(parseLevel({ tiles: ['...', '...', '.7.'], bat: false }));
  const { grid } = world;
  expect([world.tileAt(1.5, 2.5), grid.isSolid(1.9, 2.9), grid.entityAt(1.5, 2.5)]).toEqual([
    7,
    true,
    grid.entityAt(1, 2),
  ]);
  expect([world.tileAt(0.9, 2.5), world.tileAt(-0.5, 0), world.tileAt(2.5, 1.5)]).toEqual([0, 10, 0]);
  expect([emptyWorld().grid.isSolid(0.5, 0.5), emptyWorld().grid.isSolid(-0.5, 0.5)]).toEqual([true, false]);
});

test('a misspelt field is refused with the nearest name, and an object that holds more is not', () => {
  const world = emptyWorld();
  const hash = hashWorld(world);
  expect(() => world.spawn(Place, { xx: 1 })).toThrow('There is no field "xx"; did you mean "x"?');
  expect(hashWorld(world)).toBe(hash);
  const entity = world.spawn(Place, { x: 1, y: 2, vx: 3, label: 4 });
  expect(() => world.attach(entity, Speed, { vz: 1 })).toThrow('did you mean "vx"?');
});
