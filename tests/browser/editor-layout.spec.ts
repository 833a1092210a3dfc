import { expect, test } from './support.ts';

test.use({ viewport: { width: 1280, height: 720 } });

test('one tab is underlined, the zoom buttons are off the level, and a resize tells what it cut', async ({ page }) => {
  await page.goto('editor.html');
  await page.getByRole('button', { name: 'Level', exact: true }).click();
  await page.getByLabel('Columns').fill('5');
  await page.keyboard.press('Enter');
  await expect(page.getByText('6 bricks did not fit')).toBeVisible();

  const underlined = await page
    .locator('.tabs > *')
    .evaluateAll((tabs) =>
      tabs.filter((tab) => getComputedStyle(tab).boxShadow !== 'none').map((tab) => tab.textContent),
    );
  expect(underlined).toEqual(['Level']);
  const [level, zoom] = await Promise.all(['.slot', '.zoom'].map((part) => page.locator(part).boundingBox()));
  expect(zoom.x).toBeGreaterThanOrEqual(level.x + level.width);
});
