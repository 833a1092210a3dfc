import { readdirSync } from 'node:fs';
import { sep } from 'node:path';
import { Autopilot, createGame, parseLevel } from 'brickyard';
import { describe, expect, test } from 'vitest';
import { DIFFICULTIES } from '../../src/breakout/rules/tuning.ts';
import { BRICK_KINDS, POWER_UP_NAMES, problemsOf, readProjectFile } from '../support.ts';

const MOST_SECONDS = 180;

const campaign = readdirSync(new URL('../../levels/campaign', import.meta.url), { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.json'))
  .map((path) => path.replaceAll(sep, '/'))
  .sort(new Intl.Collator('en', { numeric: true }).compare)
  .map((path) => {
    const source = readProjectFile(`levels/campaign/${path}`);
    return { path, source, level: parseLevel(source) };
  });
const levels = campaign.map(({ level }) => level);

/** The styles of the tiles that a level really places, whatever else its legend lists. */
function stylesOf(level) {
  const { tiles, styles } = createGame(level).world;
  return tiles.entities.map((tile) => styles[tiles.style[tile]]);
}

describe('the campaign', () => {
  test('has at least 30 levels, most of them with wide bricks', () => {
    const wide = levels.filter(({ cell: [width, height] }) => width >= 1.5 * height);

    expect(levels.length).toBeGreaterThanOrEqual(30);
    expect(wide.length).toBeGreaterThan(levels.length / 2);
  });

  test('numbers its levels in order of play, each in a chapter', () => {
    const numbers = campaign.map(({ path }) => Number(/^\d+-[a-z-]+\/(\d\d)-[a-z-]+\.json$/.exec(path)?.[1]));

    expect(numbers).toEqual(levels.map((_, index) => index + 1));
  });

  test('repeats no name, hint or layout, even in other colours', () => {
    const outlineOf = ({ tiles }) => tiles.join('\n').replace(/[^.\n]/g, 'x');

    for (const traitOf of [({ name }) => name, ({ hint }) => hint, outlineOf]) {
      expect(new Set(levels.map(traitOf)).size).toBe(levels.length);
    }
  });

  test('places every kind of brick and every power-up', () => {
    const styles = levels.flatMap(stylesOf);

    expect(new Set(styles.map(({ kind }) => kind))).toEqual(new Set(BRICK_KINDS));
    expect(new Set(styles.flatMap(({ drops }) => drops ?? []))).toEqual(new Set(POWER_UP_NAMES));
  });

  test('brings in no more than one kind of brick with a level', () => {
    const known = new Set();
    for (const level of levels) {
      const before = known.size;
      // A switch is nothing without a gate.
      for (const { kind } of stylesOf(level)) known.add(kind === 'switch' ? 'gate' : kind);

      expect(known.size - before, level.name).toBeLessThanOrEqual(1);
    }
  });

  test('never slows down from one level to the next', () => {
    const speeds = levels.map(({ rules }) => rules.speed);

    expect(speeds).toEqual([...speeds].sort((one, other) => one - other));
  });
});

describe.each(campaign)('$path', ({ source, level }) => {
  test('has no problem or warning, a name, a short hint and a field of about 22 by 30', () => {
    const { width, height } = createGame(level).world.grid;

    expect(problemsOf(source)).toEqual([]);
    expect(level.name).not.toBe('');
    expect(level.hint).toMatch(/^.{1,79}$/);
    expect(width).toBeCloseTo(22, 0);
    expect(height).toBeCloseTo(30, 0);
  });

  test.each(DIFFICULTIES)('is won by the autopilot on %s within three minutes', (difficulty) => {
    const game = createGame(level, { difficulty });
    const autopilot = new Autopilot(game);

    while (game.status === 'playing' && game.world.steps < MOST_SECONDS * game.world.hz) game.step(autopilot.next());

    expect(game.status).toBe('won');
  });
});
