import { commitRemovals, query } from 'bitecs';
import { Autopilot, Ball, createGame, parseLevel, Tile } from 'brickyard';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readProjectFile, run } from '../support.ts';

const level = parseLevel(readProjectFile('tests/fixtures/everything.json'));

/** A game under the autopilot: its inputs, and its hash at the end. */
function record(options) {
  const game = createGame(level, options);
  const pilot = new Autopilot(game);
  const inputs = [];
  while (game.status === 'playing' && inputs.length < 4000) {
    inputs.push({ ...pilot.next(), boost: inputs.length % 700 > 600 });
    game.step(inputs.at(-1));
  }
  return { inputs, hash: game.hash() };
}

const play = (game, inputs) => inputs.forEach((input) => game.step(input));
const options = fc.record({
  seed: fc.nat(),
  collision: fc.constantFrom('tutorial', 'midpoint', 'swept'),
  hz: fc.constantFrom(30, 120),
});

test('a game restored at any step, into a fresh or a used game, goes on exactly as the original does', () => {
  const property = fc.property(options, fc.nat(), fc.nat(3000), (chosen, at, usedFor) => {
    const { inputs, hash } = record(chosen);
    const step = at % inputs.length;
    const original = createGame(level, chosen);
    play(original, inputs.slice(0, step));
    const snapshot = original.snapshot();

    const used = createGame(level, chosen);
    run(used, usedFor, { fire: true, move: 0.1 });
    for (const game of [createGame(level, chosen), used]) {
      game.restore(snapshot);
      expect([game.hash(), game.balls(), game.snapshot()]).toEqual([original.hash(), original.balls(), snapshot]);
      play(game, inputs.slice(step));
      expect(game.hash()).toBe(hash);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('reading the world between steps changes nothing', () => {
  const { inputs, hash } = record({ seed: 7 });
  const game = createGame(level, { seed: 7 });
  for (const input of inputs) {
    game.step(input);
    query(game.world, [Tile]);
    query(game.world, [Ball]);
    commitRemovals(game.world);
    expect([game.balls(), game.bat(), game.events, game.hash(), game.world.tiles.entities]).not.toContain(undefined);
  }
  expect(game.hash()).toBe(hash);
});

test('another seed gives another game', () => {
  expect(new Set([1, 2, 3, 2 ** 32 + 1].map((seed) => record({ seed }).hash)).size).toBe(4);
});

test('damaged bytes are refused, and change nothing', () => {
  const game = createGame(level);
  const snapshot = game.snapshot();
  run(game, 500, { fire: true });
  const hash = game.hash();
  const flipped = fc
    .tuple(fc.nat(snapshot.length - 1), fc.integer({ min: 1, max: 255 }))
    .map(([at, bits]) => snapshot.with(at, snapshot[at] ^ bits));
  const cut = fc.nat(snapshot.length - 1).map((length) => snapshot.slice(0, length));
  const property = fc.property(fc.oneof(flipped, cut, fc.uint8Array(), fc.constantFrom(undefined, 'text')), (bytes) => {
    expect(() => game.restore(bytes)).toThrow(/snapshot/);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  expect(game.hash()).toBe(hash);
});

test('a snapshot of another level, or at another step rate, is refused', () => {
  const others = [createGame(level, { hz: 60 }), createGame({ ...level, tiles: level.tiles.toReversed() })];
  for (const other of others) expect(() => createGame(level).restore(other.snapshot())).toThrow(/another level/);
});

test('a snapshot opens from the middle of a larger buffer', () => {
  const game = createGame(level);
  run(game, 300, { fire: true });
  const fresh = createGame(level);
  fresh.restore(Buffer.concat([Buffer.from([1]), game.snapshot()]).subarray(1));
  expect(fresh.hash()).toBe(game.hash());
});
