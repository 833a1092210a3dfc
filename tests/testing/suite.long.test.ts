// Each of these runs the whole suite.
import { checkCollision, fuzzCollision } from 'brickyard/testing';
import { expect, test } from 'vitest';
import { casesWith } from '../../src/testing/suite/cases.ts';
import { BROKEN_SYSTEMS, exactCircles, SOUND_SYSTEMS } from './systems.ts';

const CASES = casesWith([]);
const failuresOf = (results) => results.filter(({ ok }) => !ok);

test('an exact system that leaves the bat to the game keeps its guarantees', () => {
  expect(failuresOf(checkCollision(exactCircles(), { guarantees: ['no-overlap', 'exact-distance'] }))).toEqual([]);
});

test('midpoint clips corners, which fails only where no overlap was promised', () => {
  const failed = failuresOf(checkCollision('midpoint', { guarantees: ['no-overlap'] }));
  expect(failed.map(({ name }) => name)).toContainEqual(expect.stringContaining('glances off a corner'));
  for (const { reason } of failed) expect(reason).toMatch(/reaches .* into a solid/);
});

test.each(Object.entries(SOUND_SYSTEMS))('a system that %s passes the suite and the fuzzer', (_name, system) => {
  expect(failuresOf(checkCollision(system))).toEqual([]);
  expect(fuzzCollision(system, { mazes: 40 }).reason).toBe('');
});

test.each(BROKEN_SYSTEMS.slice(-6))('a system that %s fails its cases, and not the run', (_name, system) => {
  const pictures = [];
  const results = checkCollision(system, { savePicture: (name, svg) => pictures.push({ name, svg }) });

  expect(results).toHaveLength(CASES.length);
  expect(results[0].ok).toBe(true);
  expect(new Set(pictures.map(({ name }) => name)).size).toBe(failuresOf(results).length);
  expect(pictures.length).toBeGreaterThan(100);
  for (const { svg } of pictures) expect(svg.replace(/<title>.*/, '')).not.toMatch(/NaN|Infinity/);
});

test.each([null, undefined, Object.create(null), 'text\u001b[2J'])('a system may throw anything: %j', (thrown) => {
  const [{ reason }] = checkCollision(() => {
    throw thrown;
  });
  expect(reason).toMatch(/^In step 1, the system threw [ -~]+\n/);
});
