import { BUILT_IN } from '../../src/breakout/mods/built-in.ts';
import { Autopilot, createGame, parseLevel, ReplayError, Run, readReplay, writeReplay } from 'brickyard';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Game } from '../../src/breakout/game.ts';
import { hashText } from '../../src/math/hash.ts';
import { Rewind } from '../../src/play/rewind.ts';
import { readProjectFile } from '../support.ts';

const level = parseLevel(readProjectFile('tests/fixtures/everything.json'));

function pilot(run, steps) {
  const autopilot = new Autopilot(run.game);
  for (let step = 0; step < steps && run.game.status === 'playing'; step++) run.step(autopilot.next());
  return run;
}

const played = (steps, options) => pilot(new Run(createGame(level, options)), steps);

/** A replay that was changed by someone who knows how its checksum is made. */
function forged(text, change) {
  const { checksum: _, ...body } = JSON.parse(text);
  change(body);
  const sorted = (_key, value) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)))
      : value;
  return JSON.stringify({ ...body, checksum: hashText(JSON.stringify(body, sorted)) });
}

test('any inputs, with any rewinds among them, replay to the same game', () => {
  const input = fc.record(
    {
      move: fc.double({ min: -1, max: 1, noNaN: true }),
      target: fc.double({ min: -1e9, max: 1e9, noNaN: true }),
      fire: fc.boolean(),
      boost: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  const moves = fc.array(fc.tuple(input, fc.integer({ min: -150, max: 300 })), { maxLength: 30, size: 'max' });
  const property = fc.property(moves, fc.constantFrom('easy', 'hard'), (list, difficulty) => {
    const run = new Run(createGame(level, { difficulty, lives: 7, seed: 5, hz: 60, collision: 'swept' }));
    for (const [held, steps] of list) {
      if (steps < 0) run.seek(run.position + steps);
      for (let step = 0; step < steps; step++) run.step(held);
    }
    const { game } = readReplay(writeReplay(run));
    expect([game.hash(), game.options]).toEqual([run.game.hash(), run.game.options]);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a run goes to any step that it has played, in any order', () => {
  const run = new Run(createGame({ ...level, rules: { ...level.rules, speed: 3 } }, { hz: 20 }));
  const hashes = [run.game.hash()];
  while (hashes.length < 2500) {
    run.step({ fire: true, target: run.game.balls()[0].x + 0.3 });
    hashes.push(run.game.hash());
  }
  const property = fc.property(fc.nat(run.length), (step) => {
    run.seek(step);
    expect(run.game.hash()).toBe(hashes[step]);
  });
  fc.assert(property, { seed: 1 });
});

test("a replay keeps its own numbers when the game's are tuned", () => {
  const { options } = createGame(level);
  const run = pilot(
    new Run(new Game(level, BUILT_IN, { ...options, tuning: { ...options.tuning, breakPoints: 7, ballSpeed: 1.5 } })),
    2000,
  );
  expect(readReplay(writeReplay(run)).game.score).toBe(run.game.score);
  expect(run.game.score).not.toBe(played(2000).game.score);
});

test('a replay may be indented, given a byte-order mark or saved as UTF-16', () => {
  const run = played(600);
  const indented = JSON.stringify(JSON.parse(writeReplay(run)), null, 2).replaceAll('\n', '\r\n');
  for (const file of [`\ufeff${indented}`, Buffer.from(`\ufeff${indented}`, 'utf16le')]) {
    expect(readReplay(file).game.hash()).toBe(run.game.hash());
  }
});

describe('a damaged replay is refused with the reason', () => {
  const text = writeReplay(played(900));
  test.each([
    ['a level', JSON.stringify(level), /not a Brickyard replay/],
    ['half a file', text.slice(0, 900), /damaged/],
    ['an edited score', text.replace(/"score":\d+/, '"score":999999'), /checksum/],
    [
      'a forged score',
      forged(text, (file) => (file.result.score = 999_999)),
      /says score 999999, but its inputs give \d+/,
    ],
    ['another seed', forged(text, (file) => file.seed++), /but its inputs give/],
    ['bad inputs', forged(text, (file) => (file.inputs = '5 7x')), /inputs cannot be read after step 5/],
    ['endless inputs', forged(text, (file) => (file.inputs = '999999999')), /longer than/],
    ['a bad level', forged(text, (file) => (file.level.tiles = ['?'])), /in its level, "\?" is not in the legend/],
    ['a bad step rate', forged(text, (file) => (file.hz = 1)), /hz must be/],
    ['an absurd speed', forged(text, (file) => (file.tuning.ballSpeed = 1e9)), /tuning.ballSpeed/],
    ['a later format', forged(text, (file) => file.version++), /newer Brickyard/],
    ['later rules', forged(text, (file) => file.rules++), /newer Brickyard/],
  ])('%s', (_name, file, reason) => expect(() => readReplay(file)).toThrow(reason));

  test('whatever one character is changed to', () => {
    const property = fc.property(
      fc.nat(text.length - 2),
      fc.constantFrom(...Array.from('019"{[]},:ex\0')),
      (at, character) => {
        fc.pre(text[at] !== character);
        expect(() => readReplay(text.slice(0, at) + character + text.slice(at + 1))).toThrow(ReplayError);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 400 });
  });
});

test.each([
  ['easy', 10, 10],
  ['normal', 4, 0.5],
  ['hard', 2, 0],
])('on %s the meter takes back %i s, and five seconds of play refill %f s', (difficulty, capacity, refilled) => {
  const run = new Run(createGame(parseLevel({ tiles: ['.....'], rules: { floor: 9 } }), { difficulty }));
  for (let step = 0; step < 20 * 120; step++) run.step({ fire: true });
  const rewind = new Rewind(run);
  while (rewind.canGoBack) rewind.goBack();
  expect(20 - run.position / 120).toBeCloseTo(capacity, 1);
  for (let step = 0; step < 5 * 120; step++) rewind.refill();
  expect(rewind.left).toBeCloseTo(refilled, 1);
});
