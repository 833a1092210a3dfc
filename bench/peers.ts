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
import type { FieldRecipe } from './fields.ts';
import type { DrawerName, EngineName } from './page/main.ts';

export const OURS = ['midpoint', 'swept'] as const;
export const PEERS = ['LittleJS', 'Phaser Arcade', 'Rapier'] as const;
export const ENGINES = [...OURS, ...PEERS];

const ROUNDS = 14;
const ROUND_MILLISECONDS = 200;
const ROUND_FRAMES = 20;
const AUDITED = { count: 1000, steps: 300 };
/** A page that is isolated so gets a finer clock. */
const ISOLATION = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

export type ByEngine<Value> = Record<EngineName, Value>;
export interface Audit {
  readonly escaped: number;
  readonly lost: number;
}

export interface Comparison {
  readonly browser: string;
  /** Nanoseconds a ball-step. */
  readonly times: Record<'tutorial' | 'maze', ByEngine<number>>;
  readonly audits: Record<'tutorial' | 'maze' | 'box' | 'fastBox', ByEngine<Audit>>;
  /** Main-thread milliseconds a frame. */
  readonly drawing: Record<'tiles' | 'balls', Record<DrawerName, number>>;
}

/** Runs Brickyard and its peers in one Chromium. */
export async function compareWithPeers(): Promise<Comparison> {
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

  async function openEngine(name: EngineName, recipe: FieldRecipe): Promise<Page> {
    const page = await open();
    await page.evaluate((details) => window.bench.setUp(...details), [name, recipe] as const);
    return page;
  }

  const time = (layout: FieldRecipe['layout']): Promise<ByEngine<number>> =>
    takeTurns(
      ENGINES,
      (name) => openEngine(name, { layout, count: 10_000, speed: 20 }),
      (page) => page.evaluate((span) => window.bench.time(span), ROUND_MILLISECONDS),
    );

  async function audit(layout: FieldRecipe['layout'], speed: number): Promise<ByEngine<Audit>> {
    const audits = {} as ByEngine<Audit>;
    for (const name of ENGINES) {
      const page = await openEngine(name, { layout, count: AUDITED.count, speed });
      audits[name] = await page.evaluate((steps) => window.bench.audit(steps), AUDITED.steps);
      await page.close();
    }
    return audits;
  }

  function draw(scene: 'tiles' | 'balls'): Promise<Record<DrawerName, number>> {
    const openDrawer = async (name: DrawerName): Promise<Page> => {
      const page = await open();
      await page.evaluate((details) => window.bench.setUpDrawing(...details), [name, scene] as const);
      return page;
    };
    return takeTurns(['Brickyard', 'Phaser'], openDrawer, (page) =>
      page.evaluate((count) => window.bench.timeFrames(count), ROUND_FRAMES),
    );
  }

  try {
    return {
      browser: `Chromium ${browser.version().split('.')[0]}`,
      times: { tutorial: await time('tutorial'), maze: await time('maze') },
      audits: {
        tutorial: await audit('tutorial', 20),
        maze: await audit('maze', 20),
        box: await audit('box', 20),
        fastBox: await audit('box', 200),
      },
      drawing: { tiles: await draw('tiles'), balls: await draw('balls') },
    };
  } finally {
    await browser.close();
    server.close();
    rmSync(outDir, { recursive: true });
  }
}

/** Each one's fastest round: a busy machine only ever adds time. Rounds take turns, so that it falls on all alike. */
async function takeTurns<Name extends string>(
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
