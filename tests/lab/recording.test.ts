import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasRoomAt, launchOf, scenarioOf } from '../../src/lab/experiment.ts';
import { pathUpTo, record, tilesAt } from '../../src/lab/recording.ts';
import { narrate } from '../../src/lab/narrate.ts';
import { touchOf, tutorialProbes } from '../../src/lab/probes.ts';
import { TOUR } from '../../src/lab/tour.ts';
import { COLLISION_NAMES } from '../../src/breakout/level/names.ts';
import { checkCollision } from '../../src/testing/index.ts';
import { CASES } from '../../src/testing/suite/cases.ts';

const recordingOf = (subject, system, changes = {}) => record({ subject, changes }, system);
const stop = (id) => TOUR.find((it) => it.id === id);

/** Anything that a visitor can make by dragging and by the slider. */
const experiments = fc
  .record({
    subject: fc.constantFrom(...TOUR, ...CASES.filter((it) => it.steps < 20 && it.layout.balls.length > 0)),
    changes: fc.record({
      x: fc.integer({ min: 1, max: 800 }).map((it) => it / 100),
      y: fc.integer({ min: 1, max: 800 }).map((it) => it / 100),
      aim: fc.integer({ min: -180, max: 180 }),
      speed: fc.constantFrom(15, 60, 400, 10_000),
    }),
  })
  .filter(({ subject, changes }) => hasRoomAt(subject, changes));

test.each([
  ['corner', 'Contact at north and east, taking 2 hits.', /twice in one contact/, [false, true, true]],
  ['flips', 'Contact at north, south, west and east.', /inside the solid/, [false, true, true]],
  ['tunnel', 'No contact.', /no way there|passed through/, [false, true, true]],
  ['graze', 'No contact.', /into a solid/, [false, false, true]],
])('the stop "%s" shows what its sentence says', (id, happening, reason, passes) => {
  const recordings = COLLISION_NAMES.map((system) => recordingOf(stop(id), system));
  expect(recordings.map(({ verdict }) => verdict.ok)).toEqual(passes);
  expect(recordings[0].verdict.reason).toMatch(reason);
  expect(narrate(recordings[0], recordings[0].verdict.step)).toBe(happening);
});

test('a recording keeps the hits that a brick had left after each step', () => {
  const hitsLeft = (system) => [...new Set(recordingOf(stop('corner'), system).frames.map(({ tiles }) => tiles[2][3]))];
  expect(COLLISION_NAMES.map(hitsLeft)).toEqual([
    [3, 1],
    [3, 2],
    [3, 2],
  ]);
});

test('within one long step, a brick loses its hits one by one', () => {
  const recording = recordingOf(stop('corner'), 'swept', { speed: 10_000 });
  const seen = Array.from({ length: 1001 }, (_, index) => tilesAt(recording, index / 1000)[2][3]);
  expect([...new Set(seen)]).toEqual([3, 2, 1, 0]);
});

test('every case has the verdict and the reason that the suite gives', { timeout: 30_000 }, () => {
  checkCollision('tutorial').forEach(({ name, ok, reason }) => {
    const { verdict } = recordingOf(
      CASES.find((it) => it.name === name),
      'tutorial',
    );
    expect(verdict.ok).toBe(ok);
    if (!ok) expect(reason).toContain(verdict.reason);
  });
});

test("a changed case is not held to the suite's outcome", () => {
  const straight = CASES.find((it) => it.expectation.bounces[1] === 0);
  const { verdict } = recordingOf(straight, 'swept', { x: 4, y: 2, aim: -90 });
  expect(verdict).toEqual({ ok: true, reason: expect.stringMatching(/and 1 bounce\.$/) });
});

test('the tunnel closes at a low speed, where the same flight takes more steps', () => {
  const subject = stop('tunnel');
  expect(scenarioOf({ subject, changes: { speed: 8 } }).steps).toBe(16 * subject.steps);
  expect(recordingOf(subject, 'tutorial', { speed: 8 }).verdict.ok).toBe(true);
});

test('a ball that waits on the bat has no launch, and one that falls out is followed to the edge', () => {
  expect(launchOf({ subject: CASES.find((it) => it.layout.balls.length === 0), changes: {} })).toBeUndefined();
  const open = CASES.find((it) => it.situation.includes('open bottom'));
  const recording = recordingOf(open, 'swept', { y: 6.5 });
  expect(recording.frames.findLast(({ moves }) => moves.length > 0).moves[0].to.y).toBeGreaterThan(7);
  expect(narrate(recording, open.steps)).toBe('The ball has left the field.');
});

test('part of a step follows the path round its contact', () => {
  const move = { from: { x: 0, y: 0 }, bounces: [{ x: 3, y: 0 }], to: { x: 3, y: 1 } };
  expect(pathUpTo(move, 0.5)).toEqual([move.from, { x: 2, y: 0 }]);
  expect(pathUpTo(move, 0.875)).toEqual([move.from, ...move.bounces, { x: 3, y: 0.5 }]);
});

test('each contact is drawn on the tile that the system reported', { timeout: 30_000 }, () => {
  let contacts = 0;
  fc.assert(
    fc.property(experiments, fc.constantFrom(...COLLISION_NAMES), (experiment, system) => {
      const { scene, frames, verdict } = record(experiment, system);
      const { grid } = scene.world;
      if (system === 'swept') expect(verdict.reason).toMatch(/kept every rule/);
      for (const move of frames.flatMap(({ moves }) => moves)) {
        const onTiles = move.bounces.filter(({ column, row }) => grid.contains(column, row));
        // Outside the field, the tutorial's cells are cut off toward zero.
        if (system === 'tutorial' && !tutorialProbes(scene.world, move).every(({ x, y }) => x > 0 && y > 0)) continue;
        for (const bounce of onTiles.slice(0, 5)) {
          const { x, y } = touchOf(system, scene.world, move, bounce);
          const offCentre = [x / grid.cellWidth - bounce.column - 0.5, y / grid.cellHeight - bounce.row - 0.5];
          expect(Math.max(...offCentre.map(Math.abs))).toBeLessThan(0.501);
          contacts++;
        }
      }
    }),
    { seed: 1, numRuns: 200 },
  );
  expect(contacts).toBeGreaterThan(200);
});
