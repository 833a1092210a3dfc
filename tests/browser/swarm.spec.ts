import { expect, look, near, test } from './support.ts';

test.use({ viewport: { width: 480, height: 480 } });

test('the swarm eats through its field, and the slider sets its size', async ({ page }) => {
  await page.goto('examples/swarm/');
  const figures = page.getByText(/ms a step/);
  const bricks = async () => Number(/([\d,]+) bricks/.exec(await figures.innerText())[1].replaceAll(',', ''));
  await expect(figures).toContainText('30,000 balls');
  const first = await bricks();
  expect(first).toBeGreaterThan(200_000);
  await expect.poll(bricks).toBeLessThan(first);
  expect((await look(page)).find(near('#a385ff', 60)).count).toBeGreaterThan(2000);

  await page.getByRole('slider', { name: 'Balls' }).press('Home');
  await expect(figures).toContainText(/^1,000 balls/);
});
