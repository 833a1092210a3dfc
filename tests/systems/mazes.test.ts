import { fuzzCollision } from 'brickyard/testing';
import { expect, test } from 'vitest';

test.each([
  ['midpoint', ['exact-distance']],
  ['swept', ['exact-distance', 'no-overlap']],
])('%s: in any maze no ball escapes, enters a solid, sticks or slows', (collision, guarantees) => {
  const { ok, reason, bounces } = fuzzCollision(collision, { guarantees, mazes: Number(process.env.MAZES ?? 200) });
  expect(ok, reason).toBe(true);
  expect(bounces).toBeGreaterThan(1000);
});
