import { fileURLToPath } from 'node:url';

const ENTRIES = {
  brickyard: 'index.ts',
  'brickyard/web': 'web.ts',
  'brickyard/testing': 'testing/index.ts',
  'brickyard/vite': 'vite/index.ts',
};

/** Lets tests and examples import the package by name, as a user would, and get its source. */
export const SOURCE_ALIASES = Object.entries(ENTRIES).map(([name, file]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(`../src/${file}`, import.meta.url)),
}));
