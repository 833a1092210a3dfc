import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseLevel } from 'brickyard';
import { Command } from 'commander';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { addConvert } from '../../src/cli/convert.ts';
import { packagePath } from '../../src/node/package-path.ts';
import { InputError } from '../../src/node/input-error.ts';
import { writeWhole } from '../../src/node/write-file.ts';
import { sandbox } from './sandbox.ts';

let folder;
let said;
const at = (path) => join(folder, path);
const read = (path) => readFileSync(at(path), 'utf8');
const written = () => readdirSync(at('out')).sort();

function convert(sources, ...options) {
  const program = new Command();
  addConvert(program);
  program.parse(['convert', ...sources.map(at), '--out', at('out'), ...options], { from: 'user' });
}

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'brickyard-'));
  cpSync(packagePath('tests/fixtures/import'), folder, { recursive: true });
  said = [];
  vi.spyOn(console, 'log').mockImplementation(() => undefined);
  vi.spyOn(console, 'error').mockImplementation((text) => said.push(text));
});

afterEach(() => {
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

test('a map becomes one level, with the tileset and template beside it', () => {
  convert(['yard.tmx']);

  expect(parseLevel(read('out/yard.json')).tiles).toEqual(['#13A#', '.3.B.', '.....', '.....']);
  expect(said).toEqual([]);
});

test('--layer takes the bricks of one layer', () => {
  convert(['yard.tmx'], '--layer', 'Pieces');

  expect(parseLevel(read('out/yard.json')).tiles.slice(0, 2)).toEqual(['.....', '...A.']);
});

test("a set's files sort in its order, and a warning that repeats is shown once", () => {
  writeFileSync(at('Long'), read('Garden').repeat(51));

  convert(['Long']);

  const names = written().map((file) => JSON.parse(read(`out/${file}`)).name);
  expect(names).toEqual(Array.from({ length: 102 }, (_, index) => (index % 2 ? `Long ${index + 1}` : 'Café wall')));
  expect(said.join().match(/Long:.*empty cell.*/g)).toEqual([expect.stringMatching(/^Long:66:4: warning: .*50 more/)]);
});

test.each([
  ['../../escape', 'garden-01-escape.json'],
  ['C:\\x/\x1b[2J', 'garden-01-c-x-2j.json'],
  ['..', 'garden-01.json'],
  ['字'.repeat(200), `garden-01-${'字'.repeat(33)}.json`],
])('the name %j stays in the folder', (name, file) => {
  writeFileSync(at('Garden'), read('Garden').replace('Café wall', name));

  convert(['Garden']);

  expect(written()).toEqual([file, 'garden-02-garden-2.json']);
});

test('sources of one name do not replace each other, even with --force', () => {
  convert(['yard.tmx', 'yard.tmj'], '--force');

  expect(written()).toEqual(['yard.json', 'yard_2.json']);
});

test('a file that is there stops its whole set, unless --force is given', () => {
  const file = 'garden-02-garden-2.json';
  writeWhole(at(`out/${file}`), 'mine');

  expect(() => convert(['Garden'])).toThrow(/exists already; add --force/);
  expect([written(), read(`out/${file}`)]).toEqual([[file], 'mine']);

  convert(['Garden'], '--force');
  expect(parseLevel(read(`out/${file}`)).name).toBe('Garden 2');
});

test('a source is never replaced by its own level', () => {
  writeWhole(at('out/yard.json'), read('yard.tmj'));

  expect(() => convert(['out/yard.json'], '--force')).toThrow(/one of the files to convert/);
  expect(read('out/yard.json')).toBe(read('yard.tmj'));
});

test('a write that fails leaves the old file, and nothing else', () => {
  writeWhole(at('out/level.json'), 'old');

  expect(() => writeWhole(at('out/level.json'), undefined)).toThrow();
  expect(() => writeWhole(at('out/level.json/below'), 'new')).toThrow(InputError);
  expect([written(), read('out/level.json')]).toEqual([['level.json'], 'old']);
});

test('a bad source is reported with its place and status 1, and the others convert', () => {
  const { run } = sandbox({ 'bad.tmx': read('yard.tmx').replace('orthogonal', 'isometric') });

  const { status, stderr } = run('convert', 'bad.tmx', at('yard.tmx'), '--out', at('out'));

  expect(stderr).toMatch(/^bad\.tmx:2:1: this map is "isometric"/);
  expect([status, written()]).toEqual([1, ['yard.json']]);
});
