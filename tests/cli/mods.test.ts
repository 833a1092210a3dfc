import { Run, writeReplay } from 'brickyard';
import { expect, test } from 'vitest';
import { frost, startWith } from '../mods/support.ts';
import { sandbox } from './sandbox.ts';

const modWith = (onBreak) => `import { damageTile, defineMod } from 'brickyard';
import { COLOR } from './color.ts';

export default defineMod({
  name: 'frost',
  version: 1,
  bricks: { ice: { color: COLOR, onBreak(world, { row }: { row: number }) {
    ${onBreak}
  } } },
});
`;
const LEVEL = { tiles: ['1.I.1'], legend: { I: { kind: 'frost.ice' } }, balls: [{ x: 2.5, y: 4, direction: [0, -1] }] };
const FILES = {
  'frost.ts': modWith(
    'for (let column = 0; column < 5; column++) damageTile(world, world.grid.entityAt(column, row));',
  ),
  'color.ts': "export const COLOR: string = '#99ddff';",
  ...Object.fromEntries([1, 2, 3, 4].map((number) => [`levels/${number}.json`, LEVEL])),
};

test('sim, check, render and replay take a mod in TypeScript, in a folder with no packages', () => {
  const played = new Run(startWith([frost], { ...LEVEL, rules: {} }));
  for (let step = 0; step < 60; step++) played.step();
  const { run, read } = sandbox({ ...FILES, 'won.replay.json': writeReplay(played) });
  const json = (...args) => JSON.parse(run(...args, '--mod', 'frost.ts', '--json').stdout);

  expect(json('sim', 'levels/1.json').status).toBe('won');
  expect(json('check', 'levels').map(({ beaten }) => beaten)).toEqual([true, true, true, true]);
  expect(json('replay', 'won.replay.json').hash).toBe(played.game.hash());
  run('render', 'levels/1.json', '--mod', 'frost.ts', '--out', 'one.svg');
  expect(read('one.svg')).toContain('#99ddff');
});

test.each([
  ['no mod', undefined, /^levels\/1.json:1:\d+: .*needs the mod "frost"; load it with --mod/],
  [
    'a throw',
    modWith('throw new Error("thaw");'),
    /^frost.ts:8:11: The mod "frost" threw in bricks.ice.onBreak: thaw\n$/,
  ],
  ['a bad call of ours', modWith('damageTile(world, 1, -1);'), /^frost.ts:8:5: .*points must be a whole number/],
  ['a slip of syntax', modWith('let let = ;'), /^frost.ts:8:\d+: /],
  ['a misspelt key', modWith('').replace('bricks', 'brick'), /^frost.ts:4:16: .*did you mean "bricks"/],
  ['no default export', 'export const mod = 1;', /^frost.ts: it has no default export/],
  ['an import for browsers', "import 'brickyard/web';", /^frost.ts:1:\d+: .*not "brickyard\/web"/],
])('%s is told with its file and line, and no stack trace', (_name, source, message) => {
  const { run } = sandbox({ ...FILES, 'frost.ts': source ?? '' });
  const { status, stderr } = run('sim', 'levels/1.json', ...(source ? ['--mod', 'frost.ts'] : []));
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});
