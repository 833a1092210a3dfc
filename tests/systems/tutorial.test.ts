import { expect, test } from 'vitest';
import { readProjectFile, run, start } from '../support.ts';

const tutorial = JSON.parse(readProjectFile('levels/tutorial.json'));

test.each(['60hz', '120hz', 'fast', 'steep'])('the tutorial system repeats the original program: %s', (name) => {
  const trace = JSON.parse(readProjectFile(`tests/fixtures/traces/trace-${name}.json`));
  const ball = { ...tutorial.balls[0], direction: trace.direction, speed: trace.speed };
  const game = start({ ...tutorial, balls: [ball] }, { hz: trace.hz });
  const positions = new Map(trace.positions.map(([step, x, y]) => [step, { x, y }]));

  const hits = [];
  let worstDrift = 0;
  for (let step = 1; step <= trace.steps && game.status === 'playing'; step++) {
    const changed = new Map();
    for (const { type, column, row, hits: left } of run(game, 1)) {
      if (type === 'hit') changed.set(row * 24 + column, [step, column, row, left]);
    }
    hits.push(...[...changed].sort(([one], [other]) => one - other).map(([, hit]) => hit));
    const expected = positions.get(step);
    const [{ x, y }] = game.balls();
    if (expected) worstDrift = Math.max(worstDrift, Math.abs(x - expected.x), Math.abs(y - expected.y));
  }

  expect(hits).toEqual(trace.hits);
  expect(worstDrift).toBeLessThan(1e-5);
});

test('the tutorial world has 108 bricks, 216 hits, a floor and no bat', () => {
  const game = start(tutorial);
  const cells = Array.from({ length: 24 * 30 }, (_, cell) => game.tileAt(cell % 24, Math.floor(cell / 24)));
  const bricks = cells.filter((hits) => hits > 0 && hits < 10);

  expect([bricks.length, bricks.reduce((sum, hits) => sum + hits)]).toEqual([108, 216]);
  expect([game.world.grid.rows, game.world.floor, game.bat(), game.lives]).toEqual([30, 20, undefined, 1]);
});

test('a ball that escapes the tutorial rule crashes nothing', () => {
  const game = start({ ...tutorial, balls: [{ ...tutorial.balls[0], speed: 10_000 }] }, { hz: 10 });
  run(game, 1000);
  expect(Object.values(game.balls()[0]).every(Number.isFinite)).toBe(true);
});
