import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../src/math/random.ts';
import { speedOf, start } from '../support.ts';

const SIZE = 12;

/** How deep a ball is in the nearest solid, worked out the slow way. */
function depthInSolids(game, { x, y, radius }, [width, height]) {
  let nearest = Number.POSITIVE_INFINITY;
  for (let row = -1; row <= SIZE; row++) {
    for (let column = -1; column <= SIZE; column++) {
      if (game.tileAt(column, row) === 0) continue;
      const awayX = Math.max(column * width - x, 0, x - (column + 1) * width);
      const awayY = Math.max(row * height - y, 0, y - (row + 1) * height);
      nearest = Math.min(nearest, Math.hypot(awayX, awayY));
    }
  }
  return radius - nearest;
}

function maze({ seed, cell, speed, radius, bricks }) {
  const random = new Random(seed);
  const tiles = Array.from({ length: SIZE }, (_, row) =>
    Array.from({ length: SIZE }, () => {
      if (row === SIZE - 1) return 10;
      return random.chance(0.25) ? random.pick(bricks ? [10, 10, 1, 9] : [10]) : 0;
    }),
  );
  const balls = Array.from({ length: 6 }, () => {
    const [column, row] = [Math.floor(random.between(0, SIZE)), Math.floor(random.between(0, SIZE - 1))];
    tiles[row][column] = 0;
    // Every other ball flies along an axis or a diagonal, where the ties are.
    const direction = random.chance(0.5)
      ? [random.between(-1, 1), random.between(-1, 1)]
      : random.pick([[1, 1], [-1, 1], [1, -1], [-1, -1], [1, 0], [0, -1], cell]);
    return { x: (column + 0.5) * cell[0], y: (row + 0.5) * cell[1], direction, speed, radius };
  });
  return { tiles, cell, balls, bat: false };
}

const mazes = fc.record({
  seed: fc.nat(),
  cell: fc.constantFrom([1, 1], [2, 1], [1.3, 1.1]),
  speed: fc.constantFrom(1, 20, 200, 1000, 10_000),
  hz: fc.constantFrom(30, 60, 120, 240),
  radius: fc.constantFrom(0.05, 0.25, 0.3125, 0.49),
  bricks: fc.boolean(),
});

test.each(['midpoint', 'swept'])('%s: in any maze no ball escapes, enters a solid, sticks or slows', (collision) => {
  const property = fc.property(mazes, (settings) => {
    const { cell, speed, hz, radius } = settings;
    const game = start(maze(settings), { hz, collision });
    for (let step = 0; step < 40 && game.status === 'playing'; step++) {
      const before = game.balls();
      game.step();
      const { events } = game;
      expect(game.balls().length).toBe(6);
      game.balls().forEach((ball, index) => {
        const entity = game.world.balls.entities[index];
        const path = [before[index], ...events.filter((it) => it.type === 'bounce' && it.ball === entity), ball];
        const flown = path.slice(1).reduce((sum, to, at) => sum + Math.hypot(to.x - path[at].x, to.y - path[at].y), 0);
        const faults = {
          isInSolid: game.tileAt(ball.x / cell[0], ball.y / cell[1]) !== 0,
          overlaps: collision === 'swept' && depthInSolids(game, ball, cell) > 1e-8,
          changedSpeed: Math.abs(speedOf(ball) / speed - 1) > 1e-10,
          lostDistance: Math.abs(flown - speed / hz) > 1e-7,
        };
        const found = Object.keys(faults).filter((name) => faults[name]);
        if (found.length > 0) throw new Error(`Step ${step}, ball ${index} of radius ${radius}: ${found.join()}`);
      });
    }
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.MAZES ?? 120), endOnFailure: true });
});
