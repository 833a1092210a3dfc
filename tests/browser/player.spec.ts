import { toShareFragment } from '../../src/play/share-link.ts';
import { button, dialog, ENDLESS, openLevel, offerLevels, SURE_WIN, scoreOf } from './game-support.ts';
import { expect, test } from './support.ts';

test.use({ viewport: { width: 320, height: 420 }, contextOptions: { reducedMotion: 'reduce' } });

test('the game pauses when its WebGL context is lost', async ({ page }) => {
  await openLevel(page, ENDLESS);
  await page.keyboard.press('Space');
  await page
    .locator('canvas')
    .evaluate((it) => it.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext());
  await expect(dialog(page, 'Paused')).toBeVisible();
  await expect(page.getByText('stopped drawing')).toBeVisible();
});

test('the debug keys work only with ?debug in the address', async ({ page }) => {
  await openLevel(page, ENDLESS);
  for (const key of ['Shift+D', 'Shift+U', 'Escape']) await page.keyboard.press(key);
  await button(page, 'Resume').click();
  await expect(button(page, 'Step')).toBeHidden();

  await page.goto('./?debug');
  await page.getByText('to serve').waitFor();
  await page.keyboard.press('Shift+D');
  await expect(button(page, 'Step')).toBeVisible();
});

test('a key is named as it is printed, and still is after a reload', async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'keyboard', { value: undefined }));
  await openLevel(page, SURE_WIN);
  await page.keyboard.press('Escape');
  for (const name of ['Settings', 'Keys and buttons', /^Serve/]) await button(page, name).click();
  await button(page, /Press one now/).dispatchEvent('keydown', { code: 'KeyQ', key: 'a' });
  await expect(button(page, 'Serve and shoot A, Pad A')).toBeVisible();
  await page.reload();
  await expect(page.getByText('A or click to serve')).toBeVisible();
});

test('an author sees on the page that a brick is out of reach', async ({ page, context }) => {
  await context.route('**/levels.events', (route) => route.abort());
  await offerLevels(context, [{ tiles: ['#1#.1', '###..'] }], { opensAtOnce: true, isLive: true });
  await page.goto('./');
  const warning = page.getByText(/1\.json:1:\d+: .*unreachable.*column 1, row 0/);
  await expect(warning).toBeVisible();
  await button(page, 'Close the warnings').click();
  await expect(warning).toBeHidden();
});

test('a shared level goes to the editor in one press, from its link or from a saved game', async ({
  page,
  context,
}) => {
  const fragment = await toShareFragment(`// Mine\n${JSON.stringify(ENDLESS)}`);
  const drafts = () =>
    page.evaluate(() =>
      Object.entries(localStorage)
        .filter(([key]) => key.startsWith('drafts/'))
        .join(),
    );
  await offerLevels(context, [SURE_WIN]);
  await page.goto(`./${fragment}`);
  await page.getByText('to serve').waitFor();
  await page.keyboard.press('Space');
  // Only a game whose ball has been served is saved.
  await expect.poll(() => scoreOf(page)).toBeGreaterThan(0);
  await page.keyboard.press('Escape');
  await button(page, 'Edit this level').click();
  await page.waitForURL(/editor/);
  await expect.poll(drafts).toContain('// Mine');

  await page.evaluate(() =>
    Object.keys(localStorage).forEach((key) => key.startsWith('drafts/') && delete localStorage[key]),
  );
  await page.goto('./');
  await button(page, 'Edit this level').click();
  await page.waitForURL(/editor/);
  await expect.poll(drafts).toContain('Endless');
});

test.describe('on a phone held sideways', () => {
  test.use({ viewport: { width: 640, height: 280 }, hasTouch: true, isMobile: true });

  for (const columns of [8, 20]) {
    test(`a field of ${columns} columns fills the height, and can have the whole screen`, async ({ page }) => {
      await openLevel(page, { tiles: ['1'.repeat(columns)], bat: { y: 12 } });
      const field = page.locator('.field');
      const shape = await field.evaluate((it) => Number(getComputedStyle(it).getPropertyValue('--shape')));
      const { width, height } = await field.boundingBox();
      expect(Math.min(height, width / shape)).toBeCloseTo(280, 0);
      await button(page, 'Full screen').tap();
      await page.waitForFunction(() => document.fullscreenElement);
      await expect(button(page, 'Full screen')).toBeHidden();
    });
  }
});
