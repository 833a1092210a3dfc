import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { LevelServer, UNCACHED_PATH } from '../../src/node/level-server.ts';
import { button, dialog, offerLevels, SURE_WIN } from './game-support.ts';
import { test as base, expect, look, near } from './support.ts';

const SHELF = {
  title: 'Test',
  campaign: [{ path: '1.json', text: JSON.stringify(SURE_WIN) }],
  extras: [],
  opensAtOnce: true,
};

/** `host` is a server of the test's own. It serves the site with `SHELF`, once `host.intercept` has passed a request on. */
const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    const serveSite = sirv(process.env.SITE_DIR, { dev: true });
    const host = { url: '', intercept: (_request, _response, next) => next() };
    const server = createServer((request, response) =>
      host.intercept(request, response, () =>
        request.url === '/levels.json' ? response.end(JSON.stringify(SHELF)) : serveSite(request, response),
      ),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    host.url = `http://127.0.0.1:${server.address().port}`;
    await use(host);
    server.close().closeAllConnections();
  },
});
test.use({ viewport: { width: 320, height: 420 }, contextOptions: { reducedMotion: 'reduce' } });

/** The level is drawn, and answers to a key. */
async function expectToPlay(page, frame = page) {
  await frame.getByText('to serve').waitFor();
  await expect.poll(async () => (await look(page)).find(near('#ff0000', 60)).count).toBeGreaterThan(500);
  await page.keyboard.press('Escape');
  await expect(dialog(frame, 'Paused')).toBeVisible();
}

/** Opens a page that shows the site in a frame, with room to its right. */
async function openPortal(page, host, attributes = '') {
  host.intercept = ({ url }, response, next) => {
    response.setHeader('access-control-allow-origin', '*');
    if (url !== '/portal') return next();
    response.setHeader('content-type', 'text/html');
    response.end(`<body style="margin:0"><iframe ${attributes} src="/" width="260" height="410"></iframe>`);
  };
  await page.goto(`${host.url}/portal`);
  return page.frameLocator('iframe');
}

test('a mouse that leaves a framed game in one move takes the bat to the wall', async ({ page, context, host }) => {
  await offerLevels(context, [{ ...SURE_WIN, bat: { y: 8, width: 2 } }], { opensAtOnce: true });
  await (await openPortal(page, host)).getByText('to serve').waitFor();
  const batAt = async () => (await look(page)).find((pixel, _x, y) => y > 150 && near('#f4744a', 16)(pixel)).x;
  await page.mouse.move(90, 150);
  await expect.poll(batAt).toBeLessThan(100);
  await page.mouse.move(310, 150);
  await expect.poll(batAt).toBeGreaterThan(205);
});

test('the game plays under a policy that allows only its own files', async ({ page, host }) => {
  host.intercept = (_request, response, next) => {
    response.setHeader('content-security-policy', "default-src 'self'");
    next();
  };
  await page.goto(host.url);
  await expectToPlay(page);
  await expect(page.locator('.by-menus')).toHaveCSS('position', 'absolute');
});

test('the game plays at an address with no final slash', async ({ page, host }) => {
  host.intercept = (request, response, next) => {
    if (!request.url.startsWith('/game')) return response.writeHead(404).end();
    request.url = request.url.slice('/game'.length) || '/';
    next();
  };
  await page.goto(`${host.url}/game`);
  await expectToPlay(page);
});

test.describe('with service workers', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the game plays in a sandboxed frame', async ({ page, host }) => {
    const frame = await openPortal(page, host, 'sandbox="allow-scripts"');
    await expect(frame.getByText(/storage is blocked/)).toBeVisible();
    await frame.locator('.by-app').focus();
    await expectToPlay(page, frame);
    await expect(frame.getByRole('alert')).toHaveCount(0);
  });

  for (const address of [UNCACHED_PATH, '/', '/#anything']) {
    test(`the worker that version 0.1 left gives way to an author's level at ${address}`, async ({ page, host }) => {
      const worker = readFileSync('tests/fixtures/release-1-worker/sw.js');
      host.intercept = ({ url }, response) => {
        response.setHeader('content-type', url === '/sw.js' ? 'text/javascript' : 'text/html');
        response.end(url === '/sw.js' ? worker : "Old<script>navigator.serviceWorker.register('sw.js')</script>");
      };
      await page.goto(host.url);
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      await page.goto('about:blank');

      host.intercept = new LevelServer(() => ({ levelList: SHELF, folder: '.' }), false).handle;
      await page.goto(host.url + address);
      await expect(page.getByRole('heading', { name: 'Sure win' })).toBeVisible();
      const leftOver = async () => [await caches.keys(), (await navigator.serviceWorker.getRegistrations()).length];
      await expect.poll(() => page.evaluate(leftOver)).toEqual([[], 0]);
    });
  }

  test('a new version is announced in the main menu alone, and waits for other tabs', async ({
    page,
    context,
    host,
  }) => {
    await page.goto(host.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const worker = readFileSync(join(process.env.SITE_DIR, 'sw.js'), 'utf8').replace(/VERSION = "/, '$&next ');
    host.intercept = ({ url }, response, next) =>
      url === '/sw.js' ? response.setHeader('content-type', 'text/javascript').end(worker) : next();
    await page.evaluate(async () => (await navigator.serviceWorker.ready).update().then(() => undefined));
    await expect
      .poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting?.state))
      .toBe('installed');
    await expect(page.getByText('new version')).toHaveCount(0);

    const other = await context.newPage();
    await other.goto(`${host.url}/examples/index.html`);
    await page.bringToFront();
    if (!(await dialog(page, 'Paused').isVisible())) await page.keyboard.press('Escape');
    await button(page, 'Main menu').click();
    await button(page, /new version/).click();
    await expect(page.getByText('other tabs')).toBeVisible();
    await other.close();
    await Promise.all([page.waitForEvent('load'), button(page, /new version/).click()]);
    expect(await page.evaluate(() => caches.keys())).toEqual([expect.stringContaining('next')]);
  });
});

test('two games of one title on a host keep their own records, and find those of version 0.1', async ({
  page,
  host,
}) => {
  host.intercept = (request, _response, next) => {
    request.url = request.url.replace(/^\/(one|two)/, '');
    next();
  };
  await page.addInitScript(() => {
    localStorage['brickyard.Test.best/normal/1.json'] ??= '{"version":1,"data":{"score":7,"stars":0}}';
  });
  const best = page.locator('.figure', { hasText: 'Best' });
  await page.goto(`${host.url}/one/`);
  await expect(best).toHaveText('Best7');
  await page.keyboard.press('Space');
  await expect(dialog(page, 'Level cleared!')).toBeVisible();
  await page.goto(`${host.url}/two/`);
  await expect(best).toHaveText('Best7');
  await page.goto(`${host.url}/one/index.html`);
  await expect(best).toHaveText(/Best1,\d+/);
});

test('every page says what to do when it is opened from the disk, or its script does not come', async ({ page }) => {
  const pages = ['index.html', 'editor.html', 'lab.html', 'examples/golf/index.html', 'examples/swarm/index.html'];
  await page.route('**/toolkit-*.js', (route) => route.abort());
  for (const name of pages) {
    for (const [url, advice] of [
      [name, 'Check your connection'],
      [pathToFileURL(join(process.env.SITE_DIR, name)).href, 'npx serve'],
    ]) {
      await page.goto(url);
      await expect(page.getByRole('alert').filter({ hasText: advice })).toBeVisible();
      await expect(page.getByText('Loading…')).toHaveCount(0);
    }
  }
});

test('the title says so when the rest of the game cannot be fetched', async ({ page, context }) => {
  await offerLevels(context, [SURE_WIN]);
  await page.route('**/on-demand-*.js', (route) => route.abort());
  await page.goto('./');
  await button(page, /^Play/).click();
  await expect(page.getByText('could not be loaded')).toBeVisible();
  await expect(button(page, /^Play/)).toBeVisible();
});
