import { afterEach, expect, test, vi } from 'vitest';
import { createLogger } from '../../src/app/log.ts';

const LEVELS = ['debug', 'info', 'warn', 'error'];

afterEach(() => vi.restoreAllMocks());

test.each([
  [undefined, 2],
  ['debug', 0],
  ['error', 3],
  ['silent', 4],
])('a logger at %s drops the lowest %i levels', (level, dropped) => {
  const written = [];
  for (const name of LEVELS) vi.spyOn(console, name).mockImplementation((...parts) => written.push([name, ...parts]));
  const log = createLogger('game');
  if (level) log.level = level;
  for (const name of LEVELS) log[name]('lives', 3);
  expect(written).toEqual(LEVELS.slice(dropped).map((name) => [name, '[game]', 'lives', 3]));
});
