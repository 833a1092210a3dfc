import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { build } from 'vite';
import { SOURCE_ALIASES } from '../../scripts/aliases.ts';

/** Builds the site and the toolkit's test page, and serves them under a sub-path, as GitHub Pages would. */
export default async function serveSite() {
  const root = mkdtempSync(join(tmpdir(), 'brickyard-site-'));
  const outDir = join(root, 'some/path');
  await build({ logLevel: 'error', build: { outDir } });
  await build({
    configFile: false,
    logLevel: 'error',
    root: 'tests/browser/bare',
    base: './',
    resolve: { alias: SOURCE_ALIASES },
    build: { outDir: join(root, 'some/bare') },
  });

  const server = createServer(sirv(root, { dev: true })).listen(0, '127.0.0.1');
  await once(server, 'listening');
  process.env.SITE_URL = `http://127.0.0.1:${server.address().port}/some/path/`;
  process.env.SITE_DIR = outDir;
  return () => {
    server.close().closeAllConnections();
    rmSync(root, { recursive: true });
  };
}
