import { expect, test } from 'vitest';
import { UNREADABLE } from '../../src/editor/model/document.ts';
import { removeBall, resize, setCell, setField } from '../../src/editor/model/edits.ts';
import { benchOf, drag, emptyRows, fileOf, SIGHT, stroke } from './support.ts';

const BLANK = { tiles: emptyRows(5, 3) };
const COURT = { tiles: emptyRows(12, 4), balls: [{ x: 3, y: 6, direction: [0, -1] }], bat: { y: 12 } };

test.each([
  ['brush', ['11111', '....1', '....1']],
  ['line', ['1....', '.11..', '...11']],
  ['rectangle', ['11111', '11111', '11111']],
])('the %s leaves no gap, however fast the hand', (tool, tiles) => {
  const bench = benchOf(BLANK, { tool });
  stroke(bench, [0, 0], [4, 0], [4, 2]);
  expect(fileOf(bench).tiles).toEqual(tiles);
});

test('a fill stops at other bricks, and does not leak through a corner or bury the bat', () => {
  const bench = benchOf({ tiles: ['..#..', '.#...', '#....'] }, { tool: 'fill' });
  stroke(bench, [4, 0]);
  expect(fileOf(bench).tiles).toEqual(['..#11', '.#111', '#1111']);
});

test('the mirror repeats a stroke on the other side, and erases there too', () => {
  const bench = benchOf(BLANK, { isMirrored: true });
  stroke(bench, [0, 0], [2, 2]);
  expect(fileOf(bench).tiles).toEqual(['1...1', '.1.1.', '..1..']);
  bench.choose({ tool: 'erase' });
  stroke(bench, [3, 1]);
  expect(fileOf(bench).tiles).toEqual(['1...1', '.....', '..1..']);
});

test('painting below the rows adds rows, and painting outside the field changes nothing', () => {
  const bench = benchOf({ tiles: ['...'] });
  stroke(bench, [-1, 0], [-1, 5]);
  expect(bench.document.canUndo).toBe(false);
  stroke(bench, [1, 2]);
  expect(fileOf(bench).tiles).toEqual(['...', '...', '.1.']);
});

test('a new sort of brick gets one legend entry, under a character that nothing else uses', () => {
  const brick = { kind: 'explosive', hits: 2, color: '#ff8800' };
  const bench = benchOf({ tiles: ['A...'], legend: { E: { hits: 3 } } }, { brick });
  stroke(bench, [1, 0]);
  stroke(bench, [3, 0]);
  expect(fileOf(bench)).toEqual({ tiles: ['AB.B'], legend: { E: { hits: 3 }, B: brick } });
});

test('a picked brick is laid with the character that it has, and the brush is back in hand', () => {
  const file = { tiles: ['🧱..'], legend: { '🧱': { color: '#F80', drops: 'gun' } } };
  const bench = benchOf(file, { tool: 'pick' });
  stroke(bench, [0, 0]);
  stroke(bench, [2, 0]);
  expect(fileOf(bench)).toEqual({ ...file, tiles: ['🧱.🧱'] });
});

test('rows of numbers stay numbers until a brick needs the legend', () => {
  const bench = benchOf({ tiles: [[0, 10], [2]] });
  stroke(bench, [0, 0]);
  bench.chooseBrick({ kind: 'hidden', hits: 1 });
  stroke(bench, [1, 1]);
  expect(fileOf(bench).tiles).toEqual([[1, 10], '2H']);
});

test('a drag is shown as it goes, and leaves no trace if it is given up', () => {
  const bench = benchOf(BLANK, { tool: 'line' });
  bench.press({ x: 0.5, y: 0.5 }, SIGHT);
  bench.dragTo({ x: 2.5, y: 0.5 });
  expect(bench.sketch.level.tiles[0]).toBe('111..');
  bench.cancel();
  bench.release();
  expect(bench.document.text).toBe(JSON.stringify(BLANK));
});

test('a ball, its aim, the bat and its end are dragged, and only what moved is written', () => {
  const bench = benchOf(COURT);
  drag(bench, [3, 6], [5.1, 7]);
  drag(bench, [5, 4.5], [9, 7]);
  drag(bench, [6, 12], [6, 13]);
  drag(bench, [7.9, 13], [8.4, 13]);
  expect(fileOf(bench)).toEqual({ ...COURT, balls: [{ x: 5, y: 7, direction: [1, 0] }], bat: { y: 13, width: 5 } });
});

test('a ball or a bat that is dragged out of the field stops at its edge', () => {
  const bench = benchOf(COURT);
  drag(bench, [3, 6], [-50, -50]);
  drag(bench, [6, 12], [90, 12]);
  expect(bench.document.reading.isPlayable).toBe(true);
  expect(fileOf(bench).bat.x).toBe(10);
});

test('the ball tool places and aims a ball in one step, and the eraser removes it', () => {
  const bench = benchOf(BLANK, { tool: 'ball' });
  drag(bench, [2, 5], [0, 5]);
  expect(fileOf(bench).balls).toEqual([{ x: 2, y: 5, direction: [-1, 0] }]);
  bench.choose({ tool: 'erase' });
  drag(bench, [2, 5]);
  expect(fileOf(bench)).toEqual(BLANK);
});

test('a ball that is painted over is an error that can be dragged away', () => {
  const bench = benchOf(COURT, { tool: 'rectangle' });
  stroke(bench, [1, 5], [4, 7]);
  expect([...bench.sketch.misplaced]).toEqual([0]);
  expect(bench.document.reading.problems[0].message).toMatch(/inside the solid brick/);
  drag(bench, [3, 6], [8, 6]);
  expect(bench.document.reading.problems).toEqual([]);
});

test('resizing keeps balls among their bricks, the bat below the rows, and comments by their rows', () => {
  const bench = benchOf('{ "tiles": ["12", // top\n "34"], "balls": [{ "x": 1, "y": 3 }], "bat": { "y": 9 } }');
  bench.apply(resize(4, 3, { x: 0.5, y: 1 }));
  expect(bench.document.text).toContain('"....",\n    ".12.", // top\n    ".34."');
  expect(bench.sketch.level).toMatchObject({ balls: [{ x: 2, y: 4 }], bat: { x: 2, y: 10 } });
});

test('shrinking a level brings its balls and its bat along', () => {
  const bench = benchOf({ ...COURT, balls: [{ x: 11, y: 11 }], bat: { x: 9, y: 12, width: 6 } });
  bench.apply(resize(3, 1, { x: 0, y: 0 }));
  expect(bench.document.reading.problems).toEqual([]);
});

test('wider cells stretch the places of the pieces', () => {
  const bench = benchOf(COURT);
  bench.apply(setCell(2, 0.5));
  expect(fileOf(bench)).toMatchObject({ cell: [2, 0.5], balls: [{ x: 6, y: 3 }], bat: { y: 6 } });
});

test('a field that is cleared goes back to its default, and leaves no empty object', () => {
  const bench = benchOf({ ...BLANK, rules: { lives: 5 } });
  bench.apply(setField(['rules', 'lives'], undefined));
  expect(fileOf(bench)).toEqual(BLANK);
});

test('a value out of range is refused with its reason, and changes nothing', () => {
  const { document } = benchOf(BLANK);
  expect(document.apply(setField(['rules', 'lives'], 0))).toBe(
    'rules.lives must be a whole number from 1 to 99, not 0',
  );
  expect(document.canUndo).toBe(false);
});

test.each(['{ "tiles": ["1"', '{ "tiles": ["1"], "nmae": "x" }', '{ "tiles": ["1"], "version": 2 }', ''])(
  'no tool writes over the text %j, which it could not write back',
  (text) => {
    const bench = benchOf(text);
    const refusals = [];
    bench.refused.listen((reason) => refusals.push(reason));
    stroke(bench, [0, 0]);
    bench.apply(removeBall(0));
    expect(refusals).toEqual([UNREADABLE, UNREADABLE]);
    expect([bench.document.text, bench.document.tidied]).toEqual([text, text]);
    expect(bench.document.reading.problems).not.toEqual([]);
  },
);

test('the largest level can be filled, and grows no larger', () => {
  const bench = benchOf({ tiles: emptyRows(512, 512), bat: { y: 520 } }, { tool: 'fill' });
  stroke(bench, [7, 7]);
  bench.choose({ tool: 'brush' });
  stroke(bench, [7, 513]);
  expect(fileOf(bench).tiles).toEqual(Array(512).fill('1'.repeat(512)));
});
