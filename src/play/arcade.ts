import { messageOf } from '../app/dom.ts';
import type { SaveSlots } from '../app/save-slots.ts';
import type { Screen, Screens } from '../app/screens.ts';
import { createGame } from '../breakout/game.ts';
import type { GameOptions } from '../breakout/options.ts';
import { readReplay } from '../breakout/replay/replay-file.ts';
import { Run } from '../breakout/replay/run.ts';
import type { Level } from '../breakout/level/level.ts';
import type { Catalog, Entry } from './catalog.ts';
import type { Shell } from './shell.ts';
import { BEST_FORMAT, type Best, bestSlot } from './storage/records.ts';
import { SAVED_GAME_FORMAT, type SavedGame } from './storage/saved-games.ts';
import { type Listed, openSlots } from './storage/slots.ts';

/** A run to be played, and where it comes from. */
export interface Session {
  readonly run: Run;
  /** Where its level is on the shelf. A shared level's is a path that the shelf does not have. */
  readonly path?: string;
  /** The save that it was resumed from. */
  readonly origin?: Listed<SavedGame>;
  /** Once it has ended: the best that there was until then. */
  readonly bestBefore?: Best;
}

export type ScreenMakers = {
  title(): Screen;
  play(session: Session): Screen;
  replay(run: Run, onLeave: () => void): Screen;
  /** A level that cannot be played, and why. */
  broken(entry: Entry): Screen;
};

/** The whole game: its levels, what the player has done in them, and the ways from one screen to another. */
export class Arcade {
  readonly shell: Shell;
  readonly catalog: Catalog;
  readonly screens: Screens<ScreenMakers>;
  readonly bests: SaveSlots<Best>;
  readonly savedGames: SaveSlots<SavedGame>;

  constructor(shell: Shell, catalog: Catalog, screens: Screens<ScreenMakers>) {
    this.shell = shell;
    this.catalog = catalog;
    this.screens = screens;
    const tell = (message: string): void => shell.warn(message);
    this.bests = openSlots(BEST_FORMAT, catalog.shelf.title, tell);
    this.savedGames = openSlots(SAVED_GAME_FORMAT, catalog.shelf.title, tell);
  }

  /** At the chosen difficulty. */
  bestOf({ path }: Entry): Best | undefined {
    return this.bests.load(bestSlot(path, this.shell.settings.difficulty));
  }

  /** The level after the furthest that was won, or else the first that was not. */
  nextEntry(): Entry | undefined {
    const { campaign } = this.catalog;
    const isWon = (entry: Entry): boolean => Boolean(this.bestOf(entry)?.stars);
    return campaign[campaign.findLastIndex(isWon) + 1] ?? campaign.find((entry) => !isWon(entry)) ?? campaign[0];
  }

  playEntry(entry: Entry, options?: GameOptions): void {
    if (entry.level) this.playLevel(entry.level, entry.path, options);
    else this.screens.go('broken', entry);
  }

  playLevel(level: Level, path?: string, options?: GameOptions): void {
    this.screens.go('play', { run: startRun(this.shell, level, options), path });
  }

  /** Goes on with a saved game, paused. If that cannot be done it says why, and leaves the save as it is. */
  resume(origin: Listed<SavedGame>): boolean {
    let run: Run;
    try {
      run = readReplay(origin.saved.replay);
    } catch (error) {
      this.shell.menus.say(`That game cannot be resumed. ${messageOf(error)}`);
      return false;
    }
    this.screens.go('play', { run, path: origin.saved.path, origin });
    return true;
  }
}

/** A new run, at the player's difficulty and with luck of its own. */
export function startRun({ settings }: Shell, level: Level, options?: GameOptions): Run {
  const seed = Math.floor(Math.random() * 2 ** 31);
  return new Run(createGame(level, { seed, difficulty: settings.difficulty, ...options }));
}
