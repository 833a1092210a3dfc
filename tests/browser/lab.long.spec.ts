import { PALETTE } from '../../src/picture/palette.ts';
import { checkCollision } from '../../src/testing/index.ts';
import { dragFinger, expect, expectAccessible, look, near, PHONE, test } from './support.ts';

const panel = (page, system) => page.getByRole('region', { name: system, exact: true });
const handle = (page, kind) => page.getByRole('button', { name: `The ball’s ${kind}, in tutorial` });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const expectVerdicts = (page, ...verdicts) => expect(page.locator('.badge')).toHaveText(verdicts);

async function openStill(page, fragment = '') {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(`lab.html${fragment}`);
  await expect(handle(page, 'aim')).toHaveAttribute('style', /translate/);
}

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** How many pixels of a system's picture have a colour. */
async function pixelsOf(page, system, color) {
  return (await look(panel(page, system).locator('canvas'))).find(near(color)).count;
}

test("it plays up to the tutorial's fault, draws it, and can be stepped and played on", async ({ page }) => {
  await page.goto('lab.html');
  await expect(panel(page, 'tutorial')).toContainText('Step 5. Contact at north and east, taking 2 hits.');
  await expect(button(page, 'Play')).toBeVisible();
  await expectVerdicts(page, 'Fails', 'Passes', 'Passes');
  // The brick has the colour of one hit left, where it should have two.
  expect(await pixelsOf(page, 'tutorial', PALETTE.ember)).toBeGreaterThan(300);
  expect(await pixelsOf(page, 'swept', PALETTE.ember)).toBeLessThan(30);
  expect(await pixelsOf(page, 'tutorial', PALETTE.teal)).toBeGreaterThan(5);

  await button(page, 'Step back').click();
  await expect(panel(page, 'tutorial')).toContainText('Step 4. No contact.');
  await button(page, 'Play').click();
  await expect(page.getByText('8 of 8')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Back to the game' })).toHaveAttribute('href', './');
});

test('by keyboard, the speed closes the tunnel, the ball is moved and aimed, and the link keeps it all', async ({
  page,
}) => {
  await openStill(page, '#case=tunnel');
  await expectVerdicts(page, 'Fails', 'Passes', 'Passes');
  const speed = page.getByRole('slider', { name: 'Ball speed' });
  await speed.press('End');
  await expect(speed).toHaveAttribute('aria-valuetext', /^10,000 units/);
  await speed.press('Home');
  await expectVerdicts(page, 'Passes', 'Passes', 'Passes');
  await handle(page, 'start').press('ArrowRight');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Shift+ArrowRight');
  await expect(page).toHaveURL(/#case=tunnel&speed=1&x=1.5&y=3.9&aim=-13.43$/);

  await page.reload();
  await expect(handle(page, 'aim')).toHaveAttribute('style', /-13.43deg/);
  await panel(page, 'swept').locator('.by-app').press('Home');
  await expect(panel(page, 'swept')).toContainText('The ball starts at (1.5, 3.9).');
  await page.getByRole('link', { name: 'Put it back' }).press('Enter');
  await expectVerdicts(page, 'Fails', 'Passes', 'Passes');
});

test("a case is one click away, with the suite's own verdict, and the page is accessible", async ({ page }) => {
  const failures = checkCollision('tutorial').filter(({ ok }) => !ok);
  await openStill(page, '#case=<b>');
  await expect(page.getByRole('alert')).toContainText('There is no case "<b>"');
  await expect(page.locator('#score')).toContainText(
    `tutorial fails ${failures.length}, midpoint fails 0, swept fails 0`,
  );
  await page.getByTitle(failures[0].name).click();
  await expect(page.locator('#story')).toContainText(failures[0].name);
  await expect(panel(page, 'tutorial')).toBeInViewport();
  expect(failures[0].reason).toContain(await page.locator('.reason span').first().textContent());
  await expectAccessible(page);
  await page.goBack();
  await expect(page.locator('#tour [aria-current]')).toContainText('The corner');
});

test('a box case is picked from the list, stepped through, and drawn with its contacts', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('lab.html#box');
  await expectVerdicts(page, 'Fails', 'Passes');
  await page.locator('.case[aria-label^="a body stops exactly on a surface (odd cells; as drawn)"]').click();
  await expectVerdicts(page, 'Passes', 'Passes');
  const [ours, normal] = [panel(page, 'moveBodies'), `path[fill="${PALETTE.teal}"]`];
  await page.getByRole('slider', { name: 'Step' }).fill('2');
  await expect(ours).toContainText('with no contact');
  await expect(ours.locator(normal)).toHaveCount(0);
  await button(page, 'Step on').click();
  await expect(ours).toContainText('Step 3. At (0.75, 1.82), stopped at its bottom.');
  await expect(ours.locator(normal)).toHaveCount(1);
  await expect(page.locator('#box-score')).toContainText('moveBodies fails 0');

  await page.getByRole('link', { name: 'Balls' }).click();
  await expect(panel(page, 'swept')).toContainText('Passes');
  await expect(ours).toBeHidden();
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a finger drags the aim and the ball, and a picture can be magnified', async ({ page }) => {
    await openStill(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
    const [x, y] = await middleOf(handle(page, 'start'));
    await dragFinger(page, [await middleOf(handle(page, 'aim')), [x + 60, y - 20], [x + 80, y]]);
    await expect(page).toHaveURL(/&aim=-?0(\.\d+)?$/);
    await expectVerdicts(page, 'Passes', 'Passes', 'Passes');
    const start = await middleOf(handle(page, 'start'));
    await dragFinger(page, [start, [start[0], start[1] - 30], [start[0], start[1] - 60]]);
    await expect(page).toHaveURL(/&y=2\.\d+/);

    await page.getByRole('checkbox', { name: 'Magnify' }).tap();
    await expect(handle(page, 'start')).toBeHidden();
  });
});
