import { existsSync, readdirSync } from 'node:fs';
import { defineConfig } from 'vite';
import { SOURCE_ALIASES } from './scripts/aliases.ts';
import { leanPixiPlugin } from './scripts/site/lean-pixi-plugin.ts';
import { levelsPlugin } from './scripts/site/levels-plugin.ts';
import { noticesPlugin } from './scripts/site/notices-plugin.ts';
import { offlinePlugin } from './scripts/site/offline-plugin.ts';

const PUBLIC = 'assets/public';
const examples = (existsSync('examples') ? readdirSync('examples') : []).map((name) => `examples/${name}/index.html`);
const pages = ['index.html', 'editor.html', 'lab.html', 'examples/index.html', ...examples].filter((page) =>
  existsSync(page),
);
const [packageCollector, noticeWriter] = noticesPlugin();

export default defineConfig({
  // Relative addresses, so that the site works under any sub-path.
  base: './',
  appType: 'mpa',
  publicDir: PUBLIC,
  resolve: { alias: SOURCE_ALIASES },
  plugins: [leanPixiPlugin(), levelsPlugin('levels'), packageCollector, noticeWriter, offlinePlugin(PUBLIC)],
  optimizeDeps: { entries: pages },
  worker: { format: 'es', plugins: () => [packageCollector] },
  build: {
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 700,
    // The debug layer lists systems by their functions' names.
    rolldownOptions: { input: pages, output: { minify: { mangle: { keepNames: { function: true, class: false } } } } },
  },
});
