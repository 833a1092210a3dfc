import { expect, test } from 'vitest';
import { launchOf } from '../../src/lab/experiment.ts';
import { Lab } from '../../src/lab/lab.ts';
import { TOUR } from '../../src/lab/tour.ts';

function openCorner(settings = {}) {
  const experiment = { subject: TOUR[0], changes: {} };
  const lab = Object.assign(new Lab(experiment), settings);
  lab.open(experiment);
  return lab;
}

test('a case plays as far as its fault, then on to its end, then again from the start', () => {
  const lab = openCorner();
  expect([lab.step, lab.isPlaying]).toEqual([0, true]);
  for (const stop of [lab.recordings[0].verdict.step, lab.steps]) {
    lab.advance(60);
    expect([lab.time, lab.isPlaying]).toEqual([stop, false]);
    lab.playOrPause();
  }
  expect([lab.step, lab.isPlaying]).toEqual([0, true]);
});

test('without animation a case opens still, at its fault, and plays in whole steps', () => {
  const lab = openCorner({ isAnimated: false, duration: 0 });
  const fault = lab.recordings[0].verdict.step;
  expect([lab.time, lab.isPlaying]).toEqual([fault, false]);
  lab.playOrPause();
  lab.advance(1.5 / 60);
  expect(lab.shownTime).toBe(fault + 1);
});

test("playing takes as long whatever the ball's speed", () => {
  for (const speed of [1, 20, 10_000]) {
    const lab = openCorner({ duration: 10 });
    lab.change({ speed });
    lab.goTo(0);
    lab.playOrPause();
    lab.advance(5);
    expect(lab.time / lab.steps).toBeCloseTo(0.5);
  }
});

test('single steps go to the nearest whole step, and stop at the ends', () => {
  const stepped = (time, by) => {
    const lab = Object.assign(openCorner(), { time });
    lab.stepBy(by);
    return lab.time;
  };
  const last = TOUR[0].steps;
  expect([stepped(2.5, 1), stepped(2.5, -1), stepped(0, -1), stepped(last, 1)]).toEqual([3, 2, 0, last]);
});

test('a ball that is dragged into a wall slides along it', () => {
  const lab = openCorner();
  const { x } = launchOf(lab.experiment);
  lab.moveBall({ x: 0.5, y: 2 });
  expect(launchOf(lab.experiment)).toMatchObject({ x, y: 2 });
});
