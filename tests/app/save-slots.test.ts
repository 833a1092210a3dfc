import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SaveSlots } from '../../src/app/save-slots.ts';

class MemoryStorage {
  items = new Map();
  get length() {
    return this.items.size;
  }
  key = (index) => [...this.items.keys()][index] ?? null;
  getItem = (key) => this.items.get(key) ?? null;
  setItem = (key, text) => void this.items.set(key, text);
  removeItem = (key) => void this.items.delete(key);
}

const failing = (name) => () => {
  throw new DOMException('', name);
};

function open(storage, format) {
  const problems = [];
  const onProblem = (message) => problems.push(message);
  return {
    problems,
    saves: new SaveSlots({ name: 'game', version: 1, check: (data) => data, storage, onProblem, ...format }),
  };
}

test('any data in any slot is there for the next page, and for no other game', () => {
  fc.assert(
    fc.property(fc.string(), fc.json(), (slot, json) => {
      const storage = new MemoryStorage();
      expect(open(storage).saves.save(slot, JSON.parse(json))).toBe(true);
      open(storage, { name: 'game/2' }).saves.save(slot, 'other');
      const { saves } = open(storage);
      expect([saves.slots(), JSON.stringify(saves.load(slot))]).toEqual([[slot], json]);
      saves.remove(slot);
      expect([saves.slots(), saves.load(slot), storage.length]).toEqual([[], undefined, 1]);
    }),
    { seed: 1 },
  );
});

test('an old save goes through each migration in turn', () => {
  const storage = new MemoryStorage();
  open(storage).saves.save('a', 5);
  const migrations = { 1: (score) => ({ score }), 2: (old) => ({ ...old, lives: 3 }) };
  expect(open(storage, { version: 3, migrations }).saves.load('a')).toEqual({ score: 5, lives: 3 });
});

test.each([
  ['{"version":2,"da', 'damaged'],
  ['null', 'damaged'],
  ['{"version":3,"data":1}', 'newer version'],
  ['{"version":1,"data":1}', 'nothing brings version 1 up to date'],
  ['{"version":2,"data":"one"}', 'no number'],
])('%s is reported once and never overwritten, and the game still saves for now', (text, cause) => {
  const storage = new MemoryStorage();
  storage.setItem('game/a', text);
  const check = (data) => {
    if (typeof data !== 'number') throw new Error('it is no number');
    return data;
  };
  const { saves, problems } = open(storage, { version: 2, check });
  expect([saves.load('a'), saves.export('a')]).toEqual([undefined, text]);
  expect([saves.save('a', 7), saves.load('a'), storage.getItem('game/a')]).toEqual([false, 7, text]);
  expect(problems).toEqual([expect.stringContaining(cause)]);
});

test('full storage keeps the old save, says so once, and is used again when it has room', () => {
  const storage = new MemoryStorage();
  const { setItem } = storage;
  const { saves, problems } = open(storage);
  saves.save('a', 1);
  storage.setItem = failing('QuotaExceededError');
  expect([saves.save('a', 2), saves.save('a', 3), saves.load('a'), open(storage).saves.load('a')]).toEqual([
    false,
    false,
    3,
    1,
  ]);
  expect(problems).toEqual([expect.stringContaining('full')]);
  storage.setItem = setItem;
  expect([saves.save('a', 4), open(storage).saves.load('a')]).toEqual([true, 4]);
});

test('blocked storage throws nothing, and saves last until the page closes', () => {
  const { saves, problems } = open(new Proxy({}, { get: failing('SecurityError') }));
  expect([saves.save('a', 1), saves.slots(), saves.load('a')]).toEqual([false, ['a'], 1]);
  saves.remove('a');
  expect([saves.slots(), problems]).toEqual([[], [expect.stringContaining('blocked')]]);
});

test('an update starts from what another tab has written', () => {
  const storage = new MemoryStorage();
  const tabs = [open(storage).saves, open(storage).saves];
  for (const tab of [...tabs, ...tabs]) tab.update('wins', (wins = 0) => wins + 1);
  expect(tabs[0].load('wins')).toBe(4);
});

test('an exported slot imports elsewhere, and other text stores nothing', () => {
  const [from, to] = [open(new MemoryStorage()).saves, open(new MemoryStorage()).saves];
  from.save('a', [1]);
  expect(to.import('b', from.export('a'))).toEqual([1]);
  expect(() => to.import('b', '[2]')).toThrow('not a save');
  expect(to.load('b')).toEqual([1]);
});
