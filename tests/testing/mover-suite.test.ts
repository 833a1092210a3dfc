import { runInThisContext } from 'node:vm';
import { moveBodies } from 'brickyard';
import { boxScene, checkMover, expectScene, fuzzMover, testMover } from 'brickyard/testing';
import { expect, test } from 'vitest';
import { BROKEN_MOVERS } from './movers.ts';

/** The cases of the suite as functions that throw, by name. */
function casesOf(mover, options?) {
  const cases = new Map();
  testMover((name, run) => cases.set(name, run), mover, options);
  return cases;
}

function reasonsOf(mover, start, options?) {
  return [...casesOf(mover, options)].flatMap(([name, run]) => {
    try {
      if (name.startsWith(start)) run();
      return [];
    } catch (error) {
      return error.message.split('\n')[0];
    }
  });
}

test('moveBodies passes every case, and each has a name of its own', () => {
  const results = checkMover(moveBodies, { guarantees: ['events', 'exact-pushes'] });
  expect(results.filter(({ ok }) => !ok)).toEqual([]);
  expect(new Set(results.map(({ name }) => name)).size).toBe(results.length);
  expect(results[0]).toEqual({ name: expect.stringContaining('(slow; as drawn)'), ok: true, reason: '' });
});

test.each(BROKEN_MOVERS)('a mover that %s fails a named case', (_name, mover, start, reason) => {
  expect(reasonsOf(mover, start)).toContainEqual(expect.stringMatching(reason));
});

test('contact events are asked only of a mover that promises them', () => {
  const silent = (world) => {
    moveBodies(world);
    for (const event of world.events.of('contact')) event.type = 'mine';
  };
  expect(reasonsOf(silent, 'a body lands on a crest')).toEqual([]);
  expect(reasonsOf(silent, 'a body lands on a crest', { guarantees: ['events'] })[0]).toMatch(/contact events/);
});

const FUZZED = /by x and then|seams|tunnels|slows down|NaN|^throws$/;

test.each(BROKEN_MOVERS.filter(([name]) => FUZZED.test(name)))(
  'the fuzzer catches a mover that %s, in a small scene that fails when pasted',
  (_name, mover) => {
    const { ok, reason, test: source } = fuzzMover((world) => mover(world));
    const paste = runInThisContext(`(test, boxScene, expectScene, mySystem) => { ${source} }`);
    const runPasted = (system) => paste((_title, body) => body(), boxScene, expectScene, system);

    expect(ok).toBe(false);
    expect(source.match(/`(.*)`/s)[1].match(/[^.\s]/g)?.length ?? 0).toBeLessThanOrEqual(3);
    expect(source.match(/width/g).length).toBeLessThanOrEqual(2);
    const [, fault] = reason.match(/^In step \d+, (?:the mover threw \w+: )?(.*)\.\n/);
    expect(() => runPasted(mover)).toThrow(fault);
    expect(() => runPasted(moveBodies)).not.toThrow();
  },
);

test('moveBodies keeps the rules in fuzzed rooms, and a seed decides them', () => {
  const [first, again, other] = [5, 5, 6].map((seed) =>
    fuzzMover(moveBodies, { seed, rooms: 10, guarantees: ['events'] }),
  );
  expect(first).toEqual({ ok: true, rooms: 10, moves: again.moves, reason: '', test: '' });
  expect(other.moves).not.toBe(first.moves);
});

test.each([
  [() => checkMover('swept'), 'A mover must be a function'],
  [() => checkMover(moveBodies, { guarantees: ['no-overlap'] }), 'guarantees must be a list of any of events'],
  [() => testMover(moveBodies), "takes the runner's test first"],
  [() => fuzzMover(moveBodies, { rooms: 0 }), 'rooms must be a whole number from 1'],
  [() => fuzzMover(moveBodies, { mazes: 5 }), 'An option must be one of'],
])('a wrong call is refused: %#', (call, message) => {
  expect(call).toThrow(message);
});
