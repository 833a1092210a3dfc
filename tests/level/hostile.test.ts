import { createGame, inspectLevel, LevelError, parseLevel } from 'brickyard';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeProblems } from '../../src/node/report.ts';
import { problemsOf } from '../support.ts';

const SAMPLE = {
  version: 1,
  name: 'Sample',
  cell: [2, 1],
  tiles: ['#12X#', [10, 0, 3]],
  legend: { X: { hits: 2, kind: 'explosive', color: '#f80', drops: 'gun' } },
  balls: [{ x: 4, y: 5, direction: [1, -1], speed: 12, radius: 0.3 }],
  bat: { x: 4, y: 12, width: 2.5, speed: 24 },
  rules: { collision: 'swept', lives: 3, floor: 13, speed: 9, dropChance: 0.5 },
};
const TEXT = JSON.stringify(SAMPLE, null, 1);

/** A source gives a level that can be stored and played, or a `LevelError` that can be printed, and nothing else. */
function holdsFor(sources) {
  const outcomes = new Set();
  const property = fc.property(sources, (source) => {
    let level;
    try {
      level = parseLevel(source);
    } catch (error) {
      if (!(error instanceof LevelError)) throw error;
      outcomes.add('refused');
      expect(error.problems.some(({ severity }) => severity === 'error')).toBe(true);
      if (typeof source !== 'string' && !(source instanceof Uint8Array)) return;
      expect(error.problems.every(({ line, column }) => line >= 1 && column >= 1)).toBe(true);
      expect(describeProblems('file', source, error.problems).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
      return;
    }
    outcomes.add('read');
    expect(JSON.stringify(parseLevel(JSON.stringify(level)))).toBe(JSON.stringify(level));
    createGame(level).step({ fire: true });
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
  return [...outcomes].sort((one, other) => one.localeCompare(other));
}

const pathsIn = (value) =>
  typeof value === 'object'
    ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((path) => [key, ...path])])
    : [];

function withValues(changes) {
  const file = structuredClone(SAMPLE);
  // The deepest first, so that each path still leads somewhere.
  for (const [path, value] of changes.toSorted(([one], [other]) => other.length - one.length)) {
    path.slice(0, -1).reduce((inner, key) => inner[key], file)[path.at(-1)] = value;
  }
  return file;
}

test('any bytes are refused cleanly', () => {
  expect(holdsFor(fc.uint8Array({ maxLength: 24 }))).toContain('refused');
});

test('a damaged text is read or refused cleanly', () => {
  const piece = fc.oneof(
    fc.constantFrom(...'{}[]",:\\/*-.e09 \n\0'.split(''), '\ud800', '🧱'),
    fc.string({ unit: 'binary' }),
  );
  const edits = fc.array(fc.tuple(fc.nat(TEXT.length), fc.nat(3), piece), { maxLength: 3 });
  const damage = (text, [at, length, put]) => text.slice(0, at) + put + text.slice(at + length);

  expect(holdsFor(edits.map((list) => list.reduce(damage, TEXT)))).toEqual(['read', 'refused']);
});

test('any value in any field is read or refused cleanly', () => {
  const anything = fc.anything({ maxDepth: 2, withBigInt: true, withNullPrototype: true, withMap: true });
  const value = fc.oneof(anything, fc.double(), fc.double({ min: 0, max: 16 }), fc.constant(undefined));
  const changes = fc.array(fc.tuple(fc.constantFrom(...pathsIn(SAMPLE)), value), { minLength: 1, maxLength: 3 });

  expect(holdsFor(changes.map(withValues))).toEqual(['read', 'refused']);
});

test.each([
  ['lists nested a million deep', '['.repeat(1e6), 'nested more than 16 deep'],
  ['objects nested as deep', '{"a":'.repeat(1e6), 'nested more than 16 deep'],
  ['a list with no end', `[${'1,'.repeat(1e6)}`, 'more than 100000 items'],
  ['a swarm of lists', `[${`[${'[],'.repeat(9e4)}],`.repeat(4)}]`, 'too many lists'],
  ['a row of a million cells', `["${'1'.repeat(1e6)}"]`, 'more than 512 cells'],
  ['a row of a million escapes', `["${'\\n'.repeat(1e6)}"]`, 'more text than the largest level'],
  ['a stray letter after millions of blanks', `${' '.repeat(16e6)}x`, 'is not JSON'],
  ['too many rows', JSON.stringify(Array(9e4).fill('1')), '512 rows or fewer'],
  ['a sparse list of rows', { tiles: Array(2 ** 32 - 1) }, '512 rows or fewer'],
  ['a sparse list of balls', { tiles: ['1'], balls: Array(2 ** 32 - 1) }, '100000 balls or fewer'],
])('%s is refused with one problem', (_, source, words) => {
  expect(problemsOf(source).map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
});

test('a long run of blanks moves no problem, in a comment or out of one', () => {
  const blanks = ' '.repeat(5000);

  expect(problemsOf(`[${blanks}"?"]`)).toMatchObject([{ column: 5003 }]);
  expect(problemsOf(`[/*${blanks}*/"?"]`)).toMatchObject([{ column: 5007 }]);
});

test('an object that holds itself is refused', () => {
  const tiles = [];
  tiles.push(tiles);

  expect(() => parseLevel({ tiles })).toThrow(LevelError);
});

test('past a thousand problems, the rest are counted', () => {
  const problems = problemsOf(JSON.stringify(Array(10).fill('?'.repeat(500))));

  expect(problems).toHaveLength(1001);
  expect(problems.at(-1).message).toBe('and 4000 more problems');
});

test('a huge key is cut short in every problem', () => {
  const problems = problemsOf(`{ "${'k'.repeat(1e6)}": { "a": 1, "a": 2 } }`);

  expect(problems).toHaveLength(3);
  expect(JSON.stringify(problems).length).toBeLessThan(2000);
});

test('a long run of blanks keeps its place, and means the same in a text, in a comment and between values', () => {
  const blanks = ' '.repeat(300);
  const text = `/*${blanks}*/ //${blanks}\n{ "hint": "\\"${blanks}/*",${blanks}"tiles": [${blanks}"1"]`;

  expect(inspectLevel(`${text} }`).level.hint).toBe(`"${blanks}/*`);
  expect(inspectLevel(`${text}, "x": 1 }`).problems).toMatchObject([
    { line: 2, column: text.split('\n')[1].length + 3 },
  ]);
});
