import type { SaveSlots } from '../app/save-slots.ts';
import type { Screen, Screens } from '../app/screens.ts';
import type { Level } from '../breakout/level/level.ts';
import type { GameOptions } from '../breakout/options.ts';
import { Run } from '../breakout/replay/run.ts';
import type { Catalog, Entry } from './catalog.ts';
import { Installer } from './installer.ts';
import { pageMods } from './page-mods.ts';
import type { Shell } from './shell.ts';
import { gameStorage } from './storage/game-storage.ts';
import { type Best, BEST_FORMAT, bestSlot } from './storage/records.ts';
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
  readonly installer = new Installer();
  /** The level in the page's address, if it has one. */
  shared: Entry | undefined;
  readonly #loadScreens: () => Promise<void>;

  /** Until `loadScreens` has resolved, `screens` has only the title. */
  constructor(shell: Shell, catalog: Catalog, screens: Screens<ScreenMakers>, loadScreens: () => Promise<void>) {
    this.#loadScreens = loadScreens;
    this.shell = shell;
    this.catalog = catalog;
    this.screens = screens;
    const tell = (message: string): void => shell.warn(message);
    const { title, id = new URL('.', document.baseURI).pathname } = catalog.shelf;
    const storage = gameStorage(id);
    this.bests = openSlots({ ...BEST_FORMAT, storage }, title, tell);
    this.savedGames = openSlots({ ...SAVED_GAME_FORMAT, storage }, title, tell);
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

  async playEntry(entry: Entry, options?: GameOptions): Promise<void> {
    if (entry.level) await this.playLevel(entry.level, entry.path, options);
    else if (await this.#load()) this.screens.go('broken', entry);
  }

  async playLevel(level: Level, path?: string, options?: GameOptions): Promise<void> {
    const { app, menus } = this.shell;
    // With no menu and no steps, a key that is pressed while the code loads is kept for the level.
    menus.close();
    app.isPaused = true;
    const runs = await this.#load();
    app.isPaused = false;
    if (runs) this.screens.go('play', { run: runs.startRun(this.shell, level, options), path });
    else this.screens.go('title');
  }

  /** Goes on with a saved game, paused. If that cannot be done it says why, and leaves the save as it is. */
  async resume(origin: Listed<SavedGame>): Promise<boolean> {
    const runs = await this.#load();
    if (!runs) return false;
    let run: Run;
    try {
      run = runs.readReplay(origin.saved.replay, pageMods);
    } catch (error) {
      this.shell.menus.say(`That game cannot be resumed. ${pageMods.explain(error)}`);
      return false;
    }
    this.screens.go('play', { run, path: origin.saved.path, origin });
    return true;
  }

  /** Shows a replay file, and then the title. Throws if the text is not one. */
  async watch(text: string): Promise<void> {
    const runs = await this.#load();
    if (runs) this.screens.go('replay', runs.readReplay(text, pageMods), () => this.screens.go('title'));
  }

  async #load(): Promise<typeof import('./runs.ts') | undefined> {
    return (await this.shell.whenLoaded(Promise.all([import('./runs.ts'), this.#loadScreens()])))?.[0];
  }
}
