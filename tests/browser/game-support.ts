import { expect, look, near } from './support.ts';

export const RED = '#ff0000';

/** For speed: WebGL in software takes its time by the pixel. */
export const SMALL_WINDOW = { viewport: { width: 420, height: 540 } };

/** One brick above a bat as wide as the field, which cannot miss. */
export const SURE_WIN = {
  name: 'Sure win',
  cell: [8, 1],
  tiles: ['R'],
  legend: { R: { color: RED } },
  bat: { y: 8, width: 8 },
  rules: { dropChance: 0 },
};

/** A game that goes on for minutes by itself. */
export const ENDLESS = {
  name: 'Endless',
  tiles: Array(6).fill('R'.repeat(16)),
  legend: { R: { color: RED, hits: 9 } },
  bat: { y: 14, width: 16 },
  rules: { dropChance: 0 },
};

/** A slow ball, a small bat far from it, and one life. */
export const SURE_LOSS = {
  name: 'Sure loss',
  tiles: ['9'.repeat(20)],
  balls: [{ x: 1, y: 3, direction: [0, 1], speed: 6 }],
  bat: { x: 18, y: 10, width: 2 },
  rules: { lives: 1 },
};

/** Has the site offer these levels in place of its own. */
export async function offerLevels(context, levels, more) {
  const campaign = levels.map((level, index) => ({
    path: `${index + 1}.json`,
    text: typeof level === 'string' ? level : JSON.stringify(level),
  }));
  await context.route('**/levels.json', (route) =>
    route.fulfill({ json: { title: 'Test', campaign, extras: [], ...more } }),
  );
}

/** Opens the game straight into a level. */
export async function openLevel(page, level) {
  await offerLevels(page.context(), [level], { opensAtOnce: true });
  await page.goto('./');
  await expect(page.locator('.score')).toBeVisible();
}

export const button = (page, name) => page.getByRole('button', { name });
export const dialog = (page, name) => page.getByRole('dialog', { name });
export const scoreOf = async (page) => Number((await page.locator('.score').innerText()).replaceAll(',', ''));

/** The middle of the bat, as a share of the field's width, from its two orange ends. */
export async function batAt(page) {
  const picture = await look(page.locator('.field'));
  return picture.find((pixel, _x, y) => y > picture.height * 0.8 && near('#f4744a', 16)(pixel)).x / picture.width;
}
