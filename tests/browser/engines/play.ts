import { writeFileSync } from 'node:fs';
import { expect, near, pictureOf, test } from '../support.ts';

/** Plays the first level in a tab of `browsers.ts`, as a player would: by the keys, the mouse and what is on screen. */
export async function expectToPlay(tab, url) {
  const textOf = (selector) => tab.evaluate(`document.querySelector('${selector}')?.innerText ?? ''`);
  const score = async () => Number((await textOf('.score')).replaceAll(',', ''));
  async function press(key) {
    await tab.keyDown(key);
    await tab.keyUp(key);
  }

  await tab.goto(url);
  await expect.poll(() => textOf('button:focus'), { timeout: 90_000 }).toMatch(/^Play/);
  await press('Enter');
  await expect.poll(() => textOf('body')).toContain('to serve');
  expect(await textOf('.score')).toBe('0');

  const field = JSON.parse(
    await tab.evaluate(`JSON.stringify(document.querySelector('.field').getBoundingClientRect())`),
  );
  const isBatEnd = (pixel, x, y) =>
    x > field.left && x < field.right && y > field.top + field.height * 0.8 && near('#f4744a', 16)(pixel);
  const batAt = async () => (pictureOf(await tab.screenshot()).find(isBatEnd).x - field.left) / field.width;
  await expect.poll(batAt).toBeCloseTo(0.5, 1);
  await tab.keyDown('ArrowLeft');
  await expect.poll(batAt).toBeLessThan(0.2);
  await tab.keyUp('ArrowLeft');
  for (const share of [0.4, 0.6]) {
    await tab.moveMouse(Math.round(field.left + field.width * share), Math.round(field.top + field.height / 2));
  }
  await expect.poll(batAt).toBeCloseTo(0.6, 1);

  await press(' ');
  await expect.poll(score).toBeGreaterThan(0);
  writeFileSync(test.info().outputPath('in-play.png'), await tab.screenshot());

  // An error of the test's own shows that errors are heard at all, and comes after any that the game made.
  await tab.evaluate(
    `void document.body.appendChild(document.createElement('script')).append('throw Error("The last error")')`,
  );
  await expect.poll(tab.errors).toEqual([expect.stringContaining('The last error')]);
}
