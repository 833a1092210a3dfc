import { expect, test } from 'vitest';
import { fragmentOf, readFragment } from '../../src/lab/address.ts';
import { TOUR } from '../../src/lab/tour.ts';
import { CASES } from '../../src/testing/suite/cases.ts';

test('every stop and case has a link of its own', () => {
  for (const subject of [...TOUR, ...CASES]) {
    expect(readFragment(fragmentOf({ subject, changes: {} })).experiment.subject).toBe(subject);
  }
});

test("a link carries the visitor's changes", () => {
  const experiment = { subject: TOUR[0], changes: { speed: 120, x: 2, y: 4.25, aim: -30 } };
  expect(fragmentOf(experiment)).toBe('#case=corner&speed=120&x=2&y=4.25&aim=-30');
  expect(readFragment(fragmentOf(experiment))).toEqual({ experiment });
});

test('an address with no fragment opens the tour', () => {
  expect(readFragment('')).toEqual({ experiment: { subject: TOUR[0], changes: {} } });
});

test.each([
  ['#case=nothing%', 'There is no case "nothing%"'],
  ['#case=corner&speed=fast', 'speed must be a number'],
  ['#case=corner&aim=', 'aim must be a number'],
  ['#case=corner&aim=1e300', 'aim must be -360 to 360'],
  ['#case=corner&speed=0', 'speed must be 1 to 10000'],
  ['#case=corner&speed=10001', 'speed must be 1 to 10000'],
  ['#case=corner&x=3.5&y=2.5', 'no room at (3.5, 2.5)'],
  ['#case=corner&y=1e300', 'no room'],
])('%s opens a sound scene, and says what was wrong', (fragment, problem) => {
  expect(readFragment(fragment)).toEqual({
    experiment: { subject: TOUR[0], changes: {} },
    problem: expect.stringContaining(problem),
  });
});
