import { button, dialog, openLevel, SMALL_WINDOW, SURE_WIN } from './game-support.ts';
import { expect, look, test } from './support.ts';

test.use(SMALL_WINDOW);

/** The ghost's pale blue, which nothing else in these levels has. */
const ghostPixels = async (page) =>
  (await look(page.locator('.field'))).find(([red, , blue]) => blue > 160 && blue > red + 55).count;

test('a level is raced against its best run, after a reload too, until ghosts are switched off', async ({ page }) => {
  await openLevel(page, SURE_WIN);
  await page.getByText('to serve').waitFor();
  const without = await ghostPixels(page);
  await expect(page.locator('.race')).toHaveCount(0);
  await page.keyboard.press('Space');
  await expect(button(page, 'Play again')).toBeFocused();
  await page.reload();
  await expect(page.locator('.race')).toHaveText('vs your bestEven');
  expect(await ghostPixels(page)).toBeGreaterThan(without + 200);

  for (const name of ['Pause', 'Settings']) await button(page, name).click();
  await page.getByRole('switch', { name: 'Race a ghost' }).uncheck();
  for (const name of ['Back', 'Resume']) await button(page, name).click();
  await expect(page.locator('.race')).toBeHidden();
  expect(await ghostPixels(page)).toBe(without);
});

test('a new player is told each thing when it is needed, and not again once they have done it', async ({ page }) => {
  const lesson = page.locator('.lesson');
  const balls = [{ x: 1, y: 3, direction: [0, 1], speed: 9 }];
  // Easy has the longest rewind meter, which a slow machine cannot outlast.
  await page.addInitScript(() => {
    localStorage['brickyard.settings/player'] ??= '{"version":1,"data":{"difficulty":"easy"}}';
  });
  await openLevel(page, { tiles: ['9'.repeat(20)], balls, bat: { x: 18, y: 10, width: 2 } });
  await expect(lesson).toHaveText('Missed? Hold ↓ to take it back');
  await page.keyboard.down('ArrowDown');
  await expect(page.getByRole('img', { name: 'Lives: 5' })).toBeVisible();
  await page.keyboard.up('ArrowDown');
  await expect(page.getByRole('img', { name: 'Lives: 4' })).toBeVisible();
  await expect(lesson).toHaveText('Move with the mouse, or ← →');
  await page.keyboard.down('ArrowLeft');
  await expect(lesson).toBeEmpty();
  await page.keyboard.up('ArrowLeft');

  await page.reload();
  await expect(dialog(page, 'Paused')).toBeVisible();
  await button(page, 'Resume').click();
  await page.getByText('to serve').waitFor();
  expect(await lesson.innerText()).toBe('');
});
