import { defineConfig } from 'vitest/config';
import { SOURCE_ALIASES } from './scripts/aliases.ts';

export default defineConfig({
  resolve: { alias: SOURCE_ALIASES },
  test: { include: ['tests/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 240_000 },
});
