import { readFileSync } from 'node:fs';
import { button, dialog, ENDLESS, openLevel, SMALL_WINDOW, SURE_WIN, scoreOf, offerLevels } from './game-support.ts';
import { expect, look, test } from './support.ts';

// With reduced motion, no demonstration plays behind the many title screens that these tests pass.
test.use({ ...SMALL_WINDOW, contextOptions: { reducedMotion: 'reduce' } });

async function playAWhile(page) {
  await button(page, 'Levels').click();
  await button(page, /^Endless/).click();
  await page.keyboard.press('Space');
  await expect.poll(() => scoreOf(page)).toBeGreaterThan(0);
}

async function openSavedGames(page) {
  await button(page, 'More').click();
  await button(page, 'Saved games').click();
}

test('a reload in mid-flight carries on from there, paused', async ({ page, context }) => {
  await offerLevels(context, [ENDLESS]);
  await page.goto('./');
  await playAWhile(page);
  await page.reload();
  await expect(dialog(page, 'Paused')).toBeVisible();
  await expect.poll(() => scoreOf(page)).toBeGreaterThan(0);
  const score = await scoreOf(page);

  // The very same picture after another reload.
  const ballOf = async () => {
    const picture = await look(page.locator('.field'));
    return picture.find(([red, green], _x, y) => y > picture.height / 2 && red > 70 && green > 70);
  };
  await page.addStyleTag({ content: '.by-menu { display: none }' });
  const before = await ballOf();
  expect(before.count).toBeGreaterThan(0);
  await page.reload();
  await page.addStyleTag({ content: '.by-menu { display: none }' });
  await expect.poll(ballOf).toEqual(before);
  await page.reload();
  await button(page, 'Resume').click();
  await expect.poll(() => scoreOf(page)).toBeGreaterThan(score);
});

test('a game that is rewound to before its serve leaves no stale save', async ({ page }) => {
  const saves = () => page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('.games/')).length);
  await page.addInitScript(() => {
    localStorage['brickyard.settings/player'] = '{"version":1,"data":{"difficulty":"easy"}}';
  });
  await openLevel(page, ENDLESS);
  await page.getByText('to serve').waitFor();
  await page.keyboard.press('Space');
  await expect.poll(saves, { intervals: [50] }).toBe(1);
  await page.keyboard.down('KeyR');
  await page.getByText('to serve').waitFor();
  await page.keyboard.press('Escape');
  await expect.poll(saves).toBe(0);
});

test('two tabs keep both their games and both their records, and a closed tab can be continued', async ({
  page,
  context,
}) => {
  await offerLevels(context, [ENDLESS, SURE_WIN, { ...SURE_WIN, name: 'Another' }]);
  const other = await context.newPage();
  for (const tab of [page, other]) await tab.goto('./');
  for (const [tab, name] of [
    [page, /Sure win/],
    [other, /Another/],
  ]) {
    await button(tab, 'Levels').click();
    await button(tab, name).click();
    await tab.keyboard.press('Space');
    await button(tab, 'Main menu').click();
    await playAWhile(tab);
    await tab.keyboard.press('Escape');
  }
  await Promise.all([page.close(), other.close()]);

  const later = await context.newPage();
  await later.goto('./');
  await button(later, 'Levels').click();
  await expect(button(later, /3 of 3 stars/)).toHaveCount(2);
  await button(later, 'Back').click();
  await openSavedGames(later);
  await expect(button(later, /Endless/)).toHaveCount(2);
  for (let level = 0; level < 2; level++) await later.keyboard.press('Escape');
  await button(later, /^Continue/).click();
  await expect(dialog(later, 'Paused')).toBeVisible();
});

test('saved games are exported, imported, paged and deleted', async ({ page, context }) => {
  await offerLevels(context, [ENDLESS]);
  await page.goto('./');
  await playAWhile(page);
  await button(page, 'Pause').click();
  await button(page, 'Main menu').click();
  await openSavedGames(page);
  await button(page, /Endless/).click();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export').click()]);
  for (const name of ['Delete', 'Delete it']) await button(page, name).click();
  await expect(page.getByText('A game that you leave unfinished')).toBeVisible();

  const saved = readFileSync(await download.path());
  for (const buffer of [saved.subarray(0, 200), ...Array(6).fill(saved)]) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, /^Import/).press('Enter')]);
    await chooser.setFiles({ name: 'game.json', mimeType: 'application/json', buffer });
    await expect(
      page.getByText(buffer === saved ? 'in the list now' : /Cannot open game.json: it is damaged/),
    ).toBeVisible();
  }
  await button(page, 'Next page').click();
  await expect(button(page, /Endless/)).toHaveCount(1);
  for (const name of [/Endless/, 'Resume']) await button(page, name).click();
  await expect(dialog(page, 'Paused')).toBeVisible();
});

test('with storage blocked, the game runs and says so', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('No', 'SecurityError');
    };
    for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
  });
  await openLevel(page, SURE_WIN);
  await expect(page.getByText(/storage is blocked/)).toBeVisible();
  await page.keyboard.press('Space');
  await expect(dialog(page, 'Level cleared!')).toBeVisible();
});

test('damaged saves are reported, and left as they are', async ({ page }) => {
  const keys = ['brickyard.settings/player', 'brickyard.Test.best/normal/1.json', 'brickyard.Test.games/old'];
  await page.addInitScript((names) => names.forEach((name) => localStorage.setItem(name, '{"version":')), keys);
  await openLevel(page, SURE_WIN);
  await expect(page.getByText(/cannot be read/)).toBeVisible();
  await page.keyboard.press('Space');
  await expect(dialog(page, 'Level cleared!')).toBeVisible();
  expect(await page.evaluate((names) => names.map((name) => localStorage.getItem(name)), keys)).toEqual(
    keys.map(() => '{"version":'),
  );
});
