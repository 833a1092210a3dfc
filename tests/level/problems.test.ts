import { inspectLevel, LevelError, parseLevel } from 'brickyard';
import { expect, test } from 'vitest';
import { describeProblems } from '../../src/node/report.ts';
import { problemsOf } from '../support.ts';

// In each text, ‸ stands before the place that the problem must point at.
test.each([
  ['{ "tiles": ["1"], ‸"tiles": ["2"] }', '/tiles', 'duplicate key "tiles"'],
  ['{ "tiles": ["1"], ‸"Tiles": ["2"] }', '/Tiles', 'duplicate key "Tiles", in another letter case'],
  ['{ "tiles": ["1"], "legend": { "X": {}, ‸"X": {} } }', '/legend/X', 'duplicate key "X"'],
  ['{ "tiles": ["1",\n "1‸?"] }', '/tiles/1', '"?" is not in the legend'],
  ['{ "TILES": ["1",\r\n "1‸?"] }', '/tiles/1', '"?" is not in the legend'],
  ['["1",\r "\\u0031‸?"]', '/1', '"?" is not in the legend'],
  ['{ "legend": { "🧱": {} }, "tiles": ["🧱\\ud83e\\uddf1‸?"] }', '/tiles/0', '"?" is not in the legend'],
  ['{ "tiles": ["‸x"], "legend": { "X": {} } }', '/tiles/0', 'did you mean "X"?'],
  ['{ "tiles": [[1, ‸11]] }', '/tiles/0/1', 'a whole number from 0 to 10, not 11'],
  ['{ "tiles": ["1"], "legend": { ‸"ab": {} } }', '/legend/ab', 'must be one character'],
  ['{ "tiles": ["1"], "legend": { ‸"#": {} } }', '/legend/#', 'has a meaning already'],
  ['{ "tiles": ["1"], "legend": { "X": {}, "x": { "hits": ‸0 } } }', '/legend/x/hits', 'from 1 to 9'],
  ['{ "tiles": ["1"], "legend": { "/": { "hits": ‸0 } } }', '/legend/~1/hits', 'from 1 to 9'],
  ['{ "tiles": ["1"], "legend": { "X": { "drops": ‸"multibal" } } }', '/legend/X/drops', 'did you mean "multiball"?'],
  ['{ "tiles": ["1"], "legend": { "X": { "kind": ‸"armored" } } }', '/legend/X/kind', 'did you mean "armoured"?'],
  ['{ "tiles": ["1"], "legend": { "X": { ‸"colour": "#fff" } } }', '/legend/X/colour', 'did you mean "color"?'],
  ['{ ‸"tils": ["1"] }', '/tils', 'did you mean "tiles"?'],
  ...['bricks', 'layout', 'rows', 'grid', 'map'].map((key) => [`{ ‸"${key}": ["1"] }`, `/${key}`, 'mean "tiles"?']),
  ['{ "tiles": ["1"], ‸"paddle": {} }', '/paddle', 'did you mean "bat"?'],
  ['{ "tiles": ["1"], ‸"__proto__": {} }', '/__proto__', 'unknown key'],
  ['{ "tiles": ["1"], "Rules": { "Lives": ‸0 } }', '/rules/lives', 'from 1 to 99'],
  ['{ "tiles": ["1"], "rules": { "dropchance": ‸2 } }', '/rules/dropChance', 'from 0 to 1'],
  ['{ "tiles": [".#."], "balls": [‸{ "x": 1.5, "y": 0.5 }] }', '/balls/0', 'inside the solid wall at column 1, row 0'],
  ['{ "tiles": ["#.#"], "balls": [‸{ "x": 1.5, "y": 0.5, "radius": 2 }] }', '/balls/0', 'does not fit'],
  ['{ "tiles": ["1"], "balls": [‸{ "x": 0.5 }] }', '/balls/0', 'needs "y"'],
  ['{ "version": ‸2, "new": true }', '/version', 'version 2 is newer'],
  ['{ "Version": ‸"2", "new": true }', '/version', 'version 2 is newer'],
  ['‸{}', '', 'needs "tiles"'],
  ['‸[]', '', 'no cells'],
  ['‸```json\n["1"]\n```', '', 'Markdown code fence'],
  ['‸7', '', 'an object with "tiles"'],
  ['‸ \n', '', 'the file is empty'],
  ['{ "tiles": ["1" ‸"2"] }', '/tiles', 'a comma is missing'],
  ['{ "tiles": ["1"]‸\n\n', '', 'a closing } is missing'],
  ["{ ‸'tiles': [] }", '', 'straight double quotes'],
  ['{ "tiles": [‸"1] }', '/tiles', 'no closing quote'],
])('%j is refused at its place', (marked, path, words) => {
  const lines = marked.slice(0, marked.indexOf('‸')).split(/\r\n?|\n/);
  const place = { line: lines.length, column: Array.from(lines.at(-1)).length + 1 };

  expect(problemsOf(marked.replace('‸', ''))).toEqual([
    { severity: 'error', message: expect.stringContaining(words), path, ...place },
  ]);
});

test('every fault is listed in one run, in the order of the file', () => {
  const text = `{
    "rules": { "lives": 0 }
    "nmae": "A",
    "TILES": ["#?#", "!", [11]],
    "balls": [{ "x": 0.5, "y": 0.5, "speed": -1 }]
  }`;

  expect(problemsOf(text).map(({ line }) => line)).toEqual([2, 3, 3, 4, 4, 4, 5, 5]);
});

test('parseLevel throws them as a LevelError, and an object has no lines', () => {
  const problems = [{ severity: 'error', message: expect.any(String), path: '/tiles/0' }];

  expect(() => parseLevel({ tiles: ['?'] })).toThrow(LevelError);
  expect(problemsOf({ tiles: ['?'] })).toStrictEqual(problems);
  expect(() => parseLevel('["?"]')).toThrow(/^1:3: "\?" is not in the legend/);
});

test('a warning leaves a level that can be played', () => {
  const { level, problems } = inspectLevel({ tiles: ['#..'], balls: [{ x: 1.1, y: 0.5 }] });

  expect(level.balls).toHaveLength(1);
  expect(problems).toMatchObject([{ severity: 'warning', path: '/balls/0' }]);
});

test('a report quotes the line with a caret, and cannot steer a terminal', () => {
  const text = '\ufeff[\r\n\t"1?" // \x1b[2J\r\n]';

  expect(describeProblems('a\x1b.json', text, problemsOf(text)).split('\n')).toEqual([
    'a\\u001b.json:2:4: "?" is not in the legend; add it there, or use ".", "#" or a digit',
    '  2 |  "1?" // \\u001b[2J',
    '    |    ^',
  ]);
});
