import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_KEYS, withControl } from '../../src/play/controls.ts';

test('however keys are rebound, each action keeps a key and a button, and none has two actions', () => {
  const controls = fc.constantFrom('KeyJ', 'KeyP', 'Space', 'ArrowLeft', 'PadA', 'PadX', 'PadStart');
  const property = fc.property(
    fc.array(fc.tuple(fc.constantFrom(...Object.keys(DEFAULT_KEYS)), controls)),
    (changes) => {
      let keys = DEFAULT_KEYS;
      for (const [action, control] of changes) {
        const before = keys;
        keys = withControl((other) => before[other], action, control);
        expect(keys[action]).toContain(control);
      }
      const all = Object.values(keys).flat();
      expect(new Set(all).size).toBe(all.length);
      for (const list of Object.values(keys)) expect(new Set(list.map((it) => it.startsWith('Pad'))).size).toBe(2);
    },
  );
  fc.assert(property, { seed: 1 });
});
