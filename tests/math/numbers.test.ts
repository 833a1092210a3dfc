import { clamp, Random, vectors } from 'brickyard';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lerp } from '../../src/math/scalar.ts';
import { hashBytes } from '../../src/math/hash.ts';
import { cos, sin } from '../../src/math/trig.ts';

fc.configureGlobal({ seed: 1 });
const between = (min, max) => fc.double({ min, max, noNaN: true });
const draw = (random, count) => Array.from({ length: count }, () => random.next());

test('a seed gives the same numbers each time, and its neighbours give others', () => {
  fc.assert(
    fc.property(fc.maxSafeNat(), (seed) => {
      expect(draw(new Random(seed), 8)).toEqual(draw(new Random(seed), 8));
      for (const step of [1, 2 ** 32]) {
        expect(draw(new Random(seed), 8)).not.toEqual(draw(new Random(Math.abs(seed - step) || step * 2), 8));
      }
    }),
  );
});

test('a generator goes on from a copy of its state', () => {
  const [one, other] = [new Random(1), new Random(2)];
  draw(one, 5);
  other.state.set(one.state);
  expect(draw(other, 5)).toEqual(draw(one, 5));
});

test('pairs of random numbers fall evenly over the unit square', () => {
  const random = new Random(7);
  const counts = Array.from({ length: 100 }, () => 0);
  for (let pair = 0; pair < 100_000; pair++)
    counts[Math.floor(random.next() * 10) * 10 + Math.floor(random.next() * 10)]++;
  const chiSquared = counts.reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0);
  expect(counts).toHaveLength(100);
  // One fair run in a thousand passes 148, at 99 degrees of freedom.
  expect(chiSquared).toBeLessThan(148);
});

test('between, chance and pick keep to what they are given', () => {
  const random = new Random(1);
  const many = (make) => Array.from({ length: 2000 }, make);
  const numbers = many(() => random.between(-3, 5));
  expect([Math.floor(Math.min(...numbers)), Math.ceil(Math.max(...numbers))]).toEqual([-3, 5]);
  expect(many(() => random.chance(0))).not.toContain(true);
  expect(many(() => random.chance(1))).not.toContain(false);
  expect(many(() => random.chance(0.25)).filter(Boolean).length / 2000).toBeCloseTo(0.25, 1);
  expect(new Set(many(() => random.pick(['a', 'b', 'c'])))).toEqual(new Set('abc'));
});

test("the portable sine and cosine agree with the platform's", () => {
  fc.assert(
    fc.property(between(-1000, 1000), (angle) => {
      expect(sin(angle)).toBeCloseTo(Math.sin(angle), 12);
      expect(cos(angle)).toBeCloseTo(Math.cos(angle), 12);
    }),
    { numRuns: 1000 },
  );
});

test('any vector but zero normalises to length 1, however large or small', () => {
  const part = between(-Number.MAX_VALUE, Number.MAX_VALUE);
  fc.assert(
    fc.property(part, part, (x, y) => {
      expect(vectors.length(vectors.normalize({ x, y }))).toBeCloseTo(x === 0 && y === 0 ? 0 : 1, 12);
    }),
    { examples: [[0, 0]] },
  );
});

test('vectors add, scale and turn clockwise on the screen', () => {
  const [one, other] = [
    { x: 3, y: 4 },
    { x: -1, y: 2 },
  ];
  expect(vectors.add(one, other)).toEqual({ x: 2, y: 6 });
  expect(vectors.subtract(one, other)).toEqual({ x: 4, y: 2 });
  expect(vectors.scale(one, 2)).toEqual({ x: 6, y: 8 });
  expect([vectors.dot(one, other), vectors.length(one)]).toEqual([5, 5]);
  expect(vectors.fromAngle(Math.PI / 2)).toEqual({ x: expect.closeTo(0), y: expect.closeTo(1) });
  expect([clamp(-1, 0, 2), clamp(3, 0, 2), lerp(10, 20, 0.25)]).toEqual([0, 2, 12.5]);
});

test('one flipped bit changes a hash', () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 1 }), fc.nat(), (bytes, bit) => {
      const flipped = bytes.slice();
      flipped[(bit >> 3) % bytes.length] ^= 1 << (bit & 7);
      expect(hashBytes(flipped)).not.toBe(hashBytes(bytes));
    }),
  );
});
