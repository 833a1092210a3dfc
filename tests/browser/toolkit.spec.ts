import { expect, look, near, pictureOf, test } from './support.ts';
import { colorsAt, GREEN, openBare, RED } from './toolkit-support.ts';

test.use({ viewport: { width: 200, height: 200 } });
test.beforeEach(({ page }) => openBare(page));

/** Red tiles, a green sprite and blue pixels, in that order from the left, as `window.app`. */
function startScene(page) {
  return page.evaluate(async () => {
    window.world = createWorld(parseLevel({ tiles: ['#...'], bat: false }));
    window.app = await createApp({
      projection: topDown(50),
      create(app) {
        const { sheet, square } = basicSprites();
        app.add(new TileLayer(world, sheet, ({ hits }) => (hits ? { body: square, tint: '#f00' } : undefined)));
        const shapes = app.add(new Shapes());
        const pixels = new PixelBuffer(50, 50);
        pixels.clear('#00f');
        app.add(new PixelLayer(pixels), 'pixels').x = 100;
        return { draw: () => shapes.rectangle({ x: 1, y: 0, width: 1, height: 1 }, { tint: '#0f0' }) };
      },
    });
  });
}
const SCENE = [
  [25, 25],
  [75, 25],
  [125, 25],
  [175, 25],
];

test.describe('the app', () => {
  test('a frame runs input, then steps of a fixed length, then drawing, and a step can quit', async ({ page }) => {
    const log = await page.evaluate(async () => {
      const seen = [];
      navigator.getGamepads = () => seen.push('i') && [];
      await new Promise((destroy) => {
        const update = (seconds) => seen.push(seconds === 1 / 200 ? 's' : '?') < 150;
        void createApp({ hz: 200, create: () => ({ update, draw: () => seen.push('d'), destroy }) });
      });
      await framesPass();
      return seen.join('');
    });
    expect(log).toMatch(/^(is*d)+is+$/);
    await expect(page.locator('canvas')).toHaveCount(0);
  });

  test('a game can veto its end', async ({ page }) => {
    const answers = await page.evaluate(async () => {
      let asked = 0;
      const app = await createApp({ create: () => ({ destroy: () => ++asked > 1 }) });
      return [app.destroy(), app.isDestroyed, app.destroy(), app.destroy(), asked];
    });
    expect(answers).toEqual([false, false, true, true, 2]);
  });

  test('destroying frees the GPU, every listener and the loop', async ({ page }) => {
    const session = await page.context().newCDPSession(page);
    const listenersOf = async (expression) => {
      const { result } = await session.send('Runtime.evaluate', { expression });
      const { listeners } = await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
      return listeners.map(({ type }) => type).sort();
    };
    const listeners = async () => [await listenersOf('window'), await listenersOf('document')];
    const before = await listeners();
    await startScene(page);
    await page.evaluate(() => {
      addDebugLayer(app);
      app.own(new Mixer());
      new Menus(app).open({ title: 'Open', items: [] });
      return framesPass();
    });
    expect(await listeners()).not.toEqual(before);
    const after = await page.evaluate(async () => {
      const { gl } = app.renderer;
      app.destroy();
      const requests = spyOnCalls(window, 'requestAnimationFrame');
      await framesPass(3);
      return [
        gl.isContextLost(),
        requests.length - 3,
        document.body.children.length,
        basicSprites().sheet.source.eventNames(),
      ];
    });
    expect(after).toEqual([true, 0, 0, []]);
    expect(await listeners()).toEqual(before);
  });

  test('removing drawables frees all the buffers and textures that they made', async ({ page }) => {
    await startScene(page);
    const counts = await page.evaluate(async () => {
      await framesPass();
      const { gl } = app.renderer;
      const made = { Buffer: [], Texture: [], VertexArray: [] };
      for (const [kind, objects] of Object.entries(made)) {
        const create = gl[`create${kind}`].bind(gl);
        gl[`create${kind}`] = () => objects[objects.push(create()) - 1];
      }
      const countLiving = () =>
        Object.entries(made).map(([kind, all]) => all.filter((it) => gl[`is${kind}`](it)).length);
      world.spawn(Ball, { x: 2, y: 0.5, radius: 0.3 });
      const parts = [
        new TextBatch(),
        new Particles(basicSprites().sheet),
        new WorldView(world),
        new PixelLayer(new PixelBuffer(2, 2)),
      ];
      for (const part of parts) app.add(part);
      parts[0].draw('Hi', 1, 1);
      parts[1].emit({ sprite: basicSprites().circle, x: 1, y: 1, size: 1, life: 9 });
      await framesPass();
      const before = countLiving();
      for (const part of parts) app.remove(part);
      return { before, after: countLiving() };
    });
    expect(counts.before).not.toContain(0);
    expect(counts.after).toEqual([0, 0, 0]);
    expect(await colorsAt(page, ...SCENE)).toBe('RGB.');
  });

  test('two apps share a page and a sheet, each hears its own keys, and one outlives the other', async ({ page }) => {
    await page.evaluate(async () => {
      window.apps = [];
      for (const tint of ['#f00', '#0f0']) {
        const parent = document.body.appendChild(element('div', { style: 'height:100px' }));
        const app = await createApp({ parent, actions: { fire: ['Space'] } });
        const shapes = app.add(new Shapes());
        app.ticked.listen(() => shapes.circle({ x: 50, y: 50 }, 20, { tint }));
        apps.push(app);
      }
    });
    expect(await colorsAt(page, [50, 50], [50, 150])).toBe('RG');
    await page.mouse.click(150, 150);
    await page.keyboard.press('Space');
    expect(await page.evaluate(() => apps.map(({ input }) => input.history.length))).toEqual([0, 2]);
    await page.evaluate(() => apps[0].destroy());
    expect(await colorsAt(page, [50, 50], [50, 150])).toBe('WG');
  });

  test('a screenshot is a PNG of the frame', async ({ page }) => {
    await startScene(page);
    const bytes = await page.evaluate(async () => {
      await framesPass();
      return [...new Uint8Array(await (await app.screenshot()).arrayBuffer())];
    });
    const picture = pictureOf(Uint8Array.from(bytes));
    expect(SCENE.map((point) => picture.at(...point).join())).toEqual(['255,0,0', '0,255,0', '0,0,255', '0,0,0']);
  });

  test('the full screen is entered at the first click, and not forced again', async ({ page }) => {
    await page.evaluate(async () => void (window.app = await createApp({ fullScreen: true })));
    await page.mouse.click(50, 50);
    await page.waitForFunction(() => document.fullscreenElement);
    await page.evaluate(() => app.setFullScreen(false));
    await page.mouse.click(50, 50);
    expect(await page.evaluate(() => framesPass(5).then(() => document.fullscreenElement))).toBeNull();
  });

  test('with no WebGL, or a bad description, the page says so', async ({ page }) => {
    await expect(page.evaluate(() => createApp({ hz: 0 }))).rejects.toThrow('hz must be a number above 0');
    await page.evaluate(() => void (HTMLCanvasElement.prototype.getContext = () => null));
    await expect(page.evaluate(() => createApp({}))).rejects.toThrow('WebGL');
    await expect(page.getByRole('alert')).toHaveText([/hz must be/, /needs WebGL 2/]);
  });

  test('an error in a step stops the game, and is shown', async ({ page, faults }) => {
    await page.evaluate(() => void createApp({ create: (app) => ({ update: () => app.input.held('jump') }) }));
    await expect(page.getByRole('alert')).toContainText('The game has stopped: There is no action "jump"');
    await expect.poll(() => faults.length).toBe(1);
    faults.length = 0;
  });

  test('after a lost WebGL context, all is drawn again, with what changed meanwhile', async ({ page }) => {
    await startScene(page);
    expect(await colorsAt(page, ...SCENE)).toBe('RGB.');
    await page.evaluate(async () => {
      const { gl, canvas } = app.renderer;
      const extension = gl.getExtension('WEBGL_lose_context');
      const heard = (type) => new Promise((resolve) => canvas.addEventListener(type, resolve));
      await Promise.all([heard('webglcontextlost'), extension.loseContext()]);
      world.addTile(3, 0, 10);
      await framesPass();
      await Promise.all([heard('webglcontextrestored'), extension.restoreContext()]);
    });
    expect(await colorsAt(page, ...SCENE)).toBe('RGBR');
  });
});

test.describe('drawing', () => {
  test('layers keep their order whatever is added first, and each can be switched', async ({ page }) => {
    await page.evaluate(async () => {
      window.app = await createApp({});
      for (const [layer, width, tint] of [
        ['debug', 50, '#fff'],
        ['ui', 100, '#00f'],
        ['pixels', 150, '#0f0'],
        ['world', 200, '#f00'],
      ]) {
        const shapes = app.add(new Shapes(), layer);
        app.ticked.listen(() => shapes.rectangle({ x: 0, y: 0, width, height: 50 }, { tint }));
      }
      app.ui.append(element('p', { style: 'margin-top:100px' }, 'Score'));
    });
    expect(await colorsAt(page, ...SCENE)).toBe('BBGR');
    await page.keyboard.press('Shift+D');
    expect(await colorsAt(page, ...SCENE)).toBe('WBGR');
    await page.keyboard.press('Shift+U');
    expect(await colorsAt(page, ...SCENE)).toBe('WGGR');
    await expect(page.getByText('Score')).toBeHidden();
    await page.evaluate(() => void Object.assign(app.layers, { world: false, pixels: false }));
    expect(await colorsAt(page, ...SCENE)).toBe('W...');
  });

  test('an inset shows the world through its own camera, and only in its viewport', async ({ page }) => {
    await startScene(page);
    await page.evaluate(() => {
      app.insets.add({
        camera: new Camera(topDown(30), { x: 100, y: 100, width: 45, height: 60 }),
        background: '#fff',
      });
    });
    expect(await colorsAt(page, [101, 101], [144, 115], [146, 115], [115, 159], [115, 161], ...SCENE)).toBe(
      'RG.W.RGB.',
    );
  });

  test('sprites are flipped, turned, cut, tinted, warped and stood on a pivot', async ({ page }) => {
    await page.evaluate(async () => {
      const pixels = new PixelBuffer(4, 2);
      ['#f00', '#0f0', '#00f', '#fff'].forEach((color, index) => pixels.pixel(2 + (index % 2), index >> 1, color));
      const sheet = sheetFromPixels(pixels, { columns: 2 });
      const sprite = frameAt(sheet.frames(0, 0, 2), 0.35);
      const app = await createApp({ projection: topDown(40) });
      const batch = app.add(new SpriteBatch(sheet));
      app.ticked.listen(() => {
        const looks = [{}, { flipX: true }, { flipY: true }, { rotation: Math.PI / 2 }, { tint: '#0f0' }];
        looks.forEach((options, column) => batch.draw(sprite, column + 0.5, 0.5, options));
        batch.draw(sprite.part(0.5, 0, 0.5, 1), 0.5, 1.5, { width: 1 });
        batch.draw(sprite, 2, 2, { pivot: { x: 1, y: 1 } });
        batch.warp(sprite, [
          { x: 2, y: 2 },
          { x: 3, y: 2 },
          { x: 4, y: 5 },
          { x: 1, y: 5 },
        ]);
      });
    });
    const quarters = (x, y) =>
      [
        [10, 10],
        [30, 10],
        [10, 30],
        [30, 30],
      ].map(([across, down]) => [x + across, y + down]);
    const cells = [
      [0, 0],
      [40, 0],
      [80, 0],
      [120, 0],
      [160, 0],
      [0, 40],
      [40, 40],
    ].flatMap((cell) => quarters(...cell));
    expect((await colorsAt(page, ...cells)).match(/.{4}/g)).toEqual([
      'RGBW',
      'GRWB',
      'BWRG',
      'BRWG',
      '.G.G',
      'GGWW',
      'RGBW',
    ]);
    // In perspective, the sprite's middle is where the diagonals cross: a quarter of the way down.
    expect(await colorsAt(page, [95, 106], [105, 106], [95, 114], [105, 114], [60, 100])).toBe('RGBW.');
  });

  test('upright sprites and text are undistorted in the first isometric projection', async ({ page }) => {
    const bytes = await page.evaluate(async () => {
      const app = await createApp({ projection: isometric(40 * Math.SQRT2) });
      const [shapes, text] = [app.add(new Shapes()), app.add(new TextBatch())];
      const [square, words] = [
        { x: 100, y: 50 },
        { x: 100, y: 150 },
      ].map((pixel) => app.camera.toWorld(pixel));
      shapes.draw(basicSprites().square, square.x, square.y, { width: 1, height: 1, tint: '#f00', upright: true });
      text.draw('HHHH', words.x, words.y, { tint: '#0f0', upright: true });
      await new Promise((resolve) => app.ticked.listen(resolve));
      return [...new Uint8Array(await (await app.screenshot()).arrayBuffer())];
    });
    const picture = pictureOf(Uint8Array.from(bytes));
    expect(
      picture.find((pixel, x, y) => near(RED)(pixel) && Math.abs(x - 99.5) < 20 && Math.abs(y - 49.5) < 20).count,
    ).toBe(1600);
    const [left, right] = [-1, 1].map((side) =>
      picture.find((pixel, x) => near(GREEN)(pixel) && (x - 99.5) * side > 0),
    );
    expect(Math.abs(left.y - right.y) + Math.abs(left.x + right.x - 200)).toBeLessThan(3);
    expect(100 - left.x).toBeGreaterThan(20);
  });

  test("a large map is one draw call, and only a changed cell's row is uploaded", async ({ page }) => {
    const frames = await page.evaluate(async () => {
      const world = createWorld(parseLevel({ tiles: Array(100).fill('1'.repeat(100)), bat: false }));
      window.app = await createApp({ projection: topDown(2) });
      const { sheet, square } = basicSprites();
      app.add(new TileLayer(world, sheet, ({ hits }) => ({ body: square, tint: hits === 1 ? '#f00' : '#0f0' })));
      await framesPass();
      const spies = ['drawElements', 'drawElementsInstanced', 'texImage2D', 'texSubImage2D'].map((name) =>
        spyOnCalls(app.renderer.gl, name),
      );
      const nextFrame = async () => {
        await framesPass(1);
        const [plain, instanced, whole, parts] = spies.map((calls) => calls.splice(0));
        return {
          draws: plain.length + instanced.length,
          whole: whole.length,
          parts: parts.map((call) => call.slice(2, 6)),
        };
      };
      const still = await nextFrame();
      world.addTile(30, 40, 2);
      return [still, await nextFrame()];
    });
    expect(frames).toEqual([
      { draws: 1, whole: 0, parts: [] },
      { draws: 1, whole: 0, parts: [[0, 40, 100, 1]] },
    ]);
    expect(await colorsAt(page, [60, 80], [62, 80])).toBe('GR');
  });

  test('thousands of particles are one draw call, and are gone when their life is over', async ({ page }) => {
    const seen = await page.evaluate(async () => {
      const app = await createApp({});
      const particles = app.add(new Particles(basicSprites().sheet, 2000));
      app.isPaused = true;
      particles.emit({ sprite: basicSprites().square, x: 100, y: 100, count: 3000, speed: 50, size: 1, life: 0.1 });
      await framesPass(1);
      const draws = spyOnCalls(app.renderer.gl, 'drawElementsInstanced');
      await framesPass(1);
      const instances = draws.map((call) => call.at(-1));
      app.isPaused = false;
      await framesPass(12);
      return [instances, particles.count];
    });
    expect(seen).toEqual([[2000], 0]);
  });

  test('a pixel-exact picture has no blended pixel, and a smooth one is drawn at full size', async ({ page }) => {
    await page.evaluate(async () => {
      window.app = await createApp({ width: 30, height: 20, stretch: 'pixel', wholeNumbers: true });
      const pixels = new PixelBuffer(30, 20);
      pixels.pixel(0, 0, '#f00');
      pixels.pixel(1, 0, '#f00', 0.5);
      app.add(new PixelLayer(pixels), 'pixels');
      await framesPass();
    });
    const picture = await look(page);
    expect(picture.find(near(RED, 0))).toEqual({ count: 36, x: 13, y: 43 });
    expect(picture.find(near('#800000', 1)).count).toBe(36);
    await expect(page.locator('canvas')).toHaveAttribute('width', '30');
    await page.evaluate(() => app.setScaling({ stretch: 'smooth', aspect: 'keep-width', wholeNumbers: false }));
    await page.setViewportSize({ width: 150, height: 200 });
    await expect(page.locator('canvas')).toHaveAttribute('width', '150');
    expect(await page.evaluate(() => [app.width, app.height])).toEqual([30, 40]);
  });

  test.describe('at a pixel ratio of 1.25', () => {
    test.use({ deviceScaleFactor: 1.25 });

    test('no line shows between tiles at any zoom, in either projection', async ({ page }) => {
      await page.evaluate(async () => {
        // The tile's neighbours in the sheet are green, so that bleeding shows as well as gaps.
        const pixels = new PixelBuffer(48, 48);
        pixels.clear('#0f0');
        pixels.rectangle({ x: 16, y: 16, width: 16, height: 16 }, '#f00');
        const world = createWorld(parseLevel({ tiles: Array(90).fill('.'.repeat(90)), bat: false }));
        window.app = await createApp({});
        window.layers = [true, false].map((pixelArt) => {
          const sheet = sheetFromPixels(pixels, { columns: 3, rows: 3, pixelArt });
          return app.add(new TileLayer(world, sheet, () => ({ body: sheet.at(1, 1) })));
        });
      });
      for (const [projection, zoom, shown] of [
        ['topDown', 0.37, 1],
        ['topDown', 1.13, 0],
        ['topDown', 2.71, 1],
        ['isometric', 0.93, 1],
      ]) {
        await page.evaluate(
          ([projection, zoom, shown]) => {
            Object.assign(app.camera, { projection: window[projection](16), zoom, x: 45.3, y: 44.6 });
            layers.forEach(({ node }, index) => void (node.visible = index === shown));
            return framesPass();
          },
          [projection, zoom, shown],
        );
        expect((await look(page)).find(near(RED, 2)).count, `${projection} at ${zoom}`).toBe(250 * 250);
      }
    });
  });

  test('the debug layer shows the cursor, times, counts, probes and normals, and pauses and steps', async ({
    page,
  }) => {
    await page.setViewportSize({ width: 500, height: 300 });
    await page.evaluate(async () => {
      const balls = [{ x: 8, y: 1.5, direction: [0, 1], speed: 5 }];
      window.world = createWorld(parseLevel({ tiles: ['.'.repeat(10), '', '', '#'.repeat(10)], balls, bat: false }));
      const systems = [
        function rollBalls(it) {
          swept(it);
        },
      ];
      const app = await createApp({
        hz: 120,
        projection: topDown(50),
        create: () => ({ update: () => stepWorld(world, systems) }),
      });
      app.world = world;
      addDebugLayer(app);
    });
    const figures = page.locator('pre');
    await expect(figures).toBeHidden();
    await page.keyboard.press('Shift+D');
    await page.mouse.move(420, 75);
    await expect(figures).toHaveText(
      /420, 75 px\s+tile\s+8, 1 .*frame\s+[\d.]+ ms.*ball\s+1\s+tile\s+10\s+rollBalls\s+[\d.]+ µs/s,
    );
    await expect.poll(async () => (await look(page)).find(near('#8fd16a')).count).toBeGreaterThan(100);
    await page.getByRole('button', { name: 'Pause' }).click();
    const steps = await page.evaluate(() => world.steps);
    await page.getByRole('button', { name: 'Step' }).click();
    expect((await look(page)).find(near('#f0483e')).count).toBeGreaterThan(50);
    expect(await page.evaluate(() => world.steps)).toBe(steps + 1);
  });
});
