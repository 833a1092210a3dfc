import { Ball, LevelError, swept } from 'brickyard';
import { matchers, scene } from 'brickyard/testing';
import { expect, test } from 'vitest';

expect.extend(matchers);

test('a ball that meets the seam of two bricks bounces once', () => {
  const game = scene(
    `
    #.22.#
    #....#
    #....#`,
    { ball: { x: 3, y: 2.5, direction: [0, -1] } },
  );
  game.runUntil('bounce');
  expect(game).toBeHeading('down');
  expect(game).toHaveBounced(1);
});

test('each o is a ball in the middle of its cell, in reading order, and a run of = is the bat', () => {
  const game = scene(['..o...', 'o.....', '......', '.===..'], { cell: [2, 1], balls: [{ radius: 0.2 }] });
  expect(game.balls()).toMatchObject([
    { x: 5, y: 0.5, radius: 0.2 },
    { x: 1, y: 1.5, radius: 0.3125 },
  ]);
  expect(game.bat()).toMatchObject({ x: 5, y: 3.5, width: 6 });
  expect(game).toHaveField(['......']);
});

test('a legend may take o for a brick', () => {
  const game = scene(['o.', '..'], { legend: { o: { hits: 4 } }, ball: { x: 1.5, y: 1.5 } });
  expect(game).toHaveField(['4.', '..']);
  expect(game.balls()).toHaveLength(1);
});

test('with a bat and no ball, one waits to be served', () => {
  const game = scene(['......', '......', '..==..']).runSteps(3, { move: 1 });
  expect(game).toBeHeading('nowhere');
  expect(game.bat().x).toBeCloseTo(3 + (3 * 30) / 120);
  expect(game.runUntil('serve', { fire: true }).balls()[0].vy).toBeLessThan(0);
});

test('a scene runs by steps, by seconds and until an event', () => {
  const game = scene('o.......1', { hz: 50, ball: { direction: [1, 0], speed: 5, radius: 0.25 } });
  expect(game.step().runSteps(4)).toBeAt(1, 0.5);
  expect(game.runSeconds(1)).toBeAt(6, 0.5);
  game.runUntil(({ type, column }) => type === 'break' && column === 8);
  expect(game.history.map(({ step, type }) => `${step} ${type}`)).toEqual(['73 bounce', '73 hit', '73 break']);
});

test('a scene goes on when its last brick has gone, at the same speed', () => {
  const game = scene(['.1.', '...', '.o.', '...', '==='], { ball: { direction: [0, -1], speed: 10 } }).runSeconds(15);
  expect(game.history.filter(({ type }) => type === 'bat').length).toBeGreaterThan(10);
  expect(game).toHaveSpeed(10);
  expect(game).toBeAt(1.5, game.balls()[0].y);
});

test("a user's other systems run in each step, and what they do is not held against the collision system", () => {
  const gravity = ({ balls, dt }) => {
    for (const ball of balls.entities) balls.vy[ball] += 30 * dt;
  };
  const game = scene(['.', 'o', '.', '9'], { systems: [gravity], ball: { direction: [0, 1], speed: 1 } });
  for (let hit = 0; hit < 3; hit++) game.runUntil('hit');
  expect(game).toHaveHitsLeft(0, 3, 6);
  expect(game).toHaveKeptTheRules(['exact-distance']);
});

test('a ball keeps its number when an earlier one is lost, and a new one gets the next', () => {
  const game = scene(['o.', '.o'], { balls: [{ direction: [0, 1] }, { direction: [1, 0] }] }).runUntil('ball-lost');
  game.world.spawn(Ball, { x: 0.5, y: 0.5, radius: 0.25 });
  game.step();

  expect(game).toHaveSpeed(14, { ball: 1 });
  expect(game).toBeAt(0.5, 0.5, { ball: 2 });
  expect(() => expect(game).toHaveSpeed(14)).toThrow('it has been lost');
  expect(game).toHaveKeptTheRules();
});

test('a sticky bat may stop a ball without breaking a rule', () => {
  const game = scene(['.o.', '...', '==='], { ball: { direction: [0, 1] } });
  game.world.bats.sticky.fill(1);
  expect(game.runUntil('bat').step()).toBeHeading('nowhere');
  expect(game).toHaveKeptTheRules(['exact-distance']);
});

test('a collision system may not add a ball', () => {
  const collision = (world) => {
    swept(world);
    world.spawn(Ball, { x: 0.5, y: 0.5, radius: 0.25 });
  };
  expect(() => expect(scene('o', { collision }).step()).toHaveKeptTheRules()).toThrow('ball 1 was added');
});

test('waiting for an event that never comes ends in a drawing', () => {
  const wait = (direction) => () => scene('#.o.#', { hz: 10, ball: { direction } }).runUntil('break');
  expect(wait([1, 0])).toThrow(/^There was no "break" in 60 seconds\.\n\n.*\n +0 ###/);
  expect(wait([0, 1])).toThrow('There was no "break" before the last ball was lost.');
});

test.each([
  [() => scene('...'), 'A scene needs a ball'],
  [() => scene(42), 'A field must be text or rows of text, not 42'],
  [() => scene('o', { colision: 'swept' }), 'not "colision"'],
  [() => scene('o', { collision: 'sweep' }), 'collision must be'],
  [() => scene('o', { hz: 0 }), 'hz must be'],
  [() => scene('o', { systems: [1] }), 'systems must be a list of functions'],
  [() => scene('o', { ball: {}, balls: [] }), 'ball or balls, not both'],
  [() => scene(['o...', '=.==']), 'one unbroken run'],
  [() => scene('#.', { ball: { x: 0.5, y: 0.5 } }), 'inside the solid wall at column 0, row 0'],
  [() => scene('o?'), LevelError],
  [() => scene(''), 'A scene needs a ball'],
  [() => scene('o').runSteps(1.5), 'steps must be a whole number'],
  [() => scene('o').runSeconds(Number.POSITIVE_INFINITY), 'seconds must be'],
  [() => scene('o').step({ move: 2 }), 'move must be'],
])('bad input is refused with its cause: %s', (attempt, error) => {
  expect(attempt).toThrow(error);
});
