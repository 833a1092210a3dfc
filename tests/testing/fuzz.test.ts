import { swept } from 'brickyard';
import { expectScene, fuzzCollision, scene } from 'brickyard/testing';
import { runInThisContext } from 'node:vm';
import { expect, test } from 'vitest';
import { BROKEN_SYSTEMS } from './systems.ts';

/** Runs a printed test as if it had been pasted into a file. */
function runPasted(source, mySystem) {
  const run = runInThisContext(`(test, scene, expectScene, mySystem) => { ${source} }`);
  run((_name, body) => body(), scene, expectScene, mySystem);
}

/** Mazes have no floor, bat, wide ball or piercing ball, and a wrong turn that keeps every rule needs a case of the suite to see it. */
const BEYOND_THE_FUZZER = /floor|piercing|seam|both axes|for a point|larger than|the bat|wide ball|45 degrees/;

test.each(BROKEN_SYSTEMS.filter(([name]) => !BEYOND_THE_FUZZER.test(name)))(
  'a system that %s is caught, in a small scene that fails when pasted',
  (_name, system) => {
    const { ok, reason, test: source } = fuzzCollision((world) => system(world));
    const [, field] = source.match(/`(.*)`/s);

    expect(ok).toBe(false);
    expect(reason.endsWith(source)).toBe(true);
    expect(field.replace(/\s/g, '').length).toBeLessThanOrEqual(16);
    expect(source.match(/radius/g).length).toBeLessThanOrEqual(2);
    const [, fault] = reason.match(/^In step \d+, (?:the system threw \w+: )?(.*)\.\n/);
    expect(() => runPasted(source, system)).toThrow(fault);
    expect(() => runPasted(source, swept)).not.toThrow();
  },
);

test('a broken guarantee is shrunk to one ball and a tile or two, and printed with the guarantee', () => {
  const pictures = [];
  const savePicture = (name) => pictures.push(name);
  const found = fuzzCollision('midpoint', { guarantees: ['no-overlap'], savePicture });

  expect(found.test.match(/#|radius/g).join('')).toMatch(/^##?radius$/);
  expect(() => runPasted(found.test)).toThrow(/into a solid/);
  expect(pictures).toEqual([`maze-${found.mazes}-of-seed-1-keeps-the-rules.svg`]);
});

test('a seed decides the whole run', () => {
  const [first, again, other] = [5, 5, 6].map((seed) => fuzzCollision('swept', { seed, mazes: 10 }));
  expect(first).toEqual({ ok: true, mazes: 10, bounces: again.bounces, reason: '', test: '' });
  expect(other.bounces).not.toBe(first.bounces);
});

test('a system that fails once and never again is still reported', () => {
  let calls = 0;
  const { ok, reason } = fuzzCollision((world) => ++calls === 3 || swept(world));
  expect([ok, reason.split(',')[0]]).toEqual([false, 'In step 3']);
});

test.each([{ mazes: 0 }, { mazes: Number.NaN }, { seed: -1 }, { runs: 5 }])('%o is refused', (options) => {
  expect(() => fuzzCollision('swept', options)).toThrow(RangeError);
});
