import { createGame, parseLevel } from 'brickyard';
import { expect, test } from 'vitest';
import { readOwnLevelList } from '../../src/node/read-level-list.ts';
import { goalsOf } from '../../src/play/goals.ts';
import PAR_TIMES from '../../src/play/par-times.json' with { type: 'json' };
import { betterOf } from '../../src/play/storage/records.ts';
import { formatTime } from '../../src/text/words.ts';

test('each level of the campaign has a measured par of its own', () => {
  const names = readOwnLevelList('levels').levelList.campaign.map(({ text }) => parseLevel(text).name);
  expect(new Set(Object.keys(PAR_TIMES))).toEqual(new Set(names));
  expect(new Set(names).size).toBe(names.length);
});

test('a measured par is longer on easy, and is not given to an author’s level of the same name', () => {
  const level = parseLevel({ name: 'Sunrise', tiles: Array(3).fill('9'.repeat(20)) });
  const par = (difficulty, isOurs) => goalsOf(createGame(level, { difficulty }), isOurs)[2].label;
  const expected = [PAR_TIMES.Sunrise, PAR_TIMES.Sunrise, Math.ceil(PAR_TIMES.Sunrise / 4) * 5, 340];
  expect([par('normal', true), par('hard', true), par('easy', true), par('normal', false)]).toEqual(
    expected.map((seconds) => `Within ${formatTime(seconds)}`),
  );
});

test('stars that were earned under a longer par stay', () => {
  expect(betterOf({ score: 900, stars: 2 }, { score: 500, stars: 3 })).toEqual({ score: 900, stars: 3 });
});
