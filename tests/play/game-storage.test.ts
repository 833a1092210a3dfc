import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gameStorage } from '../../src/play/storage/game-storage.ts';
import { BEST_FORMAT } from '../../src/play/storage/records.ts';
import { openSlots } from '../../src/play/storage/slots.ts';
import { memoryStorage } from './memory-storage.ts';

const OLD_KEY = 'brickyard.levels.best/normal/1.json';
const OLD_TEXT = readFileSync('tests/fixtures/formats/best.json', 'utf8');
const OLD_BEST = JSON.parse(OLD_TEXT).data;

/** A host on which version 0.1 has stored a record. */
function host() {
  const items = new Map([[OLD_KEY, OLD_TEXT]]);
  const storage = memoryStorage(items);
  return { items, game: (id) => openSlots({ ...BEST_FORMAT, storage: gameStorage(id, () => storage) }, 'levels') };
}

test('games of one title each start from what version 0.1 stored, and see only their own changes', () => {
  const ids = ['/', '/one/', '/one/two/'];
  const slots = ['normal/1.json', 'hard/2.json'];
  const change = fc.tuple(fc.constantFrom(...ids), fc.constantFrom(...slots), fc.option(fc.nat()));
  const property = fc.property(fc.array(change), (changes) => {
    const { items, game } = host();
    const expected = Object.fromEntries(ids.map((id) => [id, { 'normal/1.json': OLD_BEST }]));
    for (const [id, slot, score] of changes) {
      if (score === null) {
        game(id).remove(slot);
        delete expected[id][slot];
      } else game(id).save(slot, (expected[id][slot] = { score, stars: 1 }));
    }
    for (const id of ids) {
      expect(game(id).slots()).toEqual(Object.keys(expected[id]).sort());
      for (const slot of slots) expect(game(id).load(slot)).toEqual(expected[id][slot]);
    }
    expect(items.get(OLD_KEY)).toBe(OLD_TEXT);
  });
  fc.assert(property, { seed: 1 });
});

test("a game's own save leaves nothing behind when it is removed", () => {
  const { items, game } = host();
  game('/').save('new', { score: 1, stars: 0 });
  game('/').remove('new');
  expect([...items.keys()]).toEqual([OLD_KEY]);
});
