import { parseLevel } from 'brickyard';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatLevel } from '../../src/breakout/level/format.ts';
import { readProjectFile } from '../support.ts';

test('keys come in a fixed order, with one row, legend entry or ball a line', () => {
  const text = formatLevel({
    rules: { lives: 2, collision: 'swept' },
    bat: { width: 1, x: 2 },
    balls: [
      { direction: [1, -1], y: 3, x: 2 },
      { x: 1, y: 3 },
    ],
    legend: { b: { color: '#f80', hits: 2 }, A: {} },
    tiles: ['#Ab#', [10, 0, 1]],
    cell: [2, 1],
    author: undefined,
    name: 'A "name"',
  });

  expect(text).toBe(`{
  "name": "A \\"name\\"",
  "cell": [2, 1],
  "tiles": [
    "#Ab#",
    [10, 0, 1]
  ],
  "legend": {
    "A": {},
    "b": { "hits": 2, "color": "#f80" }
  },
  "balls": [
    { "x": 2, "y": 3, "direction": [1, -1] },
    { "x": 1, "y": 3 }
  ],
  "bat": { "x": 2, "width": 1 },
  "rules": { "collision": "swept", "lives": 2 }
}
`);
});

test('a parsed level is the same after it is saved and opened', () => {
  const level = parseLevel(readProjectFile('levels/tutorial.json'));

  expect(parseLevel(formatLevel(level))).toEqual(level);
});

test('nothing is lost, not even from a draft with faults and unknown keys', () => {
  const keys = fc.oneof(fc.constantFrom('tiles', 'legend', 'balls', 'bat', 'rules', 'toString'), fc.string());
  fc.assert(
    fc.property(fc.dictionary(keys, fc.jsonValue({ maxDepth: 3, stringUnit: 'binary' })), (draft) => {
      expect(JSON.parse(formatLevel(draft))).toEqual(JSON.parse(JSON.stringify(draft)));
    }),
    { seed: 1, numRuns: 300 },
  );
});
