import { describe, expect, test } from 'vitest';
import { chunkLayer, csvLayer, importOne, objects, tmx } from './support.ts';

const property = (name, value) => `<properties><property name="${name}" value="${value}"/></properties>`;
const tileset = (attributes, body = '') => `<tileset firstgid="20" ${attributes}>${body}</tileset>`;
const withTile = (name, value) =>
  tmx(tileset('', `<tile id="0">${property(name, value)}</tile>`) + csvLayer('20,0,0,0,0,0'));
const messagesOf = (source, options) => importOne(source, options).warnings.map(({ message }) => message);

describe('a property', () => {
  test.each([
    ['red', '#ff0000'],
    ['RebeccaPurple', '#663399'],
    [' navy ', '#000080'],
  ])('color of %j is that CSS colour', (name, color) => {
    expect(importOne(withTile('color', name))).toMatchObject({ file: { legend: { A: { color } } }, warnings: [] });
  });

  test.each([
    ['kind', 'grass'],
    ['color', 'team two'],
    ['color', 'constructor'],
    ['drops', 'coin'],
    ['hits', '100'],
  ])('%s of %j is left out of a tile, with a warning', (name, value) => {
    const { file, warnings } = importOne(withTile(name, value));

    expect(file.tiles).toEqual(['1..', '...']);
    expect(warnings).toMatchObject([{ line: 3, message: expect.stringContaining(`"${value}"`) }]);
  });

  test.each([
    ['collision', 'true'],
    ['floor', 'stone'],
  ])('%s of %j is left out of the rules, with a warning', (name, value) => {
    const { file, warnings } = importOne(tmx(property(name, value) + csvLayer('1,0,0,0,0,0')));

    expect([file.rules, warnings.length]).toEqual([undefined, 1]);
  });
});

describe('a layer that fills the map', () => {
  const sky = csvLayer('1,1,1,1,1,1', 'name="Sky"');
  const bricks = csvLayer('0,2,0,0,0,0', 'name="Bricks"');

  test('is named, with the others and --layer', () => {
    expect(messagesOf(tmx(sky + bricks))).toEqual([expect.stringMatching(/"Sky" fills .*--layer.*"Bricks"$/)]);
  });

  test('is found under objects, and in an infinite map', () => {
    const infinite = tmx(chunkLayer([0, 0, '1,1,1,1']) + chunkLayer([0, 0, '2,0,0,0']), 'infinite="1"');

    for (const map of [tmx(sky + objects('<object gid="2" y="10"/>')), infinite]) {
      expect(messagesOf(map)).toEqual([expect.stringContaining('fills the map')]);
    }
  });

  test('is no cause for a warning when it is alone, chosen, passed over or hidden', () => {
    expect(messagesOf(tmx(sky + objects('<object type="ball" x="15" y="50"/>')))).toEqual([]);
    expect(messagesOf(tmx(sky + bricks), { layer: 'Sky' })).toEqual([]);
    expect(messagesOf(tmx(sky + bricks), { layer: 'Bricks' })).toEqual([]);
    expect(messagesOf(tmx(`<group visible="0">${sky}</group>${bricks}`))).toEqual([]);
  });
});

describe('what is lost is counted and placed:', () => {
  const at = (...places) => places.map(([x, y]) => `<object gid="1" x="${x}" y="${y}"/>`).join('');

  test.each([
    [
      'objects in one cell',
      objects(at([0, 10], [2, 10], [3, 11], [20, 20], [19, 21])),
      /^3 bricks .* \(0, 0\), \(2, 1\): /,
    ],
    [
      'objects of two layers',
      objects(at([10, 10])) + objects(at([11, 10])),
      /^1 brick is lost.* \(1, 0\): .*same cell/,
    ],
    ['bricks off the map', csvLayer('1,1,1,1,1,1', 'offsetx="30"'), /^6 bricks .* \(3, 0\).* and more: .*off the map/],
    ['points', objects('<object class="wall" x="15" y="5"/>'.repeat(2)), /^2 objects .* \(1, 0\): a point/],
    ['further bats', objects('<object class="bat" x="15" y="90"/>'.repeat(3)), /^2 bats .* \(1, 9\): /],
  ])('%s', (_, body, message) => {
    expect(messagesOf(tmx(body))).toContainEqual(expect.stringMatching(message));
  });

  test('but walls that share a corner lose nothing', () => {
    const walls = '<object class="wall" width="30" height="10"/><object class="wall" width="10" height="20"/>';

    expect(importOne(tmx(objects(walls)))).toMatchObject({ file: { tiles: ['###', '#..'] }, warnings: [] });
  });
});

describe('a tile that does not fit the grid', () => {
  const shifted = tileset('tilewidth="10" tileheight="10"', '<tileoffset x="10" y="-10"/>');
  const collection = tileset('tilewidth="30" tileheight="10"', '<tile id="0"><image width="20" height="10"/></tile>');
  const layer = csvLayer('20,20,0,0,0,0');

  test.each([
    [tileset('tilewidth="20" tileheight="10"'), /are 20 by 10 pixels on a grid of 10 by 10/],
    [collection, /are 20 by 10 pixels/],
    [shifted, /an offset of 10, -10/],
  ])('is warned of once in a tile layer: %s', (set, message) => {
    expect(messagesOf(tmx(set + layer))).toEqual([expect.stringMatching(message)]);
  });

  test('is not warned of when it is unused, or drawn at the size of the grid', () => {
    expect(messagesOf(tmx(shifted + csvLayer('1,0,0,0,0,0')))).toEqual([]);
    expect(messagesOf(tmx(tileset('tilewidth="20" tilerendersize="grid"') + layer))).toEqual([]);
  });

  test.each([
    [shifted, ['.1.', '...']],
    [collection, ['...', '11.']],
  ])('is placed where it is drawn as an object: %s', (set, tiles) => {
    expect(importOne(tmx(set + objects('<object gid="20" y="20"/>')))).toMatchObject({ file: { tiles }, warnings: [] });
  });
});
