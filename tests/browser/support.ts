import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { convertIndexedToRgb, decode } from 'fast-png';
import { drawEveryFrame, drawOneFrame, drawOnlyOnRequest } from './drawing.ts';

export { drawEveryFrame, expect };

export const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true };

/** Fails any test whose pages throw, or ask another origin for anything. Its pages draw only for `look`. */
export const test = base.extend({
  context: async ({ context }, use) => {
    await context.addInitScript(drawOnlyOnRequest);
    await use(context);
  },
  faults: [
    async ({ context, baseURL }, use) => {
      const faults = [];
      context.on('weberror', (error) => faults.push(error.error().stack));
      context.on('request', (request) => {
        const { protocol, hostname } = new URL(request.url());
        if (protocol.startsWith('http') && hostname !== new URL(baseURL).hostname) faults.push(request.url());
      });
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

/** A PNG's pixels, to ask about. Colours are `[red, green, blue]`. */
export function pictureOf(png) {
  const image = decode(png);
  const { width, height } = image;
  const data = image.palette ? convertIndexedToRgb(image) : image.data;
  const channels = data.length / width / height;
  const at = (x, y) => {
    const start = (Math.floor(y) * width + Math.floor(x)) * channels;
    return [data[start], data[start + 1], data[start + 2]];
  };
  /** How many pixels pass a test, and their middle. */
  function find(passes) {
    const found = { count: 0, x: 0, y: 0 };
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        if (!passes(at(x, y), x, y)) continue;
        found.count++;
        found.x += x + 0.5;
        found.y += y + 0.5;
      }
    }
    return { count: found.count, x: found.x / found.count, y: found.y / found.count };
  }
  return { width, height, at, find };
}

/** What a page, or a part of it, shows just now. */
export async function look(pageOrLocator, options) {
  await drawOneFrame(pageOrLocator.page?.() ?? pageOrLocator);
  return pictureOf(await pageOrLocator.screenshot(options));
}

/** A test of a pixel for being within `slack` of a colour such as '#ff8800'. */
export function near(color, slack = 24) {
  const wanted = [1, 3, 5].map((start) => Number.parseInt(color.slice(start, start + 2), 16));
  return (pixel) => wanted.every((channel, index) => Math.abs(channel - pixel[index]) <= slack);
}

export async function expectAccessible(page) {
  // Axe opens another page each time, to gather the results of frames. The legacy mode is the same check without it.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode(page.frames().length === 1).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([]);
}

/** Opens a page that has the public entries as `window.brickyard`, and nothing else. It draws every frame. */
export async function openToolkit(page) {
  await page.goto('../bare/');
  await page.waitForFunction(() => window.brickyard);
  await drawEveryFrame(page);
}

/** Drags one finger through the given points, and lifts it. */
export async function dragFinger(page, points) {
  const session = await page.context().newCDPSession(page);
  for (const [index, [x, y]] of points.entries()) {
    await session.send('Input.dispatchTouchEvent', {
      type: index ? 'touchMove' : 'touchStart',
      touchPoints: [{ x, y }],
    });
  }
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

/** Plugs in a gamepad. The function that it returns presses one of its buttons, by index, for a few frames. */
export async function plugInGamepad(page) {
  await page.addInitScript(() => {
    window.pad = { buttons: Array.from({ length: 17 }, () => ({ pressed: false })), axes: [0, 0] };
    navigator.getGamepads = () => [window.pad];
  });
  return (index) =>
    page.evaluate(async (button) => {
      for (const pressed of [true, true, false, false]) {
        window.pad.buttons[button].pressed = pressed;
        await new Promise(requestAnimationFrame);
      }
    }, index);
}
