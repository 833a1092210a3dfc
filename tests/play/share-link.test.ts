import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromShareFragment, toShareFragment } from '../../src/play/share-link.ts';

test('a link gives back any text, and needs no escaping', async () => {
  const property = fc.asyncProperty(fc.string({ unit: 'grapheme' }), async (name) => {
    const text = JSON.stringify({ name });
    const fragment = await toShareFragment(text);
    expect(fragment).toMatch(/^#level=1\.[\w-]+$/);
    expect(await fromShareFragment(fragment)).toBe(text);
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

test('a link that is cut short, from the future or a bomb is refused with the reason', async () => {
  const fragment = await toShareFragment('{"tiles":["123456789"]}');
  const bomb = deflateSync(Buffer.alloc(40_000_000, ' ')).toString('base64url');
  await expect(fromShareFragment(fragment.slice(0, -8))).rejects.toThrow(/cut short/);
  await expect(fromShareFragment('#level=1.!!')).rejects.toThrow(/damaged/);
  await expect(fromShareFragment(fragment.replace('=1', '=2'))).rejects.toThrow(/newer/);
  await expect(fromShareFragment(`#level=1.${bomb}`)).rejects.toThrow(/16 MiB/);
});
