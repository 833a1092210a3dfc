import { pageMods } from './page-mods.ts';
import { createGame } from '../breakout/game.ts';
import type { GameOptions } from '../breakout/options.ts';
import { Run } from '../breakout/replay/run.ts';
import type { Level } from '../breakout/level/level.ts';
import type { Services } from './services.ts';

export { readReplay } from '../breakout/replay/replay-file.ts';

/** A new run, at the player's difficulty and with luck of its own. */
export function startRun({ settings }: Services, level: Level, options?: GameOptions): Run {
  const seed = Math.floor(Math.random() * 2 ** 31);
  return new Run(createGame(level, { seed, mods: pageMods.mods, difficulty: settings.difficulty, ...options }));
}
