import { execSync, spawn, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { publint } from 'publint';
import { button, ENDLESS, SURE_WIN } from './game-support.ts';
import { expect, look, near, test } from './support.ts';

// The package as a user gets it: packed from a copy of the checkout, and installed somewhere else.
test.describe.configure({ mode: 'serial', timeout: 300_000 });

const env = {
  ...process.env,
  BROWSER: 'none',
  FORCE_COLOR: '0',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
};
const servers = [];
let root;
let project;
let tarball;

const shell = (command, cwd) => execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
const main = () => join(project, 'node_modules/brickyard/lib/cli/main.js');
const brickyard = (...words) =>
  spawnSync(process.execPath, [main(), ...words], { cwd: project, env, encoding: 'utf8' });
const write = (file, data) =>
  writeFileSync(join(project, file), typeof data === 'string' ? data : JSON.stringify(data));

/** Starts a Node program that serves, and gives the address that it prints. */
function serve(words, cwd = project) {
  const server = spawn(process.execPath, words, { cwd, env });
  const said = { text: '' };
  servers.push(server);
  return new Promise((done, fail) => {
    server.on('exit', () => fail(new Error(said.text)));
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => {
        said.text += stripVTControlCharacters(String(chunk));
        const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(said.text)?.[0];
        if (url) done({ url, said });
      });
    }
  });
}

test.beforeAll(() => {
  test.setTimeout(600_000);
  root = mkdtempSync(join(tmpdir(), 'brickyard-package-'));
  const copy = join(root, 'checkout');
  cpSync('.', copy, {
    recursive: true,
    filter: (path) => !/^(\.git|node_modules|lib|dist|test-results|tests)$|node_modules$/.test(relative('.', path)),
  });
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction');
  shell('npm pack', copy);
  tarball = join(
    copy,
    readdirSync(copy).find((file) => file.endsWith('.tgz')),
  );
  project = join(root, 'project');
  mkdirSync(join(project, 'levels'), { recursive: true });
  write('package.json', { private: true, type: 'module' });
  shell(`npm install "${tarball}"`, project);
});

test.afterEach(() => {
  for (const server of servers.splice(0)) server.kill();
});

test.afterAll(() => rmSync(root, { recursive: true, force: true }));

test('publint finds nothing in it', async () => {
  const bytes = new Uint8Array(readFileSync(tarball));
  expect((await publint({ pack: { tarball: bytes.buffer }, strict: true })).messages).toEqual([]);
});

test('every link in its manual leads to a file that it holds', () => {
  const own = join(project, 'node_modules/brickyard');
  const pages = ['README.md', ...readdirSync(join(own, 'docs')).map((name) => `docs/${name}`)];
  const links = pages
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) =>
      [...readFileSync(join(own, page), 'utf8').matchAll(/\]\((?!https?:)([\w./-]+)/g)].map(([, path]) =>
        join(page, '..', path),
      ),
    );
  expect(links.length).toBeGreaterThan(50);
  expect(links.filter((path) => !existsSync(join(own, path)))).toEqual([]);
});

test('its entries load in Node, and their types check', () => {
  const program = `
    import { createGame, parseLevel } from 'brickyard';
    import { checkCollision } from 'brickyard/testing';
    import { brickyard } from 'brickyard/vite';
    const game = createGame(parseLevel({ tiles: ['11'] }), { collision: 'swept' });
    game.step({ fire: true });
    console.log(game.status, checkCollision('swept').every(({ ok }) => ok), typeof brickyard);`;
  write('program.js', program);
  expect(shell('node program.js', project)).toBe('playing true function\n');

  // With no skipLibCheck, this also checks every declaration that those entries lead to.
  write('program.ts', program.replace(/.*brickyard\/vite';/, '').replace(', typeof brickyard', ''));
  const tsc = resolve('node_modules/typescript/bin/tsc');
  expect(shell(`node "${tsc}" --noEmit --strict --module nodenext --lib es2023,dom program.ts`, project)).toBe('');
});

test('each command runs', () => {
  const own = 'node_modules/brickyard';
  expect(JSON.parse(shell(`npx brickyard sim ${own}/levels/tutorial.json --steps 600 --json`, project))).toMatchObject({
    steps: 600,
    balls: [{ x: expect.closeTo(19.868509, 4), y: expect.closeTo(15.240387, 4) }],
  });
  expect(JSON.parse(brickyard('check', `${own}/levels/classic.json`, '--json').stdout)).toMatchObject([
    { ok: true, beaten: true },
  ]);
  expect(brickyard('replay', resolve('tests/fixtures/formats/swept.replay.json')).stdout).toMatch(/^Verified/);
  expect(brickyard('render', `${own}/levels/classic.json`, '--out', 'picture.png').status).toBe(0);
  expect(brickyard('convert', `${own}/tiled/starter.tmx`, '--out', 'converted').status).toBe(0);
  expect(existsSync(join(project, 'picture.png')) && readdirSync(join(project, 'converted')).length).toBe(1);
  expect([brickyard('sim', 'missing.json').status, brickyard('sim').status, brickyard('dance').status]).toEqual([
    1, 2, 2,
  ]);
});

test('play opens a file, reloads it on save, and shows a broken save over the last good level', async ({ page }) => {
  write('level.json', ENDLESS);
  const { url, said } = await serve([main(), 'play', 'level.json', '--port', '0', '--no-open']);
  await page.goto(url);
  await expect(page.getByRole('heading', { name: 'Endless' })).toBeVisible();

  write('level.json', '{\n "tiles": ["1?"] }');
  await expect(page.getByRole('alert')).toContainText('level.json:2:14: "?" is not in the legend');
  await expect(page.getByRole('heading', { name: 'Endless' })).toBeVisible();
  expect(said.text).toContain('level.json:2:14:');
  write('level.json', SURE_WIN);
  await expect(page.getByRole('heading', { name: 'Sure win' })).toBeVisible();
  await expect(page.getByRole('alert')).toBeHidden();

  for (const path of ['package.json', '..%2fpackage.json', '%2e%2e/%2e%2e/%2e%2e/package.json', 'level.json']) {
    expect((await page.request.get(url + path)).status()).toBe(404);
  }

  await page.keyboard.press('Escape');
  await button(page, 'Edit this level').click();
  await expect(page).toHaveURL(/editor\.html$/);
  await expect(page.getByText('Sure win', { exact: true })).toBeVisible();
});

test("the main menu keeps clear of a wide level's field", async ({ page }) => {
  mkdirSync(join(project, 'wide'));
  write('wide/1.json', '["111111111111111111111111111111"]');
  await page.goto((await serve([main(), 'play', 'wide', '--port', '0', '--no-open'])).url);
  for (const [width, height] of [
    [1280, 800],
    [1920, 900],
    [900, 800],
    [844, 390],
  ]) {
    await page.setViewportSize({ width, height });
    await expect(async () => {
      const [play, field] = [await button(page, /^Play/).boundingBox(), await page.locator('.field').boundingBox()];
      expect(play.x + play.width).toBeLessThan(field.x);
    }).toPass({ timeout: 5000 });
  }
});

test("build makes an author's own game, which plays under a sub-path", async ({ page, baseURL }) => {
  write('levels/1.json', SURE_WIN);
  const out = join(process.env.SITE_DIR, '../mine');
  expect(brickyard('build', 'levels', '--out', out, '--title', 'My <game>').status).toBe(0);
  await page.goto(new URL('../mine/', baseURL).href);
  await expect(page).toHaveTitle('My <game>');
  await button(page, /^Play Sure win/).click();
  await page.keyboard.press('Space');
  await expect(page.getByText('Level cleared!')).toBeVisible();
});

test('new makes a named project that passes its tests, builds and starts, and refuses a used folder', async ({
  page,
}) => {
  const game = join(root, 'My Game');
  expect(brickyard('new', game).status).toBe(0);
  expect(brickyard('new', game)).toMatchObject({ status: 1, stderr: expect.stringContaining('not an empty folder') });
  expect(JSON.parse(readFileSync(join(game, 'package.json'))).name).toBe('my-game');
  expect(readFileSync(join(game, 'README.md'), 'utf8')).toMatch(/^# my-game\n/);
  expect(stripVTControlCharacters(shell('npm test', game))).toMatch(/Tests +3 passed/);
  shell('npm run build', game);

  const { url } = await serve(['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', '0'], game);
  await page.goto(url);
  await expect.poll(async () => (await look(page)).find(near('#8fd16a', 6)).count).toBeGreaterThan(5000);
});
