import { expect, test } from 'vitest';
import { LevelDocument } from '../../src/editor/model/document.ts';
import { resize } from '../../src/editor/model/edits.ts';

const TEXT = JSON.stringify({ tiles: ['1234.', [10, 0, 0, 1], '. 0'] });

test.each([
  [2, 3, ['3 bricks did not fit. Undo (Ctrl+Z) brings them back.']],
  [5, 1, ['2 bricks did not fit. Undo (Ctrl+Z) brings them back.']],
  [4, 2, []],
  [9, 9, []],
])('a resize to %i by %i says how many bricks went, if any', (columns, rows, expected) => {
  const document = new LevelDocument(TEXT);
  const notices = [];
  document.noticed.listen((notice) => notices.push(notice));

  document.apply(resize(columns, rows, { x: 0, y: 0 }));
  document.undo();

  expect([notices, document.text]).toEqual([expected, TEXT]);
});
