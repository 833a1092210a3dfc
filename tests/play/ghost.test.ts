import { Autopilot, createGame, parseLevel, Run } from 'brickyard';
import { expect, test } from 'vitest';
import { SaveSlots } from '../../src/app/save-slots.ts';
import { frameAt, traceRun } from '../../src/play/ghost/trace.ts';
import { BEST_RUN_FORMAT, BestRuns } from '../../src/play/storage/best-runs.ts';
import { readProjectFile } from '../support.ts';
import { memoryStorage } from './memory-storage.ts';

const levelNamed = (name) => parseLevel({ name, tiles: ['11'], cell: [4, 1], bat: { y: 8 } });

function played(level, options) {
  const run = new Run(createGame(level, options));
  const pilot = new Autopilot(run.game);
  while (run.game.status === 'playing') run.step(pilot.next());
  return run;
}

function openStore(room) {
  const slots = new SaveSlots({ ...BEST_RUN_FORMAT, storage: memoryStorage() });
  return { slots, bestRuns: new BestRuns(slots, room) };
}

test('a ghost waits while the player does, and goes back with a rewind', () => {
  const level = parseLevel({ tiles: ['99999999'], bat: { y: 8, width: 8 }, rules: { dropChance: 0 } });
  const serveAfter = (wait) => {
    const run = new Run(createGame(level));
    for (let step = 0; step < wait + 600; step++) run.step({ fire: step === wait });
    return run;
  };
  const trace = traceRun(serveAfter(10));
  const run = serveAfter(300);
  for (const step of [850, 400, 401, 301, 899]) {
    run.seek(step);
    const [{ x, y }] = run.game.balls();
    expect(frameAt(trace, run.game)).toMatchObject({ score: run.game.score, balls: [{ x, y }] });
  }
  run.seek(100);
  expect(frameAt(trace, run.game)).toBe(trace[0]);
  run.seek(900);
  for (let step = 0; step < 5; step++) run.step();
  expect(frameAt(trace, run.game).balls).toEqual([]);
});

test('only the highest score is kept, for each level and difficulty', async () => {
  const { bestRuns } = openStore();
  const level = levelNamed('One');
  const runs = [2, 5, 1].map((lives) => played(level, { lives }));
  for (const run of runs) await bestRuns.offer(run);
  expect((await bestRuns.load(createGame(level))).game.hash()).toBe(runs[1].game.hash());
  expect(await bestRuns.load(createGame(level, { difficulty: 'hard' }))).toBeUndefined();
  expect(await bestRuns.load(createGame(levelNamed('Two')))).toBeUndefined();
});

test('the ghosts never outgrow their room, and the latest stays', async () => {
  const room = 8000;
  const { slots, bestRuns } = openStore(room);
  const levels = Array.from({ length: 8 }, (_, index) => levelNamed(`Level ${index}`));
  for (const level of levels) {
    await bestRuns.offer(played(level));
    expect(await bestRuns.load(createGame(level))).toBeDefined();
    expect(slots.slots().reduce((sum, slot) => sum + slots.load(slot).replay.length, 0)).toBeLessThanOrEqual(room);
  }
  expect(slots.slots().length).toBeLessThan(levels.length);
});

test('a ghost that cannot be played makes way for a lower score', async () => {
  const { slots, bestRuns } = openStore();
  const level = levelNamed('One');
  await bestRuns.offer(played(level, { lives: 9 }));
  slots.update(slots.slots()[0], (best) => ({ ...best, replay: best.replay.slice(0, 99) }));
  await expect(bestRuns.load(createGame(level))).rejects.toThrow();
  await bestRuns.offer(played(level, { lives: 1 }));
  expect((await bestRuns.load(createGame(level))).game.options.lives).toBe(1);
});

test('the kept sample of a stored ghost still plays', async () => {
  const { slots, bestRuns } = openStore();
  const { slot, stored } = JSON.parse(readProjectFile('tests/fixtures/formats/ghost.json'));
  const level = parseLevel({ name: 'Sample', tiles: ['11111111'], bat: { y: 8 } });
  slots.import(slot, JSON.stringify(stored));
  expect((await bestRuns.load(createGame(level))).game.score).toBe(stored.data.score);
});
