import { createGame, parseLevel, readReplay } from 'brickyard';
import { describe, expect, test } from 'vitest';
import { SaveSlots } from '../../src/app/save-slots.ts';
import { hashLevel, SAVED_GAME_FORMAT } from '../../src/play/storage/saved-games.ts';
import { readProjectFile } from '../support.ts';
import { playOn } from './digest.ts';
import { pinned, QUICK_GAMES, testPinnedGames } from './pins.ts';

testPinnedGames(QUICK_GAMES);

test('each released level is still the one that its saved games look for', () => {
  const hashes = JSON.parse(pinned('level-hashes.json'));
  const found = Object.keys(hashes).map((path) => [path, hashLevel(parseLevel(readProjectFile(`levels/${path}`)))]);
  expect(Object.fromEntries(found)).toEqual(hashes);
});

// Between them, these moments have every kind of brick, and every power-up both falling and in force.
describe.each(JSON.parse(pinned('moments.json')))('$name, taken in mid-flight', ({ name, options, hash, after }) => {
  const level = parseLevel(readProjectFile('tests/fixtures/everything.json'));
  const snapshot = new Uint8Array(pinned(`${name}.snapshot.bin`));

  test('comes back from its snapshot, and plays on as released', () => {
    const game = createGame(level, options);
    game.restore(snapshot);
    expect(game.snapshot()).toEqual(snapshot);
    expect([game.hash(), playOn(game)]).toEqual([hash, after]);
  });

  test('comes back from the replay in its saved game, and plays on as released', () => {
    const storage = { getItem: () => String(pinned(`${name}.save.json`)) };
    const saved = new SaveSlots({ ...SAVED_GAME_FORMAT, storage }).load('any');
    const { game } = readReplay(saved.replay);
    expect([saved.levelHash, saved.rewind]).toEqual([hashLevel(level), 1.5]);
    expect([game.hash(), playOn(game)]).toEqual([hash, after]);
  });
});
