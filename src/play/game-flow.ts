import type { SaveFormat, SaveSlots } from '../app/save-slots.ts';
import type { Screen, Screens } from '../app/screens.ts';
import type { Level } from '../breakout/level/level.ts';
import { ModError } from '../breakout/mods/define-mod.ts';
import type { GameOptions } from '../breakout/options.ts';
import type { Run } from '../breakout/replay/run.ts';
import type { Catalog, Entry } from './catalog.ts';
import { Installer } from './installer.ts';
import { pageMods } from './page-mods.ts';
import { reportElement } from './report.ts';
import type { Services } from './services.ts';
import { gameStorage } from './storage/game-storage.ts';
import { type Best, BEST_FORMAT, bestSlot } from './storage/records.ts';
import { SAVED_GAME_FORMAT, type SavedGame } from './storage/saved-games.ts';
import { type Listed, openSlots } from './storage/slots.ts';

/** A run to be played, and where it comes from. */
export interface Session {
  readonly run: Run;
  /** Where its level is on the level list. A shared level's is a path that the level list does not have. */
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
  /** The Gauntlet brings its own screen, since none of its code is loaded until it is chosen. */
  gauntlet(make: () => Screen): Screen;
};

/** The whole game: its levels, what the player has done in them, and the ways from one screen to another. */
export class GameFlow {
  readonly services: Services;
  readonly catalog: Catalog;
  readonly screens: Screens<ScreenMakers>;
  readonly bests: SaveSlots<Best>;
  readonly savedGames: SaveSlots<SavedGame>;
  readonly installer = new Installer();
  /** The level in the page's address, if it has one. */
  shared: Entry | undefined;
  /** Once a mod has thrown, the title plays no demonstration, in which it might throw again. */
  hasModFailed = false;
  readonly #slots = new Map<string, SaveSlots<unknown>>();
  readonly #storage: ReturnType<typeof gameStorage>;
  readonly #loadScreens: () => Promise<void>;

  /** Until `loadScreens` has resolved, `screens` has only the title. */
  constructor(services: Services, catalog: Catalog, screens: Screens<ScreenMakers>, loadScreens: () => Promise<void>) {
    this.#loadScreens = loadScreens;
    this.services = services;
    this.catalog = catalog;
    this.screens = screens;
    this.#storage = gameStorage(catalog.levelList.id ?? new URL('.', document.baseURI).pathname);
    this.bests = this.slotsOf(BEST_FORMAT);
    this.savedGames = this.slotsOf(SAVED_GAME_FORMAT);
  }

  /** This game's own saves of a format. Each is opened once, since it holds what the browser refuses to store. */
  slotsOf<Data>(format: SaveFormat<Data>): SaveSlots<Data> {
    const tell = (message: string): void => this.services.warn(message);
    const slots =
      this.#slots.get(format.name) ??
      openSlots<unknown>({ ...format, storage: this.#storage }, this.catalog.levelList.title, tell);
    this.#slots.set(format.name, slots);
    return slots as SaveSlots<Data>;
  }

  /** At the chosen difficulty. */
  bestOf({ path }: Entry): Best | undefined {
    return this.bests.load(bestSlot(path, this.services.settings.difficulty));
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
    const { app, menus } = this.services;
    // With no menu and no steps, a key that is pressed while the code loads is kept for the level.
    menus.close();
    app.isPaused = true;
    const runs = await this.#load();
    app.isPaused = false;
    if (!runs) return this.screens.go('title');
    this.catchModFailure(() => this.screens.go('play', { run: runs.startRun(this.services, level, options), path }));
  }

  /** Runs work that may run a mod's code. If that throws, it leaves the screen, which saves a game, and says where. */
  catchModFailure(work: () => unknown): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof ModError)) throw error;
      const report = reportElement(pageMods.explain(error));
      this.hasModFailed = true;
      this.screens.go('title');
      this.services.menus.push({
        title: 'A mod has failed',
        text: 'No saved game is lost.',
        className: 'wide',
        items: [report],
      });
    }
  }

  /** Goes on with a saved game, paused. If that cannot be done it says why, and leaves the save as it is. */
  async resume(origin: Listed<SavedGame>): Promise<boolean> {
    const runs = await this.#load();
    if (!runs) return false;
    let run: Run;
    try {
      run = runs.readReplay(origin.saved.replay, pageMods);
    } catch (error) {
      const hasModChanged = this.catalog.levelList.isLive && pageMods.mods.length > 0 && !(error instanceof ModError);
      this.services.menus.say(
        hasModChanged
          ? 'The mod has changed, so the level starts again.'
          : `That game cannot be resumed. ${pageMods.explain(error)}`,
      );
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
    return (await this.services.whenLoaded(Promise.all([import('./runs.ts'), this.#loadScreens()])))?.[0];
  }
}
