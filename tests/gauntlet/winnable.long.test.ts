import { Autopilot } from 'brickyard';
import { expect, test } from 'vitest';
import { playOut } from '../../scripts/balance/trials.ts';
import { SKILLS } from '../../scripts/balance/model-player.ts';
import { PERKS } from '../../src/gauntlet/index.ts';
import { createStage, STAGES } from '../../src/gauntlet/stage.ts';
import { buildWall, designsAt, VARIANTS } from '../../src/gauntlet/walls/generate.ts';
import { start } from '../support.ts';

const STAGES_WITH_WALLS = [...Array(STAGES - 1).keys()];

test.each(STAGES_WITH_WALLS)(
  'the autopilot wins every wall of stage %i on one life, with no perk and no crumbling',
  (stage) => {
    const walls = designsAt(stage).flatMap((design) =>
      [...Array(VARIANTS).keys()].map((variant) => ({ design, variant, stage })),
    );
    const isWon = (wall, seed) => {
      const game = start(buildWall(wall, 0), { seed, lives: 1 });
      const autopilot = new Autopilot(game);
      while (game.status === 'playing' && game.world.steps < 600 * 120) game.step(autopilot.next());
      return game.status === 'won';
    };
    expect(walls.filter((wall) => !isWon(wall, 1) && !isWon(wall, 2))).toEqual([]);
  },
);

test.each([
  ['no perk', []],
  ['every perk at once', PERKS],
])('the boss can be beaten with %s', (_, perks) => {
  const outcomes = [1, 2, 3, 4, 5, 6].map((seed) => {
    const game = createStage(seed, STAGES - 1, perks, 3);
    playOut(game, seed, { ...SKILLS.good, aimNoise: 0.2, lapseGap: Infinity });
    return game.status;
  });
  expect(outcomes).toContain('won');
  expect(outcomes).not.toContain('playing');
});
