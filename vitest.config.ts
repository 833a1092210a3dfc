import { defineConfig } from 'vitest/config';
import { SOURCE_ALIASES } from './scripts/aliases.ts';

export default defineConfig({
  resolve: { alias: SOURCE_ALIASES },
  test: {
    include: ['tests/**/*.test.ts'],
    exclude: ['**/*.long.test.ts'],
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 240_000,
  },
});
