import { defineResource, hashWorld, Recording, ReplayError, stepWorld } from 'brickyard';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readProjectFile } from '../support.ts';
import { emptyWorld, Place } from './support.ts';

const Pad = defineResource('pad', { move: 0, dig: 0 });

function wander(world) {
  const { move, dig } = world.resource(Pad);
  for (const entity of world.join(Place)) world.store(Place).x[entity] += move + world.random.next();
  if (dig) world.grid.setTile(world.steps % 4, 0, world.grid.isSolid(world.steps % 4, 0) ? '.' : '#');
}

function record(systems = [wander], seed = 1) {
  const world = emptyWorld({ hz: 10, seed });
  world.spawn(Place);
  stepWorld(world, []);
  return new Recording(world, systems, Pad);
}

function played() {
  const recording = record();
  for (let step = 0; step < 30; step++) recording.step({ move: step < 20 ? 0.1 : -1, dig: step % 7 === 0 });
  return recording;
}

test('any inputs, with any rewinds among them, can be gone back to, saved and loaded', () => {
  const move = fc.tuple(fc.double({ min: -9, max: 9, noNaN: true }), fc.boolean(), fc.integer({ min: -20, max: 30 }));
  const property = fc.property(fc.array(move, { maxLength: 20 }), fc.nat(), (moves, pick) => {
    const recording = record();
    const hashes = [hashWorld(recording.world)];
    for (const [move, dig, steps] of moves) {
      if (steps < 0) recording.seek(recording.position + steps);
      for (let step = 0; step < steps; step++) {
        recording.step({ move, dig });
        hashes[recording.position] = hashWorld(recording.world);
      }
    }
    const loaded = record();
    loaded.step({ move: 5 });
    loaded.load(recording.save());
    expect([loaded.length, hashWorld(loaded.world)]).toEqual([recording.position, hashes[recording.position]]);
    loaded.seek(pick % (loaded.length + 1));
    expect(hashWorld(loaded.world)).toBe(hashes[loaded.position]);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a stored recording of version 1 opens', () => {
  const recording = record();
  recording.load(String(readProjectFile('tests/fixtures/formats/recording.json')));
  expect(hashWorld(recording.world)).toBe(hashWorld(played().world));
});

test.each([
  ['half a file', () => record(), (text) => text.slice(0, 50), /not a Brickyard recording/],
  ['a later version', () => record(), (text) => text.replace('"version":1', '"version":2'), /version 2/],
  ['an endless one', () => record(), (text) => text.replace('"runs":[[1,', '"runs":[[1e9,'), /longer than/],
  ['a run of no length', () => record(), (text) => text.replace('"runs":[[1,', '"runs":[[-1,'), /damaged/],
  ['a changed input', () => record(), (text) => text.replace('0.1', '0.2'), /does not end as it did/],
  ['other systems', () => record([wander, wander]), (text) => text, /does not end as it did/],
  ['another seed', () => record([wander], 2), (text) => text, /another world/],
])('%s is refused, and changes nothing', (_name, start, change, reason) => {
  const recording = start();
  for (let step = 0; step < 9; step++) recording.step({ move: 1 });
  recording.seek(6);
  const hash = hashWorld(recording.world);
  const load = () => recording.load(change(played().save()));
  expect(load).toThrow(reason);
  expect(load).toThrow(ReplayError);
  expect([hashWorld(recording.world), recording.position, recording.length]).toEqual([hash, 6, 9]);
});

test('a bad input is refused, and a step in which a system throws is undone', () => {
  const failOnDig = (world) => {
    if (world.resource(Pad).dig) throw new Error('bedrock');
  };
  const recording = record([wander, failOnDig]);
  recording.step({ move: 1 });
  const saved = recording.save();
  expect(() => recording.step({ mvoe: 1 })).toThrow('did you mean "move"?');
  expect(() => recording.step({ move: Number.NaN })).toThrow('move must be a finite number');
  expect(() => recording.step({ dig: true })).toThrow('bedrock');
  expect([recording.save(), recording.length]).toEqual([saved, 1]);
});
