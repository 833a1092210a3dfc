import { defineConfig } from '@playwright/test';
import quick from './playwright.config.ts';

// These draw every frame in software, which keeps every core busy.
export default defineConfig({ ...quick, testMatch: '**/*.long.spec.ts', testIgnore: [], workers: 1, timeout: 300_000 });
