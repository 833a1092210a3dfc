import { existsSync, readdirSync, rmSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { build } from '../../src/cli/build.ts';
import { sandbox } from './sandbox.ts';

const FILES = {
  'game/index.html': '<head><title>Brickyard</title></head>',
  'game/manifest.webmanifest': { name: 'Brickyard', short_name: 'Brickyard', display: 'fullscreen' },
  'game/sw.js': 'const cache = "__LEVELS_HASH__";',
  'game/levels.json': { title: 'Brickyard' },
  'game/assets/old.js': 'play()',
  'mine/one/2.json': '["1"] // kept as written',
  'mine/one/10.json': '["2"]',
};

function project(files) {
  const box = sandbox({ ...FILES, ...files });
  const make = (out = 'site', title) => build(box.path('mine'), { out: box.path(out), title }, box.path('game'));
  return { ...box, make };
}

beforeEach(() => {
  vi.spyOn(console, 'log').mockReturnValue();
});

test("a site is the game with the folder's levels as its campaign", () => {
  const { make, read } = project();
  make();

  expect(read('site/assets/old.js')).toBe('play()');
  expect(JSON.parse(read('site/levels.json'))).toEqual({
    title: 'mine',
    campaign: [
      { path: 'one/2.json', text: FILES['mine/one/2.json'] },
      { path: 'one/10.json', text: '["2"]' },
    ],
    extras: [],
  });
});

test('the title is only ever text', () => {
  const { make, read } = project();
  const title = '</title><b>$& "Co"';
  make('site', title);

  expect(read('site/index.html')).toBe('<head><title>&#60;/title&#62;&#60;b&#62;$&#38; &#34;Co&#34;</title></head>');
  expect(JSON.parse(read('site/manifest.webmanifest'))).toEqual({
    name: title,
    short_name: title,
    display: 'fullscreen',
  });
});

test('the service worker changes with a level or the title, and with nothing else', () => {
  const { make, read, write } = project();
  const worker = (title) => {
    make('site', title);
    return read('site/sw.js');
  };
  const first = worker();

  expect(first).toMatch(/^const cache = "[0-9a-f]{16}";$/);
  expect(worker()).toBe(first);
  expect(worker('Other')).not.toBe(first);
  write('mine/one/10.json', '["3"]');
  expect(worker()).not.toBe(first);
});

test('a second build removes its own stale files, and no others', () => {
  const { make, write, path } = project({ 'site/.git/HEAD': 'main' });
  make();
  write('site/CNAME', 'mine');
  rmSync(path('game/assets/old.js'));
  write('game/assets/new.js', 'play()');
  make();

  expect(readdirSync(path('site/assets'))).toEqual(['new.js']);
  expect(readdirSync(path('site'))).toEqual(expect.arrayContaining(['.git', 'CNAME']));
});

test('a list of old files that was tampered with removes nothing outside the site', () => {
  const { make, read } = project({ 'site/.brickyard-site': '../mine/one/10.json\n..\n' });
  make();

  expect(read('mine/one/10.json')).toBe('["2"]');
});

test('a folder that no build wrote is refused, and left as it was', () => {
  const { make, path, read } = project({ 'site/index.html': 'Mine', file: '' });

  expect(() => make()).toThrow('has other files in it');
  expect(() => make('mine')).toThrow('the levels are in this folder');
  expect(() => make('file')).toThrow('this is a file');
  expect(readdirSync(path('site'))).toEqual(['index.html']);
  expect(read('site/index.html')).toBe('Mine');
});

test("a site inside the levels' folder is not taken for levels the next time", () => {
  const { make, read } = project();
  make('mine/site');
  make('mine/site');

  expect(JSON.parse(read('mine/site/levels.json')).campaign).toHaveLength(2);
});

test('broken and unwinnable levels are all reported, and nothing is written', () => {
  const { run, path } = project({ 'mine/a.json': '["?"]', 'mine/b.json': '["#1#", "###"]' });
  const { status, stderr } = run('build', 'mine', '--out', 'site');

  expect(status).toBe(1);
  expect(stderr).toMatch(/a\.json:1:3: .*b\.json:1:4: unreachable.*2 of 4 levels/s);
  expect(existsSync(path('site'))).toBe(false);
});

test('a level with no bricks is built with a warning, and a saved replay is passed over', () => {
  const error = vi.spyOn(console, 'error').mockClear().mockReturnValue();
  const { make, read } = project({ 'mine/empty.json': '["#.."]', 'mine/one-40.replay.json': '{}' });
  make();

  expect(error.mock.calls).toEqual([[expect.stringMatching(/empty\.json:1:1: .*no brick to break/)]]);
  expect(JSON.parse(read('site/levels.json')).campaign).toHaveLength(3);
});

test('--id gives the game a name for its saves that outlasts its folder', () => {
  const { path, read } = project();
  build(path('mine'), { out: path('site'), id: 'kites' }, path('game'));

  expect(JSON.parse(read('site/levels.json')).id).toBe('kites');
});
