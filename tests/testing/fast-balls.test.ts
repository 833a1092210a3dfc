import { createGame, parseLevel, Random } from 'brickyard';
import { describe, expect, test } from 'vitest';
import { importGuide } from './guide.ts';
import { exactCircles, subStepper } from './systems.ts';

const { myCollision } = await importGuide(['src/my-collision.ts']);

const BAT = { x: 6, y: 10.5, width: 10 };
const SIDES = Array(11).fill('#..........#');

describe.each([
  ["the guide's system", myCollision],
  ['a system that writes its balls back at the end of the step', subStepper()],
  ['an exact system', exactCircles()],
])('with %s', (_name, collision) => {
  describe.each([
    ['an open bottom', { tiles: SIDES }],
    ['a floor', { tiles: SIDES, rules: { floor: 11.2 } }],
    ['a wall below it', { tiles: [...SIDES, '############'] }],
  ])('a bat from wall to wall, over %s,', (_below, level) => {
    test.each([30, 300, 3000])('lets no ball through at %i units a second', (speed) => {
      const random = new Random(speed);
      const balls = Array.from({ length: 20 }, () => ({
        x: random.between(2, 10),
        y: random.between(2, 8),
        direction: [random.between(-1.5, 1.5), 1],
        speed,
      }));
      for (const ball of balls) {
        const game = createGame(parseLevel({ ...level, bat: BAT, balls: [ball] }), { collision });
        // The first step that ends with the ball below the bat, or rising, must be the one in which it met the bat.
        const isAbove = ([now]) => now?.vy > 0 && now.y < BAT.y;
        const hasMetBat = () => game.events.some(({ type }) => type === 'bat');
        do game.step();
        while (!hasMetBat() && isAbove(game.balls()));
        expect(hasMetBat(), JSON.stringify(ball)).toBe(true);
      }
    });
  });
});
