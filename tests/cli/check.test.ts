import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sandbox } from './sandbox.ts';

const LEVELS = {
  'levels/1.json': ['..1111..'],
  'levels/2.json': '[\n  "#11#",\n  "####"\n]',
  'levels/10.json': ['#..#'],
  'levels/more/broken.json': '["?"]',
  'levels/more/missed.json': { tiles: ['1..', '...'], bat: false, balls: [{ x: 2, y: 1, direction: [0, 1] }] },
};

test('check --json reports on every level in order, and on a path that has none', () => {
  const { status, stdout, stderr } = sandbox({ ...LEVELS, 'empty/a.txt': '' }).run(
    'check',
    'levels',
    'gone.json',
    'empty',
    '--json',
  );
  const results = JSON.parse(stdout);

  expect(status).toBe(1);
  expect(results.map(({ file, ok, beaten, verdict }) => [file, ok, beaten, verdict])).toEqual([
    [join('levels/1.json'), true, true, 'won'],
    [join('levels/2.json'), false, false, 'unwinnable'],
    [join('levels/10.json'), true, false, 'no-bricks'],
    [join('levels/more/broken.json'), false, false, 'invalid'],
    [join('levels/more/missed.json'), true, false, 'not-won'],
    ['gone.json', false, false, 'invalid'],
    ['empty', false, false, 'invalid'],
  ]);
  expect(results[1].problems).toMatchObject([{ severity: 'error', line: 2, column: 5 }]);
  expect(results[5].problems).toMatchObject([{ message: 'no such file or directory' }]);
  expect(stderr).toContain('2.json:2:5: unreachable');
  expect(stderr).not.toContain('\x1b');
});

test('check tells "cannot be won" from "was not won"', () => {
  const { stdout } = sandbox(LEVELS).run('check', 'levels');

  expect(stdout).toMatch(/1\.json: ok, won 3 of 3 in 0:\d\d, difficulty \d\.\d of 10/);
  expect(stdout).toContain('2.json: cannot be won');
  expect(stdout).toContain('missed.json: ok, but was not won: the best game was lost at 0:00 with 1 brick left');
  expect(stdout).toContain('5 levels: 3 ok, 1 won; 2 to mend');
});

test('a level that was only not won is status 0, and no path is wrong usage', () => {
  const { run } = sandbox(LEVELS);

  expect(run('check', 'levels/more/missed.json')).toMatchObject({ status: 0, stderr: '' });
  expect(run('check').status).toBe(2);
});

test('a path that cannot be read gets one message', () => {
  expect(sandbox().run('check', 'nope')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: 'nope: no such file or directory\n',
  });
});

test.skipIf(process.platform === 'win32')('a link that leads round in a circle is named by its whole path', () => {
  const { run, path } = sandbox(LEVELS);
  symlinkSync('loop', path('levels/more/loop'));

  expect(run('check', 'levels').stderr).toBe('levels/more/loop: too many symbolic links encountered\n');
});
