import { expect, test } from 'vitest';
import { sandbox } from './sandbox.ts';

test('an empty --host is wrong usage', () => {
  // The missing level keeps a server from starting, whatever becomes of the option.
  const { status, stderr } = sandbox().run('play', 'missing.json', '--host', '', '--no-open');

  expect([status, stderr]).toEqual([2, expect.stringContaining('It must not be empty.')]);
});
