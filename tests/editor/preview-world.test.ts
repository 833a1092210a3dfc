import { createGame, parseLevel } from 'brickyard';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { servedBall } from '../../src/editor/model/handles.ts';
import { PreviewWorld } from '../../src/editor/model/preview-world.ts';
import { run } from '../support.ts';

const ROWS = ['#.2.1..3', '.111.#..', '..1.22..', '........', '........', '........'];

test.each(['swept', 'midpoint'])(
  'under %s collisions, the path that is drawn turns where the ball then does',
  (collision) => {
    fc.assert(
      fc.property(fc.integer({ min: -40, max: 40 }), (across) => {
        const balls = [{ x: 3.3, y: 5.1, direction: [across + 0.37, -17], speed: 3 }];
        const level = parseLevel({ tiles: ROWS, balls, bat: false, rules: { collision, floor: 5.5 } });
        const path = new PreviewWorld(level).pathOf(level.balls[0]);
        expect(path).toHaveLength(6);

        const game = createGame(level);
        for (const turn of path.slice(1)) {
          let nearest = Number.POSITIVE_INFINITY;
          for (let step = 0; step < 2000 && nearest > 0.03; step++) {
            run(game, 1);
            nearest = Math.hypot(game.balls()[0].x - turn.x, game.balls()[0].y - turn.y);
          }
          expect(nearest).toBeLessThan(0.03);
        }
      }),
      { seed: 4, numRuns: 30 },
    );
  },
);

test('a path ends at the bat, and the bricks that it broke are put back', () => {
  const level = parseLevel({
    tiles: ['111'],
    balls: [{ x: 1.5, y: 4, direction: [0, -1], radius: 0.25 }],
    bat: { y: 8 },
  });
  const preview = new PreviewWorld(level);
  expect(preview.pathOf(level.balls[0]).map(({ y }) => y)).toEqual([4, expect.closeTo(1.25), expect.closeTo(7.4375)]);
  expect(preview.world.grid.isSolid(1, 0)).toBe(true);
});

test('following an edit marks only the cells that look different', () => {
  const levelOf = (tiles, color) => parseLevel({ tiles, legend: { x: { color } }, bat: { y: 9 } });
  const preview = new PreviewWorld(levelOf(['1x.', '222'], '#f00'));
  const { grid } = preview.world;
  const since = grid.revision;
  preview.follow(levelOf(['1x.', '2.2'], '#0f0'));
  const changed = [];
  grid.forEachChange(since, (column, row) => changed.push(`${column},${row}`));
  expect(changed).toEqual(['1,0', '1,1']);
  expect(preview.fits(levelOf(['1x..'], '#f00'))).toBe(false);
});

test.each([2, 6])('the serve from a bat at %d is drawn as the game plays it', (x) => {
  const level = parseLevel({ tiles: ROWS, bat: { x } });
  const { direction, ...place } = servedBall(level);
  const game = createGame(level);
  const [seated] = game.balls();
  for (const key of ['x', 'y', 'radius']) expect(place[key]).toBeCloseTo(seated[key]);
  game.step({ fire: true });
  const [{ vx, vy }] = game.balls();
  expect(direction[0] / direction[1]).toBeCloseTo(vx / vy);
});
