import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const CREDIT = `Brickyard starts from the world of the olcPixelGameEngine Breakout tutorial by javidx9 (OneLoneCoder),
https://github.com/OneLoneCoder/olcPixelGameEngine. It contains none of that tutorial's code or art.

This site includes the packages below, bundled and with unused parts left out. bitECS is under the
Mozilla Public License 2.0, and its source is at https://github.com/NateTheGreatt/bitECS.`;

/** A style sheet names the typeface, so no script leads to it. */
const TYPEFACE = 'node_modules/@fontsource-variable/fredoka';

/** Writes notices.txt: our licence, our credits, and the licence of each package that is in the site. */
export function noticesPlugin(): Plugin[] {
  const folders = new Set([TYPEFACE]);
  const collector: Plugin = {
    name: 'brickyard-site-packages',
    renderChunk(_code, { moduleIds }) {
      for (const id of moduleIds) folders.add(/^[^\0].*node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? TYPEFACE);
    },
  };
  const notices = (): string => {
    const packages = [...new Set([...folders].map(noticeOf))].sort();
    return [`${readFileSync('LICENSE', 'utf8')}\n${CREDIT}`, ...packages].join(`\n\n${'-'.repeat(80)}\n\n`);
  };
  const writer: Plugin = {
    name: 'brickyard-site-notices',
    configureServer({ middlewares }) {
      middlewares.use('/notices.txt', (_request, response) =>
        response.setHeader('content-type', 'text/plain').end(notices()),
      );
    },
    generateBundle() {
      // The mark tells a browser that the file is UTF-8, which few servers do.
      this.emitFile({ type: 'asset', fileName: 'notices.txt', source: `\ufeff${notices()}\n` });
    },
  };
  return [collector, writer];
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Record<
    string,
    string
  >;
  const file = readdirSync(folder).find((entry) => /^licen[sc]e/i.test(entry));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}`;
}
