import { createTileWorld, LevelError, parseMap } from 'brickyard';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inspectMap } from '../../src/level/map.ts';
import { readProjectFile } from '../support.ts';
import { faultsOf } from './support.ts';

const SAMPLE = readProjectFile('tests/fixtures/formats/map.json');
const mapFaults = (source) => faultsOf(() => parseMap(source));

test('a map of version 1 opens whole, and what comes of it is a map file too', () => {
  const map = parseMap(SAMPLE);

  expect(map).toStrictEqual({
    version: 1,
    name: 'Mill race',
    cell: [2, 1],
    tiles: ['#..--..#', '#.🧊./L..', '#11.####'],
    legend: {
      '-': { shape: 'one-way' },
      '/': { shape: 'slope', heights: [0, 1] },
      L: { shape: 'slope', heights: [1, 0.5] },
      '🧊': { shape: 'solid', type: 'ice', data: { grip: 0.1, color: '#99ddff' } },
      1: { shape: 'none', type: 'water', data: [1, { deep: true }] },
    },
    objects: [
      { type: 'player', x: 3, y: 0.5, data: { lives: 3 } },
      { type: 'door', name: 'exit', x: 13, y: 1, width: 1, height: 2 },
    ],
  });
  expect(parseMap(JSON.stringify(map))).toStrictEqual(map);
});

test("a game's data is handed over as JSON.parse would give it", () => {
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 4 }), (data) => {
      const text = JSON.stringify({ tiles: ['a'], legend: { a: { data } }, objects: [{ type: '', x: 0, y: 0, data }] });
      const { legend, objects } = parseMap(text);
      const wanted = JSON.parse(text).legend.a.data;
      expect([legend.a.data, objects[0].data]).toStrictEqual([wanted, wanted]);
    }),
    { seed: 1 },
  );
});

test('data that is given in an object stays the very same object', () => {
  const data = [{ to: [1, 2] }];
  expect(parseMap({ tiles: ['#'], objects: [{ type: 'lift', x: 0, y: 0, data }] }).objects[0].data).toBe(data);
});

describe('forgiveness', () => {
  const PLAIN = { tiles: ['#-', '..'], legend: { '-': { shape: 'one-way' } }, objects: [{ type: 'a', x: 1, y: 2 }] };
  const text = JSON.stringify(PLAIN, undefined, 2);

  test.each([
    ['comments and trailing commas', `// A room\n${text.replace('".."', '"..", /* more */')}`],
    ['UTF-16 with Windows line ends', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['another letter case', text.replace('tiles', 'Tiles').replace('shape', 'SHAPE').replace('one-way', 'One-Way')],
    ['numbers in quotes', text.replace('1', '"1"')],
    ['spaces, and short rows', { ...PLAIN, tiles: ['#-', ' '] }],
    ['null for a field that is left out', { ...PLAIN, cell: null, legend: { '-': { shape: 'one-way', type: null } } }],
  ])('reads %s', (_, source) => {
    expect(parseMap(source)).toEqual(parseMap(PLAIN));
  });

  test('reads a bare list of rows', () => {
    expect(parseMap('["#.", [0, 10]]').tiles).toEqual(['#.', '.#']);
  });

  test('asks about spaces between cells', () => {
    expect(inspectMap('["# . #"]').problems).toMatchObject([{ severity: 'warning', line: 1, column: 4 }]);
  });
});

describe('faults', () => {
  test('are all listed, in order, each with its line and column', () => {
    const text = `{
"tiles": ["🧊?#", [0, 11, 2]],
"legend": {
"🧊": { "shape": "oneway" },
"/": { "shape": "slope" },
"a": { "shape": "slope", "heights": null },
"b": { "shape": "slope", "heights": [0, 2] },
"c": { "shape": "none", "heights": [0, 1] },
"d": { "shape": "slope", "height": [0, 1] },
"#": {}, "ab": {}
},
"objects": [{ "type": "coin", "x": 1 }, 5]
}`;
    expect(mapFaults(text)).toEqual(
      [
        '2:13 /tiles/0 "\\?" is not in the legend',
        '2:22 /tiles/1/1 .* from 0 to 10, not 11',
        '2:26 /tiles/1 "2" is not in the legend',
        '4:17 /legend/🧊/shape .* did you mean "one-way"',
        '5:6 /legend/~1 .* needs "heights"',
        '6:6 /legend/a .* needs "heights"',
        '7:41 /legend/b/heights/1 .* from 0 to 1, not 2',
        '8:25 /legend/c/heights only a slope',
        '9:26 /legend/d/height .* did you mean "heights"',
        '10:1 /legend/# .* has a meaning already',
        '10:10 /legend/ab .* one character',
        '12:13 /objects/0 .* needs "y"',
        '12:41 /objects/1 .* must be an object',
      ].map((pattern) => expect.stringMatching(`^${pattern}`)),
    );
  });

  test.each([
    ['', 'a map needs "tiles"'],
    ['{}', 'a map needs "tiles"'],
    ['{ "tiles": ["", ""] }', 'tiles has no cells'],
    ['{ "version": 2, "layers": [] }', 'version 2 is newer'],
    ['{ "tiles": ["#"], "cell": [0, 1] }', 'from 0.25 to 16'],
    [{ tiles: ['.'.repeat(4097)] }, 'more than 4096 cells'],
    [{ tiles: Array(4097).fill('.') }, '4096 rows or fewer'],
    [{ tiles: ['.'.repeat(4096), ...Array(1024).fill('')] }, '4096 by 1025 is more than 4194304 cells'],
  ])('case %# is refused in plain words', (source, words) => {
    expect(mapFaults(source)).toEqual([expect.stringContaining(words)]);
  });

  test('of any kind throw a LevelError, or else give a map that makes a world', () => {
    const places = [
      ['tiles'],
      ['tiles', 0],
      ['cell'],
      ['legend'],
      ['legend', '/'],
      ['legend', '/', 'heights'],
      ['objects', 0],
    ];
    fc.assert(
      fc.property(fc.constantFrom(...places), fc.anything({ maxDepth: 2 }), (path, value) => {
        const file = JSON.parse(SAMPLE);
        path.slice(0, -1).reduce((part, key) => part[key], file)[path.at(-1)] = value;
        let map;
        try {
          map = parseMap(file);
        } catch (error) {
          return error instanceof LevelError;
        }
        return createTileWorld(map).grid.tiles.every(({ shape, heights }) => (shape === 'slope') === !!heights);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
