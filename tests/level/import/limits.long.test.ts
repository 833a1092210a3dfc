import { deflateSync, gzipSync } from 'node:zlib';
import { LevelError, parseLevel } from 'brickyard';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatLevel } from '../../../src/breakout/level/format.ts';
import { importLevels } from '../../../src/import/index.ts';
import { bytesOf, chunkLayer, csvLayer, errorsOf, objects, packedLayer, readFixture, tilesOf, tmx } from './support.ts';

const LARGEST = 'width="512" height="512"';
const largest = (bytes, compression) => tmx(packedLayer(bytes, compression, LARGEST), LARGEST);
const zstd = (...blocks) => [0x28, 0xb5, 0x2f, 0xfd, 0, 0xa0, ...blocks];
const zeros = new Uint8Array(8 << 20);

test.each([
  ['a file past 16 MiB', () => new Uint8Array((16 << 20) + 1), /16 MiB/],
  ['XML entities', () => '<!DOCTYPE map [<!ENTITY a "b">]><map>&a;</map>', /entities/],
  ['deep XML', () => tmx('<group>'.repeat(100_000)), /nested/],
  ['deep XML in disguise', () => tmx('<group>/>'.repeat(100_000)), /nested/],
  ['deep JSON', () => `{"layers":${'['.repeat(100_000)}`, /nested/],
  ['a flood of elements', () => tmx('<a/>'.repeat(300_000)), /elements/],
  ['a flood of entities', () => tmx('&lt;'.repeat(700_000)), /entities/],
  ['an endless comment', () => tmx(`<!--${'-x'.repeat(2_000_000)}`), /tags and comments/],
  ['many attributes full of tabs', () => tmx(`<a b="${'\t'.repeat(999)}"/>`.repeat(2000)), /tags and comments/],
  ['a huge map', () => tmx('', 'width="513" height="1"'), /513 by 1/],
  ['a huge layer', () => tmx('<layer width="99999" height="99999"/>'), /99999 by 99999/],
  ['a huge object', () => tmx(objects('<object gid="1" width="1e9" height="1e9"/>')), /cells in all/],
  ['too many layers', () => tmx(`<layer ${LARGEST}/>`.repeat(17)), /cells in all/],
  ['chunks far apart', () => tmx(chunkLayer([0, 0, '1,0,0,0'], [0, -512, '1,0,0,0']), 'infinite="1"'), /1 by 513/],
  ['a zlib bomb', () => largest(deflateSync(zeros), 'zlib'), /damaged/],
  ['a gzip bomb', () => largest(gzipSync(zeros), 'gzip'), /damaged/],
  ['a zstd bomb of blocks', () => largest(zstd(...Array(9000).fill([2, 0, 16, 0]).flat()), 'zstd'), /damaged/],
  // One block of 98,047 matches, each of 65,539 bytes.
  [
    'a zstd bomb of matches',
    () => largest(zstd(0x5d, 0, 0, 0, 255, 255, 255, 0x54, 0, 0, 52, 0, 0, 1), 'zstd'),
    /damaged/,
  ],
  ['an endless set', () => `Level:${'\n'.repeat(500_000)}`, /lines/],
])('%s is refused', (_, source, message) => {
  expect(errorsOf(source())).toMatchObject([{ message: expect.stringMatching(message), line: expect.any(Number) }]);
});

test("a map's files are read once each, and share one limit", () => {
  const paths = [];
  const readFile = (path) => paths.push(path) && `<template/>${' '.repeat(99).concat('\n').repeat(10_000)}`;
  const uses = Array.from({ length: 100 }, (_, index) => `<object template="${index >> 1}.tx"/>`);

  expect(errorsOf(tmx(objects(uses.join(''))), { readFile })[0].message).toMatch(/16 MiB/);
  expect(paths).toEqual(Array.from({ length: 17 }, (_, index) => `${index}.tx`));
});

test('the largest map converts', () => {
  const rows = tilesOf(largest(deflateSync(bytesOf(Array(512 * 512).fill(2))), 'zlib'));

  expect(rows).toEqual(Array(512).fill('2'.repeat(512)));
});

const fullLayer = (id) => packedLayer(bytesOf(Array(512 * 512).fill(id)), '', LARGEST);

test('several of the largest layers convert', () => {
  const rows = tilesOf(` \n${tmx([1, 2, 3].map(fullLayer).join(''), LARGEST)}`);

  expect(rows).toEqual(Array(512).fill('3'.repeat(512)));
});

test('a fault after long layer data has its own line and column', () => {
  const errors = errorsOf(tmx(`${fullLayer(1)}\n<a name="😀" b/>`, LARGEST));

  expect(errors).toMatchObject([{ message: expect.stringMatching(/attribute name/), line: 6, column: 14 }]);
});

/** Whether it converted. Fails unless it gives levels that load, or a `LevelError` that has a place. */
function tryImport(source, readFile) {
  let levels;
  try {
    levels = importLevels(source, { readFile });
  } catch (error) {
    if (!(error instanceof LevelError)) throw error;
    expect(error.problems[0].line).toBeGreaterThan(0);
    return false;
  }
  for (const { file } of levels) parseLevel(formatLevel(file));
  return true;
}

const WORDS = ['', '0', '-1', '1.5', '1e999', '4294967295', 'null', '[]', '{}', '[null]', 'true', '"', '<', '\n', '😀'];
const NAMES = [
  '__proto__',
  'constructor',
  'layers',
  'data',
  'chunk',
  'group',
  'tile',
  'ball',
  'bat',
  'infinite',
  'type',
];
const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.constantFrom(...WORDS, ...NAMES), fc.string({ maxLength: 3 }))), {
  minLength: 1,
  maxLength: 3,
});

/** Swaps words and numbers, which leaves most files well-formed enough to reach the deeper code. */
function mutate(text, changes) {
  const parts = text.split(/([\w.]+)/);
  for (const [at, word] of changes) parts[at % parts.length] = word;
  return parts.join('');
}

const textOf = (path) => readFixture(path).toString();
const INFINITE = tmx(
  chunkLayer([-2, 0, '1,2,0,0']) + objects('<object type="bat" x="0" y="90" width="5"/>'),
  'infinite="1"',
);

test.each([
  ['TMX', (changes) => tryImport(mutate(textOf('yard.tmx'), changes), readFixture)],
  ['TMJ', (changes) => tryImport(mutate(textOf('yard.tmj'), changes), readFixture)],
  ['tileset or template', (changes) => tryImport(textOf('yard.tmx'), (path) => mutate(textOf(path), changes))],
  ['infinite map', (changes) => tryImport(mutate(INFINITE, changes))],
  ['group', (changes) => tryImport(mutate(tmx(`<group offsetx="0">${csvLayer('1,2,3,4,5,6')}</group>`), changes))],
  ['LBreakout set', (changes) => tryImport(mutate(textOf('Garden'), changes))],
])('a damaged %s gives a level or a LevelError, and nothing else', (_, attempt) => {
  const outcomes = new Set();

  fc.assert(
    fc.property(edits, (changes) => void outcomes.add(attempt(changes))),
    { seed: 1, numRuns: 400 },
  );

  expect(outcomes).toEqual(new Set([true, false]));
});

const SIZE = 'width="256" height="256"';
const ids = bytesOf(Array.from({ length: 256 * 256 }, (_, index) => (index * index) % 7));

test.each([
  ['zlib', deflateSync(ids)],
  ['gzip', gzipSync(ids)],
  ['zstd', readFixture('noise.zst')],
])('damaged %s data gives a level or a LevelError, and nothing else', (compression, packed) => {
  fc.assert(
    fc.property(fc.nat(packed.length - 1), fc.integer({ min: 1, max: 255 }), (place, flips) => {
      const damaged = Uint8Array.from(packed, (byte, at) => (at === place ? byte ^ flips : byte));
      tryImport(tmx(packedLayer(damaged, compression, SIZE), SIZE));
    }),
    { seed: 1, numRuns: 40 },
  );
});
