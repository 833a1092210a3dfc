import { afterEach, expect, test, vi } from 'vitest';
import { watchKeyLabels } from '../../src/play/key-labels.ts';

afterEach(() => vi.unstubAllGlobals());

test('where the browser gives its layout, letters and signs have their printed names, and digits stay', async () => {
  const azerty = new Map(Object.entries({ KeyA: 'q', KeyW: 'z', Semicolon: 'm', Digit1: '&', Minus: 'ß' }));
  vi.stubGlobal('navigator', { keyboard: { getLayoutMap: async () => azerty } });
  const labels = watchKeyLabels(new EventTarget());
  await Promise.resolve();
  expect(Object.fromEntries(labels)).toEqual({ KeyA: 'Q', KeyW: 'Z', Semicolon: 'M', Minus: 'ß' });
});

test.each([{}, { keyboard: { getLayoutMap: () => Promise.reject(new Error('Not in a frame')) } }])(
  'elsewhere, a key is known once it has been pressed by itself',
  (navigator) => {
    vi.stubGlobal('navigator', navigator);
    const scope = new EventTarget();
    const labels = watchKeyLabels(scope);
    for (const press of [
      { code: 'KeyD', key: 'e' },
      { code: 'KeyQ', key: '"', shiftKey: true },
      { code: 'BracketLeft', key: 'Dead' },
      { code: 'Space', key: ' ' },
    ]) {
      scope.dispatchEvent(Object.assign(new Event('keydown'), press));
    }
    expect(Object.fromEntries(labels)).toEqual({ KeyD: 'E' });
  },
);
