import { expect, test, vi } from 'vitest';
import { tween } from '../../src/app/tween.ts';
import { Signal } from '../../src/input/signal.ts';

function setUp() {
  const app = { ticked: new Signal() };
  return { app, point: { x: 0, y: 0 }, wait: (seconds) => app.ticked.send({ seconds }), onDone: vi.fn() };
}

test.each([
  ['linear', 2.5],
  ['in', 0.15625],
  ['out', 5.78125],
  ['in-out', 1.5625],
  ['spring', 12.983],
])('a tween that eases "%s" is at %f of 10 after a quarter, ends exactly, and says so once', (easing, quarter) => {
  const { app, point, wait, onDone } = setUp();
  tween(app, point, { x: 10 }, { seconds: 2, easing, onDone });
  wait(0.5);
  expect(point.x).toBeCloseTo(quarter);
  wait(7);
  wait(1);
  expect(point).toEqual({ x: 10, y: 0 });
  expect(onDone).toHaveBeenCalledOnce();
});

test('a later tween takes over the numbers that it names, and no others', () => {
  const { app, point, wait } = setUp();
  tween(app, point, { x: 10, y: 10 }, { seconds: 4, easing: 'linear' });
  wait(1);
  tween(app, point, { x: -1 }, { seconds: 0 });
  wait(0);
  wait(1);
  expect(point).toEqual({ x: -1, y: 5 });
});

test('a stopped tween stays where it was, and is never done', () => {
  const { app, point, wait, onDone } = setUp();
  const stop = tween(app, point, { x: 10 }, { seconds: 2, easing: 'linear', onDone });
  wait(1);
  stop();
  wait(5);
  expect([point.x, onDone.mock.calls]).toEqual([5, []]);
});
