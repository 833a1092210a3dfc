import { Body } from 'brickyard';
import { boxScene, expectScene, matchers, scene } from 'brickyard/testing';
import { expect, test } from 'vitest';

expect.extend(matchers);

test('a drawing places bodies and platforms, in cells of any size', () => {
  const game = boxScene(['.@..@', '===.='], { cell: [2, 1], bodies: [{ width: 0.5 }] });
  const boxes = game.entities.map((_, index) => game.body(index));
  expect(boxes.map(({ x, y, width, isSolid }) => [x, y, width, isSolid])).toEqual([
    [3, 0.5, 0.5, false],
    [9, 0.5, 2, false],
    [3, 1.5, 6, true],
    [9, 1.5, 2, true],
  ]);
});

test('a body walks up a slope to a wall', () => {
  const game = boxScene(['....#', '@./##', '#####'], { body: { vx: 4 }, gravity: 30 }).runSteps(30);
  expect(game).toHaveVelocity(4, 0);
  expect(game).toBeTouching(['bottom']);
  expect(game.runSteps(30)).toBeAt(3.5, 0.5);
  expect(game).not.toHaveVelocity(4, 0);
  expect(game).toHaveKeptTheRules(['events']);
});

test('steering goes round and round, and your own systems run before the mover', () => {
  const double = (world) => (world.store(Body).vx[game.entities[0]] *= 2);
  const steer = [60, 0].map((vx) => [vx, 0]);
  const game = boxScene('@', { body: { steer }, systems: [double] });
  expect(game.runSteps(3)).toBeAt(4.5, 0.5);
});

test('a body that a test removes is no fault of the mover', () => {
  const game = boxScene('@@', { gravity: 10 });
  game.world.despawn(game.entities[0]);
  expect(game.step()).toHaveKeptTheRules();
});

test('a failure draws the field and the path, in text and as a picture', () => {
  const pictures = [];
  const game = boxScene(['@....', '...-.', '#####'], { body: { vx: 60, vy: 30 } }).runSteps(2);
  const check = expectScene(game, { savePicture: (name, svg) => pictures.push(name, svg) });
  expect(() => check.toBeTouching(['right'])).toThrow(
    [
      'Expected body 0 to be touching with right, but it is touching with no side.',
      '',
      '      0  1  2  3  4',
      '   0  S***  .  .  .',
      '   1  .  xx@@@--- .',
      '   2 ###############',
    ].join('\n'),
  );
  expect(pictures).toEqual(['tobetouching.svg', expect.stringContaining('<svg')]);
});

test.each([
  [() => boxScene('...'), 'needs a body'],
  [() => boxScene('@?'), '"?"'],
  [() => boxScene('.', { body: { x: 1 } }), 'bodies[0].y must be a number'],
  [() => boxScene('@', { body: { width: 0 } }), 'bodies[0].width must be above 0'],
  [() => boxScene('@', { body: { steer: [1, 2] } }), 'a list of [vx, vy]'],
  [() => boxScene('@', { body: { speed: 1 } }), 'An option must be one of'],
  [() => boxScene('@', { gravity: '9' }), 'gravity must be a number'],
  [() => expect(boxScene('@')).toBeAt(0, 0, { body: 1 }), "one of the scene's bodies"],
  [() => expect(boxScene('@')).toBeTouching(['floor']), 'There is no side "floor"'],
  [() => expect(boxScene('@')).toBeHeading('up'), 'is for a scene of balls'],
  [() => expect(scene('o')).toBeTouching([]), 'is for a box scene'],
])('a wrong call is refused: %#', (call, message) => {
  expect(call).toThrow(message);
});
