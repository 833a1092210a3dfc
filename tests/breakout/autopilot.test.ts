import { Autopilot } from 'brickyard';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readProjectFile, run, runUntil, start } from '../support.ts';

const SUNRISE = readProjectFile('levels/campaign/1-first-course/01-sunrise.json');
const wall = (columns, rows, brick = '1') => Array(rows).fill(brick.repeat(columns));

/** Plays until the game ends or the time is up, and returns the bat's x after each step. */
function play(game, seconds, autopilot = new Autopilot(game)) {
  const path = [];
  while (game.status === 'playing' && path.length < seconds * game.world.hz) {
    game.step(autopilot.next());
    path.push(game.bat()?.x);
  }
  return path;
}

describe('the autopilot', () => {
  test('never changes the world, and gives inputs that the game accepts, in any level', () => {
    const row = fc.string({ unit: fc.constantFrom(...'...12#XOM'.split('')), minLength: 1, maxLength: 12 });
    const level = fc.record({
      tiles: fc.array(row, { minLength: 1, maxLength: 6 }),
      legend: fc.constant({ X: { kind: 'explosive' }, O: { kind: 'growing' }, M: { drops: 'multiball' } }),
      rules: fc.record({
        collision: fc.constantFrom('tutorial', 'midpoint', 'swept'),
        speed: fc.constantFrom(14, 60, 600),
        dropChance: fc.constant(0.5),
      }),
    });
    const property = fc.property(level, (file) => {
      const game = start(file, { hz: 15 });
      const autopilot = new Autopilot(game);
      for (let step = 0; step < 60; step++) {
        const before = game.hash();
        const input = autopilot.next();
        expect(game.hash()).toBe(before);
        game.step(input);
      }
    });

    fc.assert(property, { seed: 1, numRuns: 15 });
  });

  test('plays the same game from the same seed, and another from another', () => {
    const pathFrom = (seed) => play(start(SUNRISE, { seed }), 8);

    expect(pathFrom(1)).toEqual(pathFrom(1));
    expect(pathFrom(1)).not.toEqual(pathFrom(2));
  });

  test.each([1, 2, 3, 4, 5])('aims: it hits a lone brick within three returns (seed %i)', (seed) => {
    const game = start({ tiles: ['', '', '...1'.padEnd(22, '.')], rules: { collision: 'swept' } }, { seed });
    const autopilot = new Autopilot(game);

    const events = run(game, 12 * 120, () => autopilot.next());

    expect(game.status).toBe('won');
    expect(events.filter(({ type }) => type === 'bat').length).toBeLessThanOrEqual(3);
  });

  test('fetches a good power-up', () => {
    const game = start({ tiles: wall(22, 2, 'P'), legend: { P: { drops: 'points' } }, bat: { y: 28 } });
    const autopilot = new Autopilot(game);

    const events = run(game, 60 * 120, () => autopilot.next());

    const count = (wanted) => events.filter(({ type }) => type === wanted).length;
    expect(count('collect')).toBeGreaterThan(count('drop') / 2);
  });

  test('eases the bat into motion, and seldom jerks it', () => {
    const path = play(start({ tiles: wall(22, 4), rules: { dropChance: 0 } }), 30);

    const speeds = path.slice(1).map((x, step) => (x - path[step]) * 120);
    const jerks = speeds.slice(1).filter((speed, step) => Math.abs(speed - speeds[step]) > 25);
    expect(Math.max(...speeds)).toBeGreaterThan(25);
    expect(jerks.length).toBeLessThan(5);
  });

  test('carries on after the game is wound back', () => {
    const game = start(SUNRISE);
    const autopilot = new Autopilot(game);
    runUntil(game, 'break', () => autopilot.next());
    const earlier = game.snapshot();
    play(game, 5, autopilot);

    game.restore(earlier);
    play(game, 120, autopilot);

    expect([game.status, game.world.progress.livesLost]).toEqual(['won', 0]);
  });

  test('leaves a level with no bat to play itself', () => {
    const tutorial = readProjectFile('levels/tutorial.json');
    const [watched, alone] = [start(tutorial), start(tutorial)];

    play(watched, 5);
    run(alone, 5 * 120);

    expect(watched.hash()).toBe(alone.hash());
  });

  test.each([
    ['a field one brick wide', { tiles: wall(1, 5, '2') }],
    ['a field 200 wide', { tiles: wall(20, 1, '1.........') }],
    ['a field 300 high', { tiles: wall(10, 1), bat: { y: 300 } }],
    ['a maze', { tiles: ['1..#...1', '.#.#.##.', '.#......', '.###.###'] }],
    ['a bat between walls', { tiles: [...wall(1, 2, '###111111###'), ...wall(1, 12, '###......###')], bat: { y: 13 } }],
    ['a tiny bat', { tiles: wall(20, 2), bat: { width: 0.3 } }],
    ['a huge ball', { tiles: wall(20, 2), balls: [{ x: 10, y: 8, radius: 2 }] }],
    ['a very fast ball', { tiles: wall(20, 4, '2'), rules: { speed: 300 } }],
    ['ten steps a second', { tiles: wall(20, 2) }, { hz: 10 }],
  ])('wins with %s', (_, file, options = {}) => {
    const game = start(file, options);

    play(game, 600);

    expect(game.status).toBe('won');
  });
});
