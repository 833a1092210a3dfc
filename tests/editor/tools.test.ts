import { expect, test } from 'vitest';
import { UNREADABLE } from '../../src/editor/model/document.ts';
import { removeBall, resize, setCell, setField } from '../../src/editor/model/edits.ts';
import { toolsOf, drag, emptyRows, fileOf, TOLERANCE, stroke } from './support.ts';

const BLANK = { tiles: emptyRows(5, 3) };
const COURT = { tiles: emptyRows(12, 4), balls: [{ x: 3, y: 6, direction: [0, -1] }], bat: { y: 12 } };

test.each([
  ['brush', ['11111', '....1', '....1']],
  ['line', ['1....', '.11..', '...11']],
  ['rectangle', ['11111', '11111', '11111']],
])('the %s leaves no gap, however fast the hand', (tool, tiles) => {
  const tools = toolsOf(BLANK, { tool });
  stroke(tools, [0, 0], [4, 0], [4, 2]);
  expect(fileOf(tools).tiles).toEqual(tiles);
});

test('a fill stops at other bricks, and does not leak through a corner or bury the bat', () => {
  const tools = toolsOf({ tiles: ['..#..', '.#...', '#....'] }, { tool: 'fill' });
  stroke(tools, [4, 0]);
  expect(fileOf(tools).tiles).toEqual(['..#11', '.#111', '#1111']);
});

test('the mirror repeats a stroke on the other side, and erases there too', () => {
  const tools = toolsOf(BLANK, { isMirrored: true });
  stroke(tools, [0, 0], [2, 2]);
  expect(fileOf(tools).tiles).toEqual(['1...1', '.1.1.', '..1..']);
  tools.choose({ tool: 'erase' });
  stroke(tools, [3, 1]);
  expect(fileOf(tools).tiles).toEqual(['1...1', '.....', '..1..']);
});

test('painting below the rows adds rows, and painting outside the field changes nothing', () => {
  const tools = toolsOf({ tiles: ['...'] });
  stroke(tools, [-1, 0], [-1, 5]);
  expect(tools.document.canUndo).toBe(false);
  stroke(tools, [1, 2]);
  expect(fileOf(tools).tiles).toEqual(['...', '...', '.1.']);
});

test('a new sort of brick gets one legend entry, under a character that nothing else uses', () => {
  const brick = { kind: 'explosive', hits: 2, color: '#ff8800' };
  const tools = toolsOf({ tiles: ['A...'], legend: { E: { hits: 3 } } }, { brick });
  stroke(tools, [1, 0]);
  stroke(tools, [3, 0]);
  expect(fileOf(tools)).toEqual({ tiles: ['AB.B'], legend: { E: { hits: 3 }, B: brick } });
});

test('a picked brick is laid with the character that it has, and the brush is back in hand', () => {
  const file = { tiles: ['🧱..'], legend: { '🧱': { color: '#F80', drops: 'gun' } } };
  const tools = toolsOf(file, { tool: 'pick' });
  stroke(tools, [0, 0]);
  stroke(tools, [2, 0]);
  expect(fileOf(tools)).toEqual({ ...file, tiles: ['🧱.🧱'] });
});

test('rows of numbers stay numbers until a brick needs the legend', () => {
  const tools = toolsOf({ tiles: [[0, 10], [2]] });
  stroke(tools, [0, 0]);
  tools.chooseBrick({ kind: 'hidden', hits: 1 });
  stroke(tools, [1, 1]);
  expect(fileOf(tools).tiles).toEqual([[1, 10], '2H']);
});

test('a drag is shown as it goes, and leaves no trace if it is given up', () => {
  const tools = toolsOf(BLANK, { tool: 'line' });
  tools.press({ x: 0.5, y: 0.5 }, TOLERANCE);
  tools.dragTo({ x: 2.5, y: 0.5 });
  expect(tools.editable.level.tiles[0]).toBe('111..');
  tools.cancel();
  tools.release();
  expect(tools.document.text).toBe(JSON.stringify(BLANK));
});

test('a ball, its aim, the bat and its end are dragged, and only what moved is written', () => {
  const tools = toolsOf(COURT);
  drag(tools, [3, 6], [5.1, 7]);
  drag(tools, [5, 4.5], [9, 7]);
  drag(tools, [6, 12], [6, 13]);
  drag(tools, [7.9, 13], [8.4, 13]);
  expect(fileOf(tools)).toEqual({ ...COURT, balls: [{ x: 5, y: 7, direction: [1, 0] }], bat: { y: 13, width: 5 } });
});

test('a ball or a bat that is dragged out of the field stops at its edge', () => {
  const tools = toolsOf(COURT);
  drag(tools, [3, 6], [-50, -50]);
  drag(tools, [6, 12], [90, 12]);
  expect(tools.document.parsed.isPlayable).toBe(true);
  expect(fileOf(tools).bat.x).toBe(10);
});

test('the ball tool places and aims a ball in one step, and the eraser removes it', () => {
  const tools = toolsOf(BLANK, { tool: 'ball' });
  drag(tools, [2, 5], [0, 5]);
  expect(fileOf(tools).balls).toEqual([{ x: 2, y: 5, direction: [-1, 0] }]);
  tools.choose({ tool: 'erase' });
  drag(tools, [2, 5]);
  expect(fileOf(tools)).toEqual(BLANK);
});

test('a ball that is painted over is an error that can be dragged away', () => {
  const tools = toolsOf(COURT, { tool: 'rectangle' });
  stroke(tools, [1, 5], [4, 7]);
  expect([...tools.editable.misplaced]).toEqual([0]);
  expect(tools.document.parsed.problems[0].message).toMatch(/inside the solid brick/);
  drag(tools, [3, 6], [8, 6]);
  expect(tools.document.parsed.problems).toEqual([]);
});

test('resizing keeps balls among their bricks, the bat below the rows, and comments by their rows', () => {
  const tools = toolsOf('{ "tiles": ["12", // top\n "34"], "balls": [{ "x": 1, "y": 3 }], "bat": { "y": 9 } }');
  tools.apply(resize(4, 3, { x: 0.5, y: 1 }));
  expect(tools.document.text).toContain('"....",\n    ".12.", // top\n    ".34."');
  expect(tools.editable.level).toMatchObject({ balls: [{ x: 2, y: 4 }], bat: { x: 2, y: 10 } });
});

test('shrinking a level brings its balls and its bat along', () => {
  const tools = toolsOf({ ...COURT, balls: [{ x: 11, y: 11 }], bat: { x: 9, y: 12, width: 6 } });
  tools.apply(resize(3, 1, { x: 0, y: 0 }));
  expect(tools.document.parsed.problems).toEqual([]);
});

test('wider cells stretch the places of the pieces', () => {
  const tools = toolsOf(COURT);
  tools.apply(setCell(2, 0.5));
  expect(fileOf(tools)).toMatchObject({ cell: [2, 0.5], balls: [{ x: 6, y: 3 }], bat: { y: 6 } });
});

test('a field that is cleared goes back to its default, and leaves no empty object', () => {
  const tools = toolsOf({ ...BLANK, rules: { lives: 5 } });
  tools.apply(setField(['rules', 'lives'], undefined));
  expect(fileOf(tools)).toEqual(BLANK);
});

test('a value out of range is refused with its reason, and changes nothing', () => {
  const { document } = toolsOf(BLANK);
  expect(document.apply(setField(['rules', 'lives'], 0))).toBe(
    'rules.lives must be a whole number from 1 to 99, not 0',
  );
  expect(document.canUndo).toBe(false);
});

test.each(['{ "tiles": ["1"', '{ "tiles": ["1"], "nmae": "x" }', '{ "tiles": ["1"], "version": 2 }', ''])(
  'no tool writes over the text %j, which it could not write back',
  (text) => {
    const tools = toolsOf(text);
    const refusals = [];
    tools.refused.listen((reason) => refusals.push(reason));
    stroke(tools, [0, 0]);
    tools.apply(removeBall(0));
    expect(refusals).toEqual([UNREADABLE, UNREADABLE]);
    expect([tools.document.text, tools.document.tidied]).toEqual([text, text]);
    expect(tools.document.parsed.problems).not.toEqual([]);
  },
);

test('the largest level can be filled, and grows no larger', () => {
  const tools = toolsOf({ tiles: emptyRows(512, 512), bat: { y: 520 } }, { tool: 'fill' });
  stroke(tools, [7, 7]);
  tools.choose({ tool: 'brush' });
  stroke(tools, [7, 513]);
  expect(fileOf(tools).tiles).toEqual(Array(512).fill('1'.repeat(512)));
});
