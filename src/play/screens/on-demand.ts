import type { GameFlow, ScreenMakers } from '../game-flow.ts';
import { brokenScreen } from './broken.ts';
import { playScreen } from './play.ts';
import { replayScreen } from './replay.ts';

/** The screens that follow the title. They are fetched when one is first wanted, so that the title comes sooner. */
export function laterScreens(flow: GameFlow): Omit<ScreenMakers, 'title' | 'gauntlet'> {
  return {
    play: (session) => playScreen(flow, session),
    replay: (run, onLeave) => replayScreen(flow, run, onLeave),
    broken: (entry) => brokenScreen(flow, entry),
  };
}
