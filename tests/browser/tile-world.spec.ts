import { digestRays, PINNED } from '../queries/ray-digest.ts';
import { expect, look, near, test } from './support.ts';
import { openBare } from './toolkit-support.ts';

const [WALL, GOLD, STEEL, CREAM, BLACK] = ['#4d5675', '#ffc24b', '#a9b6cc', '#fff3dc', '#000000'];

test.use({ viewport: { width: 320, height: 200 } });
test.beforeEach(async ({ page }) => {
  await openBare(page);
  await page.evaluate(() => {
    /** Shows a map at 40 pixels a unit, in an app that steps only when it is told to. */
    window.show = async (map, viewOf = (world) => new WorldView(world)) => {
      window.world = createTileWorld(parseMap(map));
      window.systems = [];
      const update = () => stepWorld(world, systems);
      window.app = await createApp({ projection: topDown(40), create: () => ({ update }) });
      app.isPaused = true;
      app.world = world;
      window.view = app.add(viewOf(world));
    };
  });
});

/** A function that gives the pixel at a point of the world. */
async function lookAtWorld(page) {
  await page.evaluate(() => framesPass());
  const picture = await look(page);
  return (x, y) => picture.at(x * 40, y * 40);
}

function expectColors(at, points) {
  expect(points.filter(([x, y, color]) => !near(color)(at(x, y)))).toEqual([]);
}

test('a world view draws each shape of tile, bodies, platforms and balls, and follows a changed tile', async ({
  page,
}) => {
  await page.evaluate(async () => {
    await show({
      cell: [2, 1],
      tiles: ['#-/a', 'R~^?', 'sbB'],
      legend: {
        '-': { shape: 'one-way' },
        '/': { heights: [0, 1] },
        a: { heights: [0.5, 0] },
        R: { data: { color: '#f00' } },
        b: { type: 'ice', data: { color: 'blue' } },
        B: { type: 'ice', data: { color: 'no colour' } },
        s: { type: 'ice' },
        '~': { shape: 'none', type: 'water' },
        '^': { shape: 'none', type: 'spikes' },
        '?': { shape: 'none' },
      },
    });
    world.spawn(Body, { x: 1, y: 4, width: 1, height: 1.5 });
    world.attach(world.spawn(Body, { x: 3, y: 4, width: 2, height: 0.5 }), Solid);
    world.spawn(Ball, { x: 5, y: 4, radius: 0.4 });
  });
  const at = await lookAtWorld(page);
  expectColors(at, [
    [1, 0.5, WALL],
    [3, 0.17, WALL],
    [3, 0.5, BLACK],
    [4.5, 0.65, BLACK],
    [4.5, 0.93, WALL],
    [5.5, 0.15, BLACK],
    [5.5, 0.45, WALL],
    [7, 0.65, BLACK],
    [7, 0.93, WALL],
    [1, 1.5, '#ff0000'],
    [3, 2.5, '#0000ff'],
    [7, 1.5, BLACK],
    [1, 4.6, GOLD],
    [1, 4.85, BLACK],
    [3.8, 4, STEEL],
    [5, 4, CREAM],
  ]);
  expect(new Set([at(3, 1.5), at(5, 1.5), at(7, 1.5), at(1, 0.5), at(1, 2.5)].map(String)).size).toBe(5);
  expect(at(5, 2.5)).toEqual(at(1, 2.5));

  await page.evaluate(() => world.grid.setTile(0, 0, 'R'));
  expectColors(await lookAtWorld(page), [[1, 0.5, '#ff0000']]);
});

test("a world view draws only a tile's area, and bodies in the colours that it is given", async ({ page }) => {
  await page.evaluate(async () => {
    const legend = { '^': { shape: 'none', area: [0.6, 0.5, 0.3, 0.25], data: { color: '#f00' } } };
    const bodyColor = (body) => (world.store(Body).x[body] === 4 ? '#00f' : undefined);
    await show({ cell: [2, 2], tiles: ['^'], legend }, (world) => new WorldView(world, { bodyColor }));
    for (const x of [4, 6]) world.spawn(Body, { x, y: 1, width: 1, height: 1 });
  });
  expectColors(await lookAtWorld(page), [
    [1.5, 1.25, '#8c0000'],
    [1.1, 1.25, BLACK],
    [1.9, 1.25, BLACK],
    [1.5, 0.9, BLACK],
    [1.5, 1.6, BLACK],
    [4, 1, '#0000ff'],
    [6, 1, GOLD],
  ]);
});

for (const [columns, rows] of [
  [4096, 3],
  [3, 4096],
]) {
  test(`a map of ${columns} by ${rows} is drawn to its far corner, from textures that every device takes`, async ({
    page,
  }) => {
    const largest = await page.evaluate(
      async ([across, down]) => {
        await show([...Array(down - 1).fill(''), `${'.'.repeat(across - 2)}#.`]);
        const uploads = spyOnCalls(app.renderer.gl, 'texImage2D');
        const { sheet, square } = basicSprites();
        const paint = ({ column, row }) =>
          column === across - 1 && row === down - 2 ? { body: square, tint: '#f00' } : undefined;
        app.add(new TileLayer(world, sheet, paint)).node.position.set(3 - across, 3 - down);
        view.node.position.set(3 - across, 3 - down);
        await framesPass();
        return Math.max(...uploads.flatMap((call) => call.slice(3, 5)).filter(Number.isFinite));
      },
      [columns, rows],
    );

    expect(largest).toBe(2048);
    expectColors(await lookAtWorld(page), [
      [1.5, 2.5, WALL],
      [2.5, 1.5, '#ff0000'],
      [2.5, 2.5, BLACK],
      [1.5, 1.5, BLACK],
    ]);
  });
}

test('the debug layer draws bodies, their contacts, and the rays of the last step that it was shown for', async ({
  page,
}) => {
  const [SKY, RED, LEAF, VIOLET] = ['#55a7ff', '#f0483e', '#8fd16a', '#a385ff'];
  await page.evaluate(async () => {
    await show(['......#', '', '', '', '#######'], () => new Shapes());
    addDebugLayer(app);
    app.surface.debug.style.opacity = 0;
    world.spawn(Body, { x: 2, y: 2.9, width: 2, height: 2, vy: 60 });
    raycast(world, { x: 0, y: 1.5 }, { x: 9, y: 1.5 });
    app.layers.debug = true;
    await framesPass();
    systems.push(moveBodies, () => raycast(world, { x: 0, y: 0.5 }, { x: 1e300, y: 0.5 }));
    app.step();
  });
  expectColors(await lookAtWorld(page), [
    [1, 3, SKY],
    [2, 2, SKY],
    [1.3, 4, RED],
    [2, 3.2, LEAF],
    [4, 0.5, VIOLET],
    [7.5, 0.5, BLACK],
    [4, 1.5, BLACK],
  ]);

  await page.evaluate(() => {
    systems[1] = () => hasLineOfSight(world, { x: 0, y: 1.5 }, { x: 1e300, y: 1.5 });
    app.step();
  });
  expectColors(await lookAtWorld(page), [
    [4, 0.5, BLACK],
    [7.5, 1.5, VIOLET],
  ]);
});

test('a body is drawn between its last two places', async ({ page }) => {
  await page.evaluate(async () => {
    await show(['.']);
    const body = world.spawn(Body, { x: 1, y: 1, width: 1, height: 1 });
    systems.push(() => (world.store(Body).x[body] += 4));
    const prepare = view.prepare.bind(view);
    view.prepare = (moment) => prepare({ ...moment, stepProgress: 0.25 });
    app.step();
    await framesPass();
  });
  expect((await look(page)).find(near(GOLD)).x).toBeCloseTo(80, 0);
});

test('rays have the same bits in a browser as in Node', async ({ page }) => {
  expect(await page.evaluate(digestRays)).toBe(PINNED);
});
