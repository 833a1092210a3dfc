import { readdirSync } from 'node:fs';
import { inspectLevel, parseLevel } from 'brickyard';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { LevelDocument } from '../../src/editor/model/document.ts';
import { removeBall, resize, setField } from '../../src/editor/model/edits.ts';
import { STARTER } from '../../src/editor/model/starter.ts';
import { BRICK_KINDS } from '../../src/breakout/level/names.ts';
import { readProjectFile } from '../support.ts';
import { benchOf, drag, stroke } from './support.ts';

const RUNS = { seed: 4, numRuns: 120 };

const ANNOTATED = `// Before all
{
  "$schema": "../level.schema.json",
  /* The name */
  "name": "Notes // not a comment",
  "tiles": [ // from the top
    "z 0 ",
    // The second row
    "a1", // short
    [0, 2, 10]
    // No more rows
  ],
  "legend": {
    "z": { "hits": 1, "color": "#F80" },
    "a": {},
    "?": { "kind": "healing" } // unused
  },
  "balls": [
    { "x": 1, "y": 5 }, // first
    { "x": 3, "y": 5 } // second
  ],
  "bat": {}
  // Last
}
// After all
`;
const commentsOf = (text) => text.replace(/"(\\.|[^"])*"/g, '').match(/\/\/.*|\/\*.*?\*\//g) ?? [];

test('a tidy file is saved byte for byte, with its schema, comments, spellings and unused legend', () => {
  expect(new LevelDocument(ANNOTATED).tidied).toBe(ANNOTATED);
  expect(new LevelDocument(ANNOTATED.replaceAll('\n', '\r\n')).tidied).toBe(ANNOTATED);
});

test('a stroke changes its row and nothing else', () => {
  const bench = benchOf(ANNOTATED);
  stroke(bench, [3, 1]);
  expect(bench.document.text).toBe(ANNOTATED.replace('"a1"', '"a1.1"'));
});

test('the comment of a ball stays with it when another is removed, whose comment is kept too', () => {
  const bench = benchOf(ANNOTATED);
  bench.apply(removeBall(0));
  expect(bench.document.text).toContain('// first\n    { "x": 3, "y": 5 } // second');
});

test('every shipped level is saved as it was opened', () => {
  const paths = readdirSync(new URL('../../levels', import.meta.url), { recursive: true, encoding: 'utf8' });
  const texts = paths.filter((path) => path.endsWith('.json')).map((path) => String(readProjectFile(`levels/${path}`)));
  expect(texts.length).toBeGreaterThan(1);
  for (const text of texts) expect(JSON.parse(new LevelDocument(text).tidied)).toEqual(JSON.parse(text));
});

test('a loose spelling is saved as the same level, one row a line', () => {
  const loose = '{"Rules":{"LIVES":"5",},"Tiles":["12","3"],"bat":null}';
  const { tidied } = new LevelDocument(loose);
  expect(tidied).toBe('{\n  "tiles": [\n    "12",\n    "3"\n  ],\n  "rules": { "lives": 5 }\n}\n');
  expect(parseLevel(tidied)).toEqual(parseLevel(loose));
});

test('a bare list of rows keeps its comments', () => {
  expect(new LevelDocument('[\n"12", // top\n"3"]').tidied).toBe(
    '{\n  "tiles": [\n    "12", // top\n    "3"\n  ]\n}\n',
  );
});

test('a burst of typing is one step to undo, and an edit after an undo ends what could be redone', () => {
  const document = new LevelDocument('a');
  document.write('ab', 1);
  document.write('abc', 1);
  document.write('abcd', 2);
  document.undo();
  expect(document.text).toBe('abc');
  document.undo();
  expect(document.text).toBe('a');
  document.write('x', 1);
  expect([document.canUndo, document.canRedo]).toEqual([true, false]);
});

test('a new level can be played at once', () => {
  expect(inspectLevel(STARTER).problems).toEqual([]);
});

test('comments between any two tokens are all saved, and saving again changes nothing', () => {
  const file = parse(ANNOTATED);
  const tokens = JSON.stringify(file).match(/"[^"]*"|[\d.]+|./g);
  const gaps = fc.array(fc.constantFrom('', '', '', '\n', '//', '\n//', '/*'), {
    minLength: tokens.length + 1,
    maxLength: tokens.length + 1,
  });
  const spell = (gap, index) => (gap.endsWith('//') ? `${gap} ${index}\n` : gap === '/*' ? `/* ${index} */` : gap);
  fc.assert(
    fc.property(gaps, (chosen) => {
      const text = chosen.map((gap, index) => spell(gap, index) + (tokens[index] ?? '')).join('');
      const { tidied } = new LevelDocument(text);
      expect(parse(tidied)).toEqual(file);
      expect(commentsOf(tidied)).toEqual(commentsOf(text));
      expect(new LevelDocument(tidied).tidied).toBe(tidied);
    }),
    RUNS,
  );
});

const point = fc.tuple(fc.double({ min: -2, max: 8, noNaN: true }), fc.double({ min: -2, max: 16, noNaN: true }));
const share = fc.constantFrom(0, 0.5, 1);
const side = fc.integer({ min: 1, max: 9 });
const choices = fc.record({
  tool: fc.constantFrom('brush', 'line', 'rectangle', 'fill', 'erase', 'pick', 'ball', 'move'),
  isMirrored: fc.boolean(),
  brick: fc.record({ kind: fc.constantFrom(...BRICK_KINDS), hits: side, drops: fc.constantFrom(undefined, 'gun') }),
});
const action = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.tuple(choices, fc.array(point, { minLength: 1, maxLength: 3 })).map(([chosen, points]) => (bench) => {
      bench.choose(chosen);
      drag(bench, ...points);
    }),
  },
  fc.tuple(side, side, share, share).map(
    ([columns, rows, x, y]) =>
      (bench) =>
        bench.apply(resize(columns, rows, { x, y })),
  ),
  fc.string({ unit: 'binary' }).map((author) => (bench) => bench.apply(setField(['author'], author))),
  fc.constant((bench) => bench.apply(removeBall(0))),
);

test('any work can be undone and redone step by step, and loses no comment or legend entry', () => {
  fc.assert(
    fc.property(fc.array(action, { maxLength: 12 }), (actions) => {
      const bench = benchOf(ANNOTATED);
      const { document } = bench;
      const texts = [ANNOTATED];
      bench.refused.listen((reason) => expect.fail(reason));
      for (const act of actions) {
        act(bench);
        if (document.text !== texts.at(-1)) texts.push(document.text);
      }
      const { level, problems } = inspectLevel(document.text);
      expect(document.reading).toMatchObject({ isPlayable: level !== undefined, problems });
      expect(commentsOf(document.text).sort()).toEqual(commentsOf(ANNOTATED).sort());
      expect(parse(document.text)).toMatchObject({ $schema: '../level.schema.json', legend: parse(ANNOTATED).legend });

      for (const text of texts.toReversed()) {
        expect(document.text).toBe(text);
        document.undo();
      }
      for (const text of texts) {
        expect(document.text).toBe(text);
        document.redo();
      }
    }),
    RUNS,
  );
});

test('growing a level and shrinking it back gives the same level', () => {
  const file = {
    tiles: ['12#', '.3.'],
    balls: [{ x: 1.25, y: 4 }],
    bat: { x: 2, y: 9, width: 1 },
    rules: { floor: 11 },
  };
  fc.assert(
    fc.property(side, side, share, share, (wider, taller, x, y) => {
      const bench = benchOf(file);
      bench.apply(resize(3 + wider, 2 + taller, { x, y }));
      bench.apply(resize(3, 2, { x, y }));
      expect(JSON.parse(bench.document.text)).toEqual(file);
    }),
    RUNS,
  );
});

test('the editor and the parser agree on any damaged text, and none of it is thrown away', () => {
  const damage = fc.tuple(
    fc.nat(ANNOTATED.length),
    fc.nat(6),
    fc.constantFrom('', '"', '1', 'x', ']', ',', '\ufeff', '\0'),
  );
  fc.assert(
    fc.property(damage, ([at, length, inserted]) => {
      const text = ANNOTATED.slice(0, at) + inserted + ANNOTATED.slice(at + length);
      const { reading, tidied } = new LevelDocument(text);
      const { level, problems } = inspectLevel(text);
      expect(reading).toMatchObject({ isPlayable: level !== undefined, problems });
      if (reading.sketch) expect(parse(tidied)).toEqual(parse(text));
      else expect(tidied).toBe(text);
    }),
    {
      ...RUNS,
      numRuns: 400,
      examples: [[[0, 0, '\ufeff']], [[ANNOTATED.length, 0, '\0']]],
    },
  );
});
