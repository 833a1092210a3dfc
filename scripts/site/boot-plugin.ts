import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Puts boot.js at the top of every page. It is inline, since it is for when no file can be loaded. */
export function bootPlugin(): Plugin {
  const source = readFileSync(new URL('boot.js', import.meta.url), 'utf8').replace(/^\s*(\/\/.*\n\s*)*/gm, '');
  return {
    name: 'brickyard-site-boot',
    transformIndexHtml: {
      order: 'post',
      handler(html, { path }) {
        const script = `<script${path.endsWith('/index.html') ? ' data-index' : ''}>${source}</script>`;
        // The character set must stay within the first 1,024 bytes.
        return html.replace(/<meta charset.*?>/, (meta) => meta + script);
      },
    },
  };
}
