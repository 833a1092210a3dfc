import { Autopilot } from 'brickyard';
import { expect, test } from 'vitest';
import { run, runUntil, speedOf, start } from '../support.ts';

/** A ball that flies straight up and down over the bat, with these power-ups granted. */
function startWith(powerUps, parts = {}) {
  const balls = [{ x: 6.5, y: 4, direction: [0, -1], speed: 10 }];
  const game = start({ tiles: ['999999999999'], balls, bat: { x: 6.5, y: 8 }, rules: { dropChance: 0 }, ...parts });
  for (const name of powerUps) game.world.grant(name);
  return game;
}
const timesOf = (game) => Object.fromEntries(game.world.timesLeft());
const typesOf = (events) => events.map(({ type }) => type);

test.each([200, 500, 2000, 5000, 10_000])('points-%i gives that many points', (points) => {
  expect(startWith([`points-${points}`]).score).toBe(points);
});

test('an extra ball leaves the bat, and pierces if the others do', () => {
  const game = startWith(['piercing']);
  game.step();
  game.world.grant('extra-ball');
  expect(game.balls().map(speedOf)).toEqual([10, expect.closeTo(10)]);
  expect(game.world.balls.entities.map((ball) => game.world.balls.pierces[ball])).toEqual([1, 1]);
});

test('in a gold shower a brick drops points, unless it holds something else', () => {
  const dropOf = (brick) =>
    runUntil(startWith(['gold-shower'], { tiles: [`999999${brick}99999`], legend: { w: { drops: 'wide' } } }), 'drop')
      .name;
  expect(['1', 'w'].map(dropOf)).toEqual(['points', 'wide']);
});

test('collect-all grants each good power-up that is falling twice, and destroys the others', () => {
  const game = startWith([]);
  for (const name of ['life', 'wide', 'narrow', 'random', 'collect-all']) game.world.drop(name, 1, 2);
  game.world.drop('collect-all', 6.5, 7.5);
  game.step();
  expect([game.lives, timesOf(game), game.world.takeDrops()]).toEqual([5, { wide: 40 }, []]);
});

test('more-time adds 7 seconds to every effect, and reset ends them all', () => {
  const game = startWith(['wide', 'fast', 'more-time']);
  expect(timesOf(game)).toEqual({ wide: 27, fast: 17 });
  game.world.grant('reset');
  expect([typesOf(run(game, 1)), timesOf(game), game.bat().width]).toEqual([['expire', 'expire'], {}, 4]);
});

test('a frozen bat follows neither keys nor pointer for a second', () => {
  const game = startWith(['frozen-bat']);
  run(game, 59, { move: 1 });
  run(game, 59, { target: 3 });
  expect(game.bat().x).toBe(6.5);
  run(game, 3, { target: 3 });
  expect(game.bat().x).toBe(3);
});

test('a ghost bat returns a ball only while it moves, as the autopilot knows', () => {
  const [still, played] = [startWith(['ghost-bat']), startWith(['ghost-bat'])];
  const autopilot = new Autopilot(played);
  run(still, 600);
  run(played, 600, () => autopilot.next());
  expect([still.lives, played.lives]).toEqual([2, 3]);
});

test('a bad magnet draws only bad power-ups, and ends the good magnet', () => {
  const game = startWith(['magnet', 'bad-magnet']);
  for (const name of ['narrow', 'wide']) game.world.drop(name, 1, 1);
  run(game, 60);
  expect(game.world.takeDrops().map(({ x }) => x)).toEqual([expect.closeTo(4.25), 1]);
});

test.each([
  ['a wild ball', ['wild-ball'], {}],
  ['a scattering brick', [], { tiles: ['9ssssssssss9'], legend: { s: { kind: 'scattering' } } }],
])('%s gives a rebound away from the brick, at another angle and the same speed', (_, powerUps, parts) => {
  const game = startWith(powerUps, parts);
  runUntil(game, 'bounce');
  const [ball] = game.balls();
  expect([Math.abs(ball.vx) > 0.01, ball.vy > 0, speedOf(ball)]).toEqual([true, true, expect.closeTo(10)]);
});

test('a weak ball does harm in three touches out of five, and ends a piercing one', () => {
  const balls = Array.from({ length: 400 }, (_, column) => ({
    x: column + 0.5,
    y: 1.4,
    direction: [0, -1],
    speed: 10,
  }));
  const game = startWith(['piercing', 'weak-ball'], { tiles: ['9'.repeat(400)], balls });
  const hits = typesOf(run(game, 5)).filter((type) => type === 'hit');
  expect(hits.length / 400).toBeCloseTo(0.6, 1);
});

test('darkness lasts 20 seconds, and changes only what is seen', () => {
  const game = startWith(['darkness']);
  expect([game.world.modifiers.dark, timesOf(game)]).toEqual([true, { darkness: 20 }]);
});

test('a healing brick with options grows from the start, up to its most', () => {
  const legend = { x: { kind: 'healing', options: { most: 3, healTime: 4 } } };
  const game = startWith([], { tiles: ['x99999999999'], legend, balls: [] });
  const hitsAfter = (seconds) => run(game, seconds * 120) && game.tileAt(0, 0);
  expect([3, 2, 4, 8].map(hitsAfter)).toEqual([1, 2, 3, 3]);
});
