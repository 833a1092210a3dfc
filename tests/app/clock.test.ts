import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Clock } from '../../src/app/clock.ts';

/** The steps of each frame that the clock takes, out of frames at the given times. */
const stepsAt = (clock, times) => times.flatMap((time) => (clock.takeFrame(time) ? clock.stepsIn(clock.elapsed) : []));
const display = (hz, seconds) => Array.from({ length: hz * seconds + 1 }, (_, frame) => 5 + frame / hz);
const sum = (numbers) => numbers.reduce((total, it) => total + it, 0);

test('steps and the share left over add up to the time that has passed, however it is cut into frames', () => {
  const gaps = fc.array(fc.double({ min: 0.001, max: 0.2, noNaN: true }));
  fc.assert(
    fc.property(fc.integer({ min: 10, max: 1000 }), gaps, (hz, lengths) => {
      const clock = new Clock(hz);
      const steps = stepsAt(clock, [0, ...lengths.map((_, index) => sum(lengths.slice(0, index + 1)))]);
      expect(sum(steps) + clock.share).toBeCloseTo(sum(lengths) * hz, 3);
      expect(clock.share >= 0 && clock.share < 1).toBe(true);
    }),
    { seed: 1 },
  );
});

test('at 120 steps a second, each frame of a 60 Hz display has just two', () => {
  expect(new Set(stepsAt(new Clock(120), display(60, 10)).slice(1))).toEqual(new Set([2]));
});

test('a long pause drops its time', () => {
  expect(stepsAt(new Clock(100), [0, 600, 600.01])).toEqual([0, 25, 1]);
});

test('with no fixed rate, a frame is one step as long as itself', () => {
  const clock = new Clock();
  expect(stepsAt(clock, [1, 1.03])).toEqual([0, 1]);
  expect([clock.elapsed, clock.share]).toEqual([expect.closeTo(0.03, 9), 1]);
});

test.each([
  [30, 60],
  [60, 60],
  [60, 144],
  [50, 60],
  [120, 60],
])('a cap of %i frames holds on a %i Hz display, and loses no steps', (cap, hz) => {
  const frames = stepsAt(new Clock(120, cap), display(hz, 10));
  expect(Math.abs(frames.length - 1 - Math.min(cap, hz) * 10)).toBeLessThanOrEqual(1);
  expect(sum(frames)).toBeGreaterThanOrEqual(1198);
});

test('a cap of 60 skips no frame of a 60 Hz display that ticks unevenly', () => {
  const times = display(60, 5).map((time, frame) => time + (frame % 2 ? -0.0008 : 0.0008));
  expect(stepsAt(new Clock(60, 60), times)).toHaveLength(times.length);
});
