import { dialog } from './game-support.ts';
import { expect, test } from './support.ts';

test.use({ viewport: { width: 160, height: 120 } });

/** Counts the live GPU objects, and lets the test run frames by hand, as fast as they can be drawn. */
function instrument() {
  window.gpu = { live: new Set(), made: 0 };
  const gl = WebGL2RenderingContext.prototype;
  for (const kind of ['Buffer', 'Texture', 'VertexArray', 'Framebuffer', 'Renderbuffer', 'Program', 'Sampler']) {
    const [create, remove] = [gl[`create${kind}`], gl[`delete${kind}`]];
    gl[`create${kind}`] = function () {
      const made = create.call(this);
      window.gpu.live.add(made);
      window.gpu.made++;
      return made;
    };
    gl[`delete${kind}`] = function (object) {
      window.gpu.live.delete(object);
      remove.call(this, object);
    };
  }
  const waiting = [];
  let now = 0;
  window.requestAnimationFrame = (callback) => waiting.push(callback);
  window.playFor = async (seconds) => {
    let most = 0;
    for (const end = now + seconds * 1000; now < end; now += 250) {
      for (const callback of waiting.splice(0)) callback(now);
      most = Math.max(most, window.gpu.live.size);
      if (now % 5000 === 0) await new Promise((resolve) => setTimeout(resolve));
    }
    return most;
  };
}

test('ten minutes of autopilot play, across level changes, leave memory and GPU objects flat', async ({ page }) => {
  await page.addInitScript(instrument);
  await page.goto('./');
  await dialog(page).waitFor();
  const session = await page.context().newCDPSession(page);
  async function measureAfter(seconds) {
    const mostObjects = await page.evaluate((time) => window.playFor(time), seconds);
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    return { mostObjects, bytes: usedSize + backingStorageSize, made: await page.evaluate(() => window.gpu.made) };
  }

  const early = await measureAfter(180);
  const late = await measureAfter(600);
  console.log('After three minutes, and ten more:', early, late);

  // Each level makes its objects anew, so many more of them means many more levels.
  expect(late.made).toBeGreaterThan(early.made * 2);
  expect(late.mostObjects).toBeLessThanOrEqual(early.mostObjects);
  expect(late.bytes - early.bytes).toBeLessThan(1_500_000);
});
