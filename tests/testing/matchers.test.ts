import { execFileSync, spawnSync } from 'node:child_process';
import { parseXml } from '@rgrove/parse-xml';
import { createMatchers, expectScene, matchers, scene } from 'brickyard/testing';
import { expect, test } from 'vitest';

expect.extend(matchers);

const FIELD = `
  #######
  #..3..#
  #.....#
  #o....#
  #.===.#`;

/** The ball meets the brick at (3.5, 2.25) after 2.5 units, and has gone 1.25 more. */
const played = () =>
  scene(FIELD, { hz: 20, ball: { x: 1.5, y: 3.75, direction: [4, -3], speed: 7.5, radius: 0.25 } }).runSteps(10);

test.each([
  [
    'toBeHeading',
    ['down-right'],
    ['down'],
    'ball 0 to be heading down, but it is heading down-right, with velocity (6, 4.5).',
  ],
  ['toBeHeading', [[8, 6]], [[3, 4]], 'to be heading (3, 4)'],
  ['toBeHeading', [[1, 1], { within: 0.2 }], [[1, 1], { within: 0.1 }], 'to be heading (1, 1)'],
  ['toBeAt', [4.5, 3], [4.5, 3.001], 'to be at (4.5, 3.001), but it is at (4.5, 3), 0.001 away.'],
  ['toBeAt', [4, 3, { within: 0.6 }], [4, 3, { within: 0.4 }], '0.5 away'],
  ['toHaveSpeed', [7.5], [7], 'to have speed 7, but its speed is 7.5.'],
  ['toHaveBounced', [1], [2], 'to have had 2 bounces, but it has had 1.'],
  ['toHaveBounced', [1, { ball: 0 }], [0, { ball: 0 }], 'ball 0 to have had 0 bounces'],
  ['toHaveHitsLeft', [3, 1, 2], [3, 1, 1], 'the tile at column 3, row 1 to have 1 hit left, but it has 2.'],
  ['toHaveField', [FIELD.replace('3', '2').replace('o', '.')], [FIELD.replace('o', '.')], '#..3..#   #..2..#   <'],
  [
    'toHaveField',
    [FIELD.replace('3', '2').replace('o...', '...o')],
    [FIELD.replace('3', '2')],
    '#o....#   #...o.#   <',
  ],
  ['toHaveField', [FIELD.replace('3', '2').replace(/[o=]/g, '.')], [['#######']], '.......   #..2..#   <'],
])('%s passes with %j and fails with %j, in vitest and alone', (name, right, wrong, message) => {
  const game = played();
  for (const expecting of [expect, expectScene]) {
    expecting(game)[name](...right);
    expecting(game).not[name](...wrong);
    expect(() => expecting(game)[name](...wrong)).toThrow(message);
    expect(() => expecting(game).not[name](...right)).toThrow(' not to ');
  }
});

test('a failure draws the path, and lists the last contacts', () => {
  expect(() => expectScene(played()).toBeHeading('up')).toThrowErrorMatchingInlineSnapshot(`
    [Error: Expected ball 0 to be heading up, but it is heading down-right, with velocity (6, 4.5).

          0  1  2  3  4  5  6
       0 #####################
       1 ### .  . [2] .  . ###
       2 ### .  ***+*xx  . ###
       3 ### S***  .  O  . ###
       4 ### . ========= . ###
       5  .  .  .  .  .  .  .
         S start   * path   + contact   x the last step   O the ball

    After step 10, ball 0 was last seen at (4.5, 3) with velocity (6, 4.5).
    Its last contacts:
      step 7: column 3, row 1, from (3.5, 2.25), normal (0, 1)]
  `);
});

test.each(['toHaveStayedOutOfSolids', 'toHaveKeptTheRules'])(
  '%s shows the step that went wrong, long after',
  (name) => {
    const run = (collision) =>
      scene('#o....#......#', { collision, ball: { direction: [1, 0], speed: 480 } }).runSteps(50);
    expect(run('swept'))[name]();
    expect(() => expect(run('tutorial'))[name]()).toThrow(
      /but in step 2 ball 0 passed through the solid at column 6.*After step 2,/s,
    );
  },
);

test('of a large field, the part around the ball is drawn', () => {
  const game = scene(Array(200).fill('.'.repeat(200)), { ball: { x: 150.5, y: 120.5 } }).step();
  expect(() => expect(game).toHaveSpeed(1)).toThrow(/\n\n(.{1,101}\n){26}\n/);
  expect(() => expect(game).toHaveSpeed(1)).toThrow(/\n 120 .*O/);
});

test('a picture is saved of a failure, and of nothing else', ({ onTestFinished }) => {
  const pictures = [];
  expect.extend(createMatchers({ savePicture: (name, svg) => pictures.push([name, parseXml(svg).root.text.trim()]) }));
  onTestFinished(() => expect.extend(matchers));

  expect(played()).toHaveSpeed(7.5);
  expect(played()).not.toHaveSpeed(1);
  expect(() => expect(played()).toHaveSpeed(1)).toThrow('speed');
  expect(pictures).toEqual([
    [
      'a-picture-is-saved-of-a-failure-and-of-nothing-else.svg',
      'Expected ball 0 to have speed 1, but its speed is 7.5.',
    ],
  ]);
});

test.each([
  [() => expect({}).not.toHaveSpeed(1), 'The subject of toHaveSpeed must be a scene'],
  [() => expect(played()).not.toBeHeading('north'), 'not "north"'],
  [() => expect(played()).not.toBeAt(1), 'y must be a number'],
  [() => expect(played()).not.toBeAt(1, 1, { ball: 1 }), "the index of one of the scene's balls"],
  [() => expect(played()).not.toBeAt(1, 1, { whithin: 1 }), 'not "whithin"'],
  [() => expect(played()).not.toHaveHitsLeft(7, 0, 1), 'There is no cell at column 7, row 0'],
  [() => expect(played()).not.toHaveBounced(), 'times must be'],
])('a matcher that is misused throws, even under not: %s', (attempt, message) => {
  expect(attempt).toThrow(message);
});

test('scenes, matchers and the suite run under node:test', () => {
  const source = `
    import test from 'node:test';
    import { expectScene, scene, testCollision } from './src/testing/index.ts';
    testCollision(test, 'swept');
    test('wrong on purpose', () => expectScene(scene('o')).toBeHeading('down'));`;
  const options = ['--import=tsx', '--test-reporter=tap', '--input-type=module', '--eval', source];
  const { stdout } = spawnSync(process.execPath, options, { encoding: 'utf8' });

  expect(stdout).toMatch(/# pass \d{3}\n# fail 1\n/);
  expect(stdout).toContain('Expected ball 0 to be heading down');
});

test("importing the matchers is all that it takes to type vitest's expect", () => {
  const options = ['node_modules/typescript/bin/tsc', '--project', 'tests/testing/types'];
  expect(execFileSync(process.execPath, options, { encoding: 'utf8' })).toBe('');
});
