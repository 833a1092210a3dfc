import { expect, test } from 'vitest';
import { run, start } from '../support.ts';
import { sandbox } from './sandbox.ts';

const LEVEL = { tiles: ['.#...', '.....'], bat: false, balls: [{ x: 3, y: 3 }], rules: { floor: 6 } };

test('sim runs for a minute by default', () => {
  const { status, stdout } = sandbox({ 'a.json': LEVEL }).run('sim', 'a.json');

  expect(status).toBe(0);
  expect(stdout).toMatch(/^playing after 7200 steps/);
});

test('sim --json prints the state that the library gives for the same options', () => {
  const options = ['--steps', '500', '--hz', '60', '--collision', 'swept', '--json'];
  const game = start(LEVEL, { hz: 60, collision: 'swept' });
  run(game, 500);

  expect(JSON.parse(sandbox({ 'a.json': LEVEL }).run('sim', 'a.json', ...options).stdout)).toEqual({
    steps: 500,
    status: 'playing',
    hash: game.hash(),
    balls: game.balls(),
  });
});

test('a broken level is status 1, with its place and no stack trace', () => {
  const { status, stdout, stderr } = sandbox({ 'a.json': '[\n "1?"]' }).run('sim', 'a.json', '--json');

  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^a\.json:2:4: "\?" is not in the legend.*\n.*\n.*\^\n$/);
});

test.each([
  ['--hz', '5'],
  ['--steps', '1.5'],
  ['--collision', 'exact'],
])('%s %s is wrong usage', (...option) => {
  expect(sandbox({ 'a.json': LEVEL }).run('sim', 'a.json', ...option).status).toBe(2);
});

test('sim says so when the ball only waits for a serve', () => {
  const box = sandbox({ 'waits.json': ['11'], 'flies.json': LEVEL });

  expect(box.run('sim', 'waits.json').stdout).toContain('The ball waits on the bat');
  expect(box.run('sim', 'flies.json').stdout).not.toContain('waits');
});
