import { readFileSync } from 'node:fs';
import { expect, openToolkit, test } from './support.ts';

// tests/formats.test.ts holds Node to the same hashes, and engines.long.spec.ts the other engines.
const sample = (name) => readFileSync(`tests/fixtures/formats/${name}`, 'utf8');
const HASHES = JSON.parse(sample('hashes.json'));
const NAMES = Object.keys(HASHES).filter((name) => name !== 'snapshot');
const REPLAYS = NAMES.map((name) => sample(`${name}.replay.json`));
const PINNED = NAMES.map((name) => HASHES[name]);
const hashesOf = (replays) => replays.map((replay) => window.brickyard.readReplay(replay).game.hash());

test('the recorded games end with their pinned hashes in Chromium', async ({ page }) => {
  await openToolkit(page);
  expect(await page.evaluate(hashesOf, REPLAYS)).toEqual(PINNED);
});

test('drawing a game between its steps changes nothing', async ({ page }) => {
  await openToolkit(page);
  const hash = await page.evaluate(async (replay) => {
    const { addDebugLayer, createApp, readReplay, topDown, WorldView } = window.brickyard;
    const run = readReplay(replay);
    run.seek(0);
    const app = await createApp({ width: 64, height: 64, stretch: 'pixel', projection: topDown(3) });
    app.world = run.game.world;
    app.layers.debug = true;
    app.add(new WorldView(app.world));
    addDebugLayer(app);
    while (run.position < run.length) {
      run.seek(run.position + 1);
      app.step();
      if (run.position % 60 === 0) await new Promise(requestAnimationFrame);
    }
    return run.game.hash();
  }, sample('swept.replay.json'));
  expect(hash).toBe(HASHES.swept);
});
