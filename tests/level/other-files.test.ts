import { readdirSync } from 'node:fs';
import { importLevels, inspectLevel } from 'brickyard';
import { describe, expect, test } from 'vitest';
import { readProjectFile } from '../support.ts';

const fixture = (path) => readProjectFile(`tests/fixtures/${path}`);
const messagesOf = (source) => inspectLevel(source).problems.map(({ message }) => message);

describe('a file that is no level', () => {
  const map = { type: 'map', version: '1.10', width: 512, height: 200, tilewidth: 8, tileheight: 8 };
  const layers = [{ type: 'tilelayer', width: 512, height: 200, data: Array(512 * 200).fill(0) }];

  test.each([
    ['a Tiled map', fixture('import/yard.tmj')],
    ['a Tiled map', fixture('import/yard.tmx')],
    ['a Tiled map', JSON.stringify({ ...map, layers })],
    ['an LBreakout level set', fixture('import/Garden')],
    ['a plain grid', '1,2,1\n0,3,0'],
    ['a plain grid', 'My level\n1 2 1\n0 3 0'],
    ['a plain grid', '121\n030'],
  ])('is called %s, and convert does read it', (name, source) => {
    expect(messagesOf(source)).toEqual([expect.stringMatching(`^this is ${name}.*brickyard convert makes`)]);
    expect(importLevels(source)).not.toEqual([]);
  });

  test.each([
    ['a Tiled map', { ...map, layers: [] }],
    ['a Tiled tileset', fixture('import/parts/bricks.tsx')],
    ['a Tiled tileset', '{ "version": "1.10", "tilecount": 1, "tilewidth": 8, "tiles": [{ "id": 0 }] }'],
    ['a Tiled tileset or template', '{ "type": "template", "object": {} }'],
    ['a Tiled world', '{ "type": "world", "maps": [] }'],
    ['an LDtk file', '{ "jsonVersion": "1.5.3", "levels": [] }'],
    ['a sprite atlas', '{ "frames": {}, "meta": { "version": "1.3" } }'],
    ['a replay', fixture('formats/swept.replay.json')],
    ['a saved game', fixture('formats/saved-game.json')],
    ['a draft', fixture('formats/draft-1.json')],
    ['a picture', readProjectFile('docs/images/editor.png')],
    ['a picture', Uint8Array.of(0xff, 0xd8, 0xff, 0xe0, 0, 16)],
    ['a picture', '<?xml version="1.0"?>\n<svg/>'],
    ['XML or HTML', '<!doctype html><html>'],
    ['a zip', Uint8Array.of(0x50, 0x4b, 3, 4, 20, 0)],
    ['a share link', 'https://example.com/#level=1.abc'],
  ])('is called %s', (name, source) => {
    expect(messagesOf(source)).toEqual([expect.stringMatching(`^this is ${name}`)]);
  });

  test('is not mistaken for a level that only mentions its keys', () => {
    expect(messagesOf('// "layers": 1, "tilewidth": 8\n["11"]')).toEqual([]);
    expect(messagesOf('{ "tiles": ["11"], "layers": 2 }')).toEqual([expect.stringContaining('unknown key "layers"')]);
  });
});

describe('spaces between cells', () => {
  test('are empty cells, with one warning at the first', () => {
    expect(inspectLevel('["1 2 1 2",\n "2 1 2 1"]')).toMatchObject({
      level: { tiles: ['1.2.1.2', '2.1.2.1'] },
      problems: [{ severity: 'warning', line: 1, column: 4, message: expect.stringContaining('are these meant?') }],
    });
  });

  test.each([[['1 2 ', '', '2 1 ']], [[' 1 2', ' 2 1']], [['10 1 10']], [['#####', '1 . 1']]])(
    'are asked about in %j',
    (tiles) => {
      expect(messagesOf({ tiles })).toEqual([expect.stringContaining('are these meant?')]);
    },
  );

  test.each([[['1 1 1', ' 1 1 ']], [['#####', '# 1 #']], [['11 11']], [['1.2.1']], [['1', '2']]])(
    'are taken as meant in %j',
    (tiles) => {
      expect(messagesOf({ tiles })).toEqual([]);
    },
  );

  test('are in none of our own levels', () => {
    const names = readdirSync(new URL('../../levels', import.meta.url), { recursive: true, encoding: 'utf8' });
    const levels = names.filter((name) => name.endsWith('.json'));

    expect(levels.length).toBeGreaterThan(36);
    for (const name of levels)
      expect(messagesOf(readProjectFile(`levels/${name}`)).join(), name).not.toContain('space');
  });

  test('that are commas are an error that says so', () => {
    expect(messagesOf(['1,2'])).toEqual([expect.stringContaining('cells need nothing between them')]);
  });
});
