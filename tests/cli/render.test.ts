import { existsSync, readFileSync } from 'node:fs';
import { parseLevel } from 'brickyard';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { measureHeat } from '../../src/breakout/check/heat.ts';
import { BUILT_IN } from '../../src/breakout/mods/built-in.ts';
import { drawLevel } from '../../src/breakout/picture/draw-level.ts';
import { toSvg } from '../../src/picture/to-svg.ts';
import { sandbox } from './sandbox.ts';

const LEVEL = ['..1111..'];

test('render writes the format that the name ends in, and makes its folder', () => {
  const { run, path } = sandbox({ 'a.json': LEVEL });

  expect(run('render', 'a.json', '--out', 'new/a.PNG').status).toBe(0);
  expect(decode(readFileSync(path('new/a.PNG')))).toMatchObject({ width: 584, height: 1022 });
});

test('render can add the heat map', () => {
  const { run, read } = sandbox({ 'a.json': LEVEL });
  const level = parseLevel(LEVEL);
  run('render', 'a.json', '--out', 'a.svg', '--heat');

  expect(read('a.svg')).toBe(toSvg(drawLevel(level, BUILT_IN, measureHeat(level))));
});

test('another ending is wrong usage, and a broken level writes nothing', () => {
  const { run, path } = sandbox({ 'a.json': '["?"]' });

  expect(run('render', 'a.json', '--out', 'a.json').status).toBe(2);
  expect(run('render', 'a.json', '--out', 'a.svg').status).toBe(1);
  expect(existsSync(path('a.svg'))).toBe(false);
});
