import {
  createGame,
  createWorld,
  defineComponent,
  defineResource,
  hashWorld,
  parseLevel,
  restoreWorld,
  snapshotWorld,
  stepWorld,
  swept,
} from 'brickyard';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readProjectFile } from '../support.ts';

fc.configureGlobal({ seed: 1 });
const Sheep = defineComponent('sheep', { x: 'f64', leader: 'i32', wool: 'u8' });
const Asleep = defineComponent('asleep', {});
const Farm = defineResource('farm', { hay: 10, born: 0 });
const meadow = (seed) => createWorld(parseLevel({ tiles: ['#..1'], bat: false }), { seed });

/** Uses the random numbers, the order of entities and their ids, so that a fault in any of them shows in the hash. */
function tendFlock(world) {
  const { random } = world;
  if (random.chance(0.6)) {
    world.spawn(Sheep, { x: random.next(), leader: world.store(Sheep).entities[0] });
    world.resource(Farm).born++;
  }
  const { entities, x, leader } = world.store(Sheep);
  for (const sheep of entities) {
    x[sheep] += random.next() * leader[sheep];
    if (random.chance(0.1)) world.attach(sheep, Asleep);
    else if (random.chance(0.2)) world.detach(sheep, Asleep);
    else if (random.chance(0.04)) world.despawn(sheep);
  }
}

function run(world, steps) {
  for (let step = 0; step < steps; step++) stepWorld(world, [tendFlock]);
  return hashWorld(world);
}

test('systems run in order, and see the events of this step alone', () => {
  const [world, seen] = [meadow(), []];
  const systems = [
    (it) => it.events.add(`step ${it.steps}`),
    (it) => seen.push(it.events.toArray().map(({ type }) => type)),
  ];
  stepWorld(world, systems);
  stepWorld(world, systems);
  expect(seen).toEqual([['step 1'], ['step 2']]);
});

test('a store grows, and keeps all that it held', () => {
  const world = meadow();
  const flock = Array.from({ length: 3000 }, (_, index) => world.spawn(Sheep, { x: index / 4 }));
  expect(world.store(Sheep).entities).toEqual(flock);
  expect(flock.map((sheep) => world.store(Sheep).x[sheep])).toEqual(flock.map((_, index) => index / 4));
});

test('an id that is used again inherits no data and no component', () => {
  const world = meadow();
  const old = world.spawn(Sheep, { x: 5, leader: 6, wool: 7 });
  world.attach(old, Asleep);
  world.despawn(old);
  const lamb = world.spawn(Sheep, { wool: 1 });
  const { x, leader, wool } = world.store(Sheep);
  expect([lamb, x[lamb], leader[lamb], wool[lamb], world.store(Asleep).has(lamb)]).toEqual([old, 0, 0, 1, false]);
});

test('two worlds share no data', () => {
  const [one, other] = [meadow(), meadow()];
  one.spawn(Sheep);
  one.resource(Farm).hay = 0;
  expect([other.store(Sheep).count, other.resource(Farm).hay]).toEqual([0, 10]);
});

test('each field, tag and resource is in the hash, and looking at one is not', () => {
  const world = meadow();
  const hashes = [hashWorld(world)];
  world.store(Sheep);
  world.resource(Farm);
  expect(hashWorld(world)).toBe(hashes[0]);
  const sheep = world.spawn(Sheep);
  for (const [component, values] of [
    [Sheep, {}],
    [Sheep, { x: 1e-300 }],
    [Sheep, { leader: -1 }],
    [Sheep, { wool: 255 }],
    [Asleep],
  ]) {
    world.attach(sheep, component, values);
    hashes.push(hashWorld(world));
  }
  world.resource(Farm).hay--;
  expect(new Set([...hashes, hashWorld(world)]).size).toBe(7);
});

test('a snapshot goes on the same in a fresh world, and in one that has run on', () => {
  fc.assert(
    fc.property(fc.nat(), fc.nat(80), fc.nat(40), (seed, before, after) => {
      const [world, fresh] = [meadow(seed), meadow(seed)];
      run(world, before);
      const snapshot = snapshotWorld(world);
      const wanted = run(world, after);
      for (const restored of [fresh, world]) {
        restoreWorld(restored, snapshot);
        expect(run(restored, after)).toBe(wanted);
      }
    }),
    { numRuns: 40 },
  );
});

test('a snapshot that is damaged, or of another world, changes nothing', () => {
  const world = meadow();
  run(world, 20);
  const snapshot = snapshotWorld(world, 'meadow');
  const hash = run(world, 5);
  expect(() => restoreWorld(world, snapshot.with(30, snapshot[30] ^ 1), 'meadow')).toThrow('damaged');
  expect(() => restoreWorld(world, snapshot, 'moor')).toThrow('another level');
  expect(hashWorld(world)).toBe(hash);
});

test('a component with a bad field, or the name of another, is refused', () => {
  expect(() => defineComponent('goat', { x: 'f32' })).toThrow('goat.x');
  expect(() => defineComponent('goat', { count: 'u8' })).toThrow('goat.count');
  const world = meadow();
  world.spawn(defineComponent('goat', {}));
  expect(() => world.spawn(defineComponent('goat', {}))).toThrow('named "goat"');
});

test("a bat that a game's own system moves covers only the ground that it crossed in the last step", () => {
  const tiles = ['.'.repeat(20)];
  const balls = [{ x: 3, y: 2, direction: [0, 1], speed: 6 }];
  const world = createWorld(parseLevel({ tiles, balls, bat: { x: 2, y: 10 } }));
  const slide = ({ bats }) => (bats.x[bats.entities[0]] += 0.06);
  const met = [];
  for (let step = 0; step < 240; step++) {
    stepWorld(world, [slide, swept]);
    met.push(...world.events.toArray().map(({ type }) => type));
  }
  expect([met, world.balls.y[world.balls.entities[0]]]).toEqual([[], expect.closeTo(14)]);
});

test("Brickyard's own names leave every plain one to users", () => {
  const game = createGame(parseLevel(readProjectFile('tests/fixtures/formats/level.json')));
  game.restore(readProjectFile('tests/fixtures/formats/snapshot.bin'));
  game.step();
  const names = [...game.world.storages.keys(), ...game.world.resources.keys()].map(({ name }) => name);
  const Mine = defineComponent('ball', { bounces: 'i32' });
  game.world.spawn(Mine, { bounces: 3 });
  const other = createGame(game.level);
  other.restore(game.snapshot());

  expect(other.hash()).toBe(game.hash());
  expect(new Set(names.map((name) => name.split('.')[0]))).toEqual(new Set(['brickyard']));
});
