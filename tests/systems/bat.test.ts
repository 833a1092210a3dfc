import { matchers, scene } from 'brickyard/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { importGuide } from '../testing/guide.ts';

expect.extend(matchers);

const { myCollision } = await importGuide(['src/my-collision.ts']);

const COURT = `
  ############
  #..........#
  #..........#
  #..........#
  #..........#
  #..........#
  #..........#
  #..........#
  #..........#
  ############`;
const BAT_Y = 7.5;
const RADIUS = 0.3125;
/** Where a ball's centre is when it sits on the bat. */
const ON_THE_BAT = BAT_Y - 0.625 / 2 - RADIUS;

const eventsOf = (game, type) => game.history.filter((event) => event.type === type);

describe.each([
  ['midpoint', 'midpoint', []],
  ['swept', 'swept', ['no-overlap']],
  ['a system that knows nothing of the bat', myCollision, []],
])('%s', (_name, collision, guarantees) => {
  describe.each([
    ['right', 1],
    ['left', -1],
  ])('on the %s', (sideName, side) => {
    /** The x that lies a distance from the wall on this side. */
    const fromWall = (distance) => 6 + side * (5 - distance);
    const court = (ball, bat, hz = 120) => scene(COURT, { collision, hz, ball, bat: { y: BAT_Y, width: 3, ...bat } });

    test('the middle of the bat sends a ball straight up, and its end sends it that way', () => {
      const drop = (x) => court({ x, y: 5, direction: [0, 1] }, { x: 6 }).runUntil('bat');
      expect(drop(6)).toBeHeading('up');
      expect(drop(6 + 1.4 * side)).toBeHeading(`up-${sideName}`);
    });

    test('the bat stops a ball that crosses its whole height in one step', () => {
      const game = court({ x: fromWall(4), y: 5, direction: [0, 1], speed: 100 }, { x: fromWall(4) }, 30).step();
      expect(game).toBeHeading('up');
      expect(game).toHaveBounced(1);
    });

    test.each([
      ['the wall', 0.1, 0.25],
      ['the bat', 0.25, 0.1],
      ['neither', 0.2, 0.2],
    ])('a ball that meets a wall and the bat in one step, %s first, bounces off both', (_first, toWall, toBat) => {
      const ball = { x: fromWall(RADIUS + toWall), y: ON_THE_BAT - toBat, direction: [side, 1], speed: 60 };
      const game = court(ball, { x: fromWall(1.5) }, 60).step();

      expect(eventsOf(game, 'bat')).toHaveLength(1);
      expect(eventsOf(game, 'bounce').length).toBeGreaterThan(0);
      expect(game.runSteps(2)).toBeHeading(side > 0 ? 'up-left' : 'up-right');
      expect(game).toHaveKeptTheRules(guarantees);
    });

    test.each([-0.5, -0.2, 0, 0.2])(
      'a bat that jumps sideways into a ball, %f below its middle, hits it once',
      (dy) => {
        const game = court({ x: fromWall(3), y: BAT_Y + dy, direction: [0, 1], speed: 6 }, { x: fromWall(8) });
        game.runSeconds(0.5, { target: fromWall(3.2) });

        expect(eventsOf(game, 'bat')).toHaveLength(1);
        expect(game.balls()[0].y).toBeLessThan(ON_THE_BAT - 1);
        expect(game).toHaveKeptTheRules(guarantees);
      },
    );

    test.each([{ move: side }, { target: fromWall(-50) }])(
      'a ball that the bat presses to a wall gets out: %o',
      (input) => {
        const ball = { x: fromWall(RADIUS + 0.01), y: BAT_Y - 0.2, direction: [side, 3], speed: 6 };
        const game = court(ball, { x: fromWall(2.5) }).runSeconds(0.6, input);

        expect(eventsOf(game, 'bat')).toHaveLength(1);
        expect(game.balls()[0].y).toBeLessThan(ON_THE_BAT - 0.5);
        expect(game).toHaveKeptTheRules(guarantees);
      },
    );

    test('however the bat jumps about, a ball stays in the field and does not rattle in it', () => {
      const targets = fc.array(fc.integer({ min: -20, max: 140 }), { minLength: 60, maxLength: 60 });
      const property = fc.property(
        targets,
        fc.integer({ min: 1, max: 9 }),
        fc.integer({ min: 4, max: 40 }),
        (targets, slope, speed) => {
          const game = court({ x: fromWall(0.5), y: 6.5, direction: [4 * side, slope], speed }, { x: 6 });
          for (const target of targets) game.step({ target: target / 10 });

          // From the bat to the ceiling and back is more than ten units.
          const steps = eventsOf(game, 'bat').map(({ step }) => step);
          for (const [index, step] of steps.slice(1).entries())
            expect(((step - steps[index]) / 120) * speed).toBeGreaterThan(10);
          expect(game).toHaveKeptTheRules(guarantees);
        },
      );
      fc.assert(property, { seed: 1, numRuns: 40 });
    });
  });
});
