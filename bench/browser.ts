import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import sirv from 'sirv';
import { build } from 'vite';
import { SOURCE_ALIASES } from '../scripts/aliases.ts';
import { CHROMIUM_FLAGS, findChromium } from '../scripts/find-chromium.ts';

const ROUNDS = 14;
/** A page that is isolated so gets a finer clock. */
const ISOLATION = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

/** Builds the benchmark's page, and lends a way to open it in one Chromium, and that browser's name. */
export async function withBrowser<Result>(
  use: (open: () => Promise<Page>, name: string) => Promise<Result>,
): Promise<Result> {
  const outDir = mkdtempSync(join(tmpdir(), 'brickyard-bench-'));
  await build({
    configFile: false,
    logLevel: 'error',
    root: 'bench/page',
    resolve: { alias: SOURCE_ALIASES },
    build: { outDir },
  });
  const files = sirv(outDir, { setHeaders: (response) => response.setHeaders(new Headers(ISOLATION)) });
  const server = createServer(files).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });

  async function open(): Promise<Page> {
    const page = await browser.newPage({ viewport: { width: 512, height: 512 } });
    // An engine that fails to start would otherwise be waited for without end.
    page.on('pageerror', (error) => void page.close({ reason: error.stack }));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    return page;
  }

  try {
    return await use(open, `Chromium ${browser.version().split('.')[0]}`);
  } finally {
    await browser.close();
    server.close();
    rmSync(outDir, { recursive: true });
  }
}

/** Each one's fastest round: a busy machine only ever adds time. Rounds take turns, so that it falls on all alike. */
export async function takeTurns<Name extends string>(
  names: readonly Name[],
  open: (name: Name) => Promise<Page>,
  measure: (page: Page) => Promise<number>,
): Promise<Record<Name, number>> {
  const runs: { name: Name; page: Page; results: number[] }[] = [];
  for (const name of names) runs.push({ name, page: await open(name), results: [] });
  for (let round = 0; round < ROUNDS; round++) {
    for (const { page, results } of runs) results.push(await measure(page));
  }
  for (const { page } of runs) await page.close();
  return Object.fromEntries(runs.map(({ name, results }) => [name, Math.min(...results)])) as Record<Name, number>;
}
