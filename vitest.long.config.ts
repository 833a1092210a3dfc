import { defineConfig } from 'vitest/config';
import quick from './vitest.config.ts';

export default defineConfig({ ...quick, test: { ...quick.test, include: ['tests/**/*.long.test.ts'], exclude: [] } });
