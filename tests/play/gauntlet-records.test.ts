import { expect, test } from 'vitest';
import { SaveSlots } from '../../src/app/save-slots.ts';
import { dailySeed, Gauntlet, readGauntlet } from '../../src/gauntlet/index.ts';
import { attemptAgainst, ghostFor } from '../../src/play/gauntlet/attempt.ts';
import { RECORDS_FORMAT, Records } from '../../src/play/gauntlet/records.ts';
import { SAVED_RUN_FORMAT } from '../../src/play/storage/saved-runs.ts';
import { readProjectFile } from '../support.ts';
import { clearLevel, loseLives } from './gauntlet-support.ts';
import { memoryStorage } from './memory-storage.ts';

const [DAY, NEXT_DAY] = ['2027-03-14', '2027-03-15'];
const openRecords = () => new Records(new SaveSlots({ ...RECORDS_FORMAT, storage: memoryStorage() }));
const good = clearLevel(new Gauntlet(dailySeed(DAY)));
const poor = loseLives(new Gauntlet(dailySeed(DAY)), 2);

test('every run adds to the career, and the best of the day is kept whole', () => {
  const records = openRecords();
  for (const run of [poor, good, poor]) records.add(run, DAY);
  expect(records.career).toMatchObject({ runs: 3, bestScore: good.score });
  expect(readGauntlet(records.bestOf(DAY).run).score).toBe(good.score);
  expect(records.bestOf(NEXT_DAY)).toBeUndefined();
});

test('a run of another day, or with fewer perks on offer, does not take the place of the day’s best', () => {
  const records = openRecords();
  records.add(new Gauntlet(dailySeed(NEXT_DAY)), NEXT_DAY);
  records.add(good, NEXT_DAY);
  records.add(loseLives(new Gauntlet(dailySeed(NEXT_DAY), []), 2), NEXT_DAY);
  expect([records.bestOf(DAY), records.bestOf(NEXT_DAY).score]).toEqual([undefined, 0]);
});

test('a race goes on against the score of a rival who never came so far', () => {
  const rival = { name: 'a friend', gauntlet: poor };
  const { score } = poor;
  const { gauntlet } = attemptAgainst(rival);
  expect(ghostFor(gauntlet, rival).trace.at(-1).score).toBe(score);
  clearLevel(gauntlet).choose(gauntlet.offer[0].perk.name);
  expect(ghostFor(gauntlet, rival)).toMatchObject({ lead: gauntlet.score - score, trace: [{ score: 0, balls: [] }] });
});

test.each([
  ['gauntlet-records.json', RECORDS_FORMAT],
  ['saved-run.json', SAVED_RUN_FORMAT],
])('the kept sample %s is read whole', (name, format) => {
  const text = String(readProjectFile(`tests/fixtures/formats/${name}`));
  expect(new SaveSlots({ ...format, storage: memoryStorage() }).import('any', text)).toEqual(JSON.parse(text).data);
});
