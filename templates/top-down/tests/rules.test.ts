import { hashWorld, Recording } from 'brickyard';
import { expect, test } from 'vitest';
import first from '../maps/first.json?map';
import { createLevel, Input, Progress, SYSTEMS } from '../src/rules.ts';

/** A direction, and the seconds for which it is held. */
type Leg = [x: number, y: number, seconds: number];

function play(...legs: Leg[]): { recording: Recording; progress: typeof Progress.initial } {
  const recording = new Recording(createLevel(first), SYSTEMS, Input);
  for (const [x, y, seconds] of legs) {
    for (let step = 0; step < seconds * recording.world.hz; step++) recording.step({ x, y });
  }
  return { recording, progress: recording.world.resource(Progress) };
}

test('the door stays shut without the key', () => {
  expect(play([0, 1, 3]).progress.hasEscaped).toBe(0);
});

test('the key opens the way out', () => {
  const there: Leg[] = [
    [0, 1, 0.5],
    [1, 0, 0.9],
    [0, -1, 0.45],
    [1, 0, 1.5],
  ];
  const back = there.map(([x, y, seconds]): Leg => [-x, -y, seconds]).reverse();

  const { progress } = play(...there, ...back.slice(0, 3), [0, 1, 1.5]);

  expect(progress).toEqual({ hasKey: 1, isCaught: 0, hasEscaped: 1 });
});

test('the guard catches a player who stands in sight, and a rewind takes that back', () => {
  const { recording, progress } = play([0, 1, 0.6], [1, 0, 1.7], [0, 0, 3]);
  expect(progress.isCaught).toBe(1);

  recording.seek(0);

  expect(hashWorld(recording.world)).toBe(hashWorld(createLevel(first)));
});
