// What users have stored must open, whole, in every later version. These samples are never recorded again:
// a change that breaks one needs a new format version, or new rules beside the old ones, and a new sample.
import { createGame, parseLevel, readReplay } from 'brickyard';
import { expect, test } from 'vitest';
import { SaveSlots } from '../src/app/save-slots.ts';
import { fromShareFragment } from '../src/play/share-link.ts';
import { BEST_FORMAT } from '../src/play/storage/records.ts';
import { SAVED_GAME_FORMAT } from '../src/play/storage/saved-games.ts';
import { SETTINGS_FORMAT } from '../src/play/storage/settings.ts';
import { BRICK_KINDS, POWER_UP_NAMES, readProjectFile } from './support.ts';

const sample = (name) => readProjectFile(`tests/fixtures/formats/${name}`);
const HASHES = JSON.parse(sample('hashes.json'));
const RECORDED = Object.keys(HASHES).filter((name) => name !== 'snapshot');
const stored = (format, name) =>
  new SaveSlots({ ...format, storage: { getItem: () => String(sample(name)) } }).load('any');

test('a level gets the same defaults, from a file and from a share link', async () => {
  const filled = JSON.parse(sample('level.json'));
  expect(parseLevel(readProjectFile('tests/fixtures/everything.json'))).toMatchObject(filled);
  expect(parseLevel(await fromShareFragment(String(sample('share-link.txt')).trim()))).toMatchObject(filled);
});

test.each(RECORDED)('the recorded %s game ends with its pinned hash', (name) => {
  expect(readReplay(sample(`${name}.replay.json`)).game.hash()).toBe(HASHES[name]);
});

test('the recorded games use every brick and every power-up', () => {
  const used = new Set();
  for (const name of [...RECORDED, 'moving-parts']) {
    const run = readReplay(sample(`${name}.replay.json`));
    for (let step = 0; step <= run.length; step++) {
      run.seek(step);
      for (const { type, name: powerUp, style } of run.game.events) {
        used.add(type);
        if (type === 'bounce' || type === 'hit') used.add(`${run.game.world.styles[style].kind} brick`);
        // A random one is caught as what it turns out to be.
        if (type === 'collect' || powerUp === 'random') used.add(powerUp);
      }
    }
  }
  const wanted = [...BRICK_KINDS.map((kind) => `${kind} brick`), ...POWER_UP_NAMES, 'blast', 'heal', 'grow', 'shot'];
  expect(wanted.filter((thing) => !used.has(thing))).toEqual([]);
});

test('a snapshot, and a saved game, come back as the game that they were taken of', () => {
  const game = createGame(parseLevel(sample('level.json')));
  game.restore(sample('snapshot.bin'));
  const saved = stored(SAVED_GAME_FORMAT, 'saved-game.json');
  expect([game.hash(), readReplay(saved.replay).game.hash(), saved.rewind]).toEqual([
    HASHES.snapshot,
    HASHES.snapshot,
    2.5,
  ]);
});

test.each([
  ['settings.json', SETTINGS_FORMAT],
  ['best.json', BEST_FORMAT],
])('%s is read whole', (name, format) => {
  expect(stored(format, name)).toMatchObject(JSON.parse(sample(name)).data);
});
