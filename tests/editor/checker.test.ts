import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { checkLevel } from '../../src/breakout/check/check-level.ts';
import { Checker } from '../../src/editor/check/checker.ts';
import { verdictOf } from '../../src/editor/check/verdict.ts';
import { parseText } from '../../src/editor/model/parse-text.ts';

let workers;

beforeEach(() => {
  workers = [];
  vi.useFakeTimers();
  vi.stubGlobal(
    'Worker',
    class {
      postMessage = vi.fn();
      terminate = vi.fn();
      constructor() {
        workers.push(this);
      }
    },
  );
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('work on an older level is stopped, and its late answer is not heard', () => {
  const checker = new Checker();
  checker.check('old');
  vi.runAllTimers();
  checker.check('skipped');
  checker.check('new');
  vi.runAllTimers();
  workers[0].onmessage({ data: { check: 'of old' } });

  expect(workers[0].terminate).toHaveBeenCalled();
  expect(workers[1].postMessage.mock.calls).toEqual([[{ text: 'new', modUrls: [] }]]);
  expect(checker.findings).toEqual({});
});

test('a worker that has finished is used again, and one that fails is not', () => {
  const checker = new Checker();
  const check = () => {
    checker.check('level');
    vi.runAllTimers();
  };
  check();
  workers[0].onmessage({ data: { check: 'done' } });
  check();
  expect(workers).toHaveLength(1);
  workers[0].onerror();
  expect(checker.findings).toEqual({ hasFailed: true });
  check();
  expect(workers).toHaveLength(2);
});

test.each([
  ['["1x", "y"]', /^Line 1: "x" is not in the legend.* \(and 1 more\)$/],
  ['["..."]', /^No bricks/],
  ['["..1.."]', /^The autopilot won in \d:\d\d, difficulty/],
  [
    '{ "tiles": ["1.."], "bat": false, "balls": [{ "x": 2.5, "y": 0.5, "direction": [0, 1] }] }',
    /did not win: 1 brick left/,
  ],
])('the verdict on %s says %s', (text, words) => {
  expect(verdictOf(parseText(text), { check: checkLevel(text) }).text).toMatch(words);
});
