import { defineConfig } from 'vitest/config';
import { SOURCE_ALIASES } from './scripts/aliases.ts';

export const LONG_TESTS = 'tests/**/*.long.test.ts';
/** These stand in for a browser's globals and timers, so each file gets a process of its own. */
const ISOLATED_TESTS = 'tests/{app,editor,input,play}/**/*.test.ts';

export default defineConfig({
  resolve: { alias: SOURCE_ALIASES },
  test: {
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 240_000,
    projects: [
      { extends: true, test: { name: 'isolated', include: [ISOLATED_TESTS], exclude: [LONG_TESTS] } },
      // The rest share their modules, which are then loaded and compiled once.
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['tests/**/*.test.ts'],
          exclude: [ISOLATED_TESTS, LONG_TESTS],
          isolate: false,
        },
      },
    ],
  },
});
