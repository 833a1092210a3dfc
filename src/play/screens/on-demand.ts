import type { Arcade, ScreenMakers } from '../arcade.ts';
import { brokenScreen } from './broken.ts';
import { playScreen } from './play.ts';
import { replayScreen } from './replay.ts';

/** The screens that follow the title. They are fetched when one is first wanted, so that the title comes sooner. */
export function laterScreens(arcade: Arcade): Omit<ScreenMakers, 'title'> {
  return {
    play: (session) => playScreen(arcade, session),
    replay: (run, onLeave) => replayScreen(arcade, run, onLeave),
    broken: (entry) => brokenScreen(arcade, entry),
  };
}
