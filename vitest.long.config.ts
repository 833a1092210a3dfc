import { defineConfig } from 'vitest/config';
import quick, { LONG_TESTS } from './vitest.config.ts';

export default defineConfig({ ...quick, test: { ...quick.test, projects: undefined, include: [LONG_TESTS] } });
