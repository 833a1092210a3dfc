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
