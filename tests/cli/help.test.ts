import { expect, test } from 'vitest';
import { sandbox } from './sandbox.ts';

test.each(['help chek', 'chek --help'])('%s is wrong usage, and gets a suggestion', (line) => {
  expect(sandbox().run(...line.split(' '))).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('Did you mean check?'),
  });
});

test('help check gives the usage of that command', () => {
  expect(sandbox().run('help', 'check')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Usage: brickyard check'),
  });
});
