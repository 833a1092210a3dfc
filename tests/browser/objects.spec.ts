import { openLevel, RED, SMALL_WINDOW } from './game-support.ts';
import { expect, expectAccessible, look, near, test } from './support.ts';

test.use(SMALL_WINDOW);

test('a brick on a path is drawn, and moves', async ({ page }) => {
  await openLevel(page, {
    tiles: ['.'.repeat(12)],
    bat: { y: 14 },
    legend: { R: { color: RED } },
    objects: [
      {
        type: 'path',
        tiles: ['RR', 'RR'],
        points: [
          [2, 2],
          [10, 2],
        ],
      },
    ],
  });
  const placeOf = async () => (await look(page.locator('.field'))).find(near(RED, 48)).x;
  const first = await placeOf();
  await expect.poll(async () => Math.abs((await placeOf()) - first)).toBeGreaterThan(20);
});

test('the editor adds a path, and takes its points and options from the form', async ({ page }) => {
  const objects = () =>
    page.evaluate(() => {
      const draft = localStorage.getItem(`drafts/${sessionStorage.getItem('brickyard/editing')}`);
      return draft && JSON.parse(JSON.parse(draft).data.text).objects;
    });
  await page.goto('editor.html');
  await page.getByRole('button', { name: 'Objects' }).click();
  await page.getByRole('button', { name: 'Add: Path' }).click();
  await page.getByLabel('Points', { exact: true }).fill('4, 8\n12, 8\n8 11');
  await page.getByRole('switch', { name: 'Loop' }).check();

  await expect.poll(objects).toEqual([
    {
      type: 'path',
      tiles: ['11'],
      points: [
        [4, 8],
        [12, 8],
        [8, 11],
      ],
      loop: true,
    },
  ]);
  await expectAccessible(page);
});
