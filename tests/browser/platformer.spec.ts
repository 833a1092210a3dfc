import { readFileSync } from 'node:fs';
import { expect, expectAccessible, look, near, PHONE, plugInGamepad, test } from './support.ts';

const WINS = JSON.parse(readFileSync('tests/examples/platformer-wins.json', 'utf8'));
const KEYS = {
  '>': ['ArrowRight'],
  '<': ['ArrowLeft'],
  R: ['ArrowRight', 'Space'],
  L: ['ArrowLeft', 'Space'],
  '^': ['Space'],
  v: ['ArrowDown'],
  '.': [],
};
const SCARF = near('#3fc6c0', 12);

/** Opens a room, and returns a function that lets so many steps pass. No time passes but by that. */
async function openRoom(page, name) {
  await page.addInitScript(() => {
    const request = requestAnimationFrame;
    window.steps = 0;
    window.requestAnimationFrame = (callback) => request(() => callback((window.steps * 1000) / 60));
  });
  await page.goto('examples/platformer/');
  await page.getByRole('button', { name }).click();
  const pass = (steps) =>
    page.evaluate(async (left) => {
      for (; left > 0; left -= 10) {
        window.steps += Math.min(left, 10);
        await new Promise(requestAnimationFrame);
      }
    }, steps);
  // Frames then fall between two steps, so that rounding never moves a step to another frame.
  await pass(0.5);
  return pass;
}

test('keys win the first room, and the best time comes back after a reload, with its ghost', async ({ page }) => {
  await page.setViewportSize({ width: 600, height: 360 });
  const pass = await openRoom(page, 'The Garden Wall');
  let held = [];
  for (const move of `${WINS['The Garden Wall']}.`) {
    for (const key of held) if (!KEYS[move].includes(key)) await page.keyboard.up(key);
    for (const key of KEYS[move]) if (!held.includes(key)) await page.keyboard.down(key);
    held = KEYS[move];
    await pass(10);
  }
  await pass(40);
  const [time] = /[\d.]+ s/.exec(await page.getByText('The Garden Wall took').textContent());

  await page.reload();
  await page.getByRole('button', { name: `The Garden Wall ${time}` }).click();
  // The ghost is the mouse's white, tinted and half seen through.
  const isGhostly = ([red, green, blue]) =>
    red > 80 && red < 115 && green > 120 && green < 145 && blue > 160 && blue < 195;
  await page.keyboard.down('ArrowLeft');
  await pass(22);
  const picture = await look(page);
  expect(picture.find(isGhostly).count).toBeGreaterThan(60);
  expect(picture.find(isGhostly).x).toBeGreaterThan(picture.find(SCARF).x + 60);
});

test('a pad runs into the thorns, rewinds, and pauses', async ({ page }) => {
  const press = await plugInGamepad(page);
  const pass = await openRoom(page, 'Thorns');
  await page.evaluate(() => (window.pad.axes[0] = 0.8));
  await pass(60);
  await expect(page.getByText('Ouch!')).toBeVisible();

  await page.evaluate(() => (window.pad.buttons[2].pressed = true));
  await pass(30);
  await expect(page.getByText('Ouch!')).toBeHidden();
  await expect(page.locator('.clock')).toHaveText('0.00 s');

  await press(9);
  await pass(1);
  await expect(page.getByRole('button', { name: 'Play on' })).toBeFocused();
  await expectAccessible(page);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('two thumbs run and jump at once, and the buttons fit either way up', async ({ page }) => {
    const pass = await openRoom(page, 'Thorns');
    const thumbs = [];
    for (const [id, control] of ['RightButton', 'JumpButton'].entries()) {
      const { x, y, width, height } = await page.locator(`[data-control=${control}]`).boundingBox();
      thumbs.push({ id, x: x + width / 2, y: y + height / 2 });
    }
    const session = await page.context().newCDPSession(page);
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: thumbs.slice(0, 1) });
    await pass(20);
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: thumbs });
    await pass(30);
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await pass(60);
    await expect(page.locator('.coins')).toHaveText('1 / 7');
    await expect(page.getByText('Ouch!')).toBeHidden();

    for (const size of [
      { width: 320, height: 568 },
      { width: 568, height: 320 },
    ]) {
      await page.setViewportSize(size);
      for (const button of await page.locator('[data-control], .bar > *').all()) {
        await expect(button).toBeInViewport({ ratio: 0.99 });
      }
    }
  });
});
