import type { SaveSlots } from '../../app/save-slots.ts';
import { writeReplay } from '../../breakout/replay/replay-file.ts';
import type { Run } from '../../breakout/replay/run.ts';
import { hashLevel, type SavedGame } from './saved-games.ts';
import { type Listed, newSlot } from './slots.ts';
import { setSlotOfThisTab } from './this-tab.ts';

/** Keeps one run saved. Each has a slot of its own, so two tabs that resume one game do not write over each other. */
export class Autosave {
  readonly #slots: SaveSlots<SavedGame>;
  readonly #slot = newSlot();
  #origin: Listed<SavedGame> | undefined;

  /** `origin` is the save that the run was resumed from, which the first new one replaces. */
  constructor(slots: SaveSlots<SavedGame>, origin?: Listed<SavedGame>) {
    this.#slots = slots;
    this.#origin = origin;
    setSlotOfThisTab('playing', origin?.slot);
  }

  save(run: Run, rewind: number, path?: string): void {
    const { level, score } = run.game;
    const saved = { replay: writeReplay(run), rewind, path, levelHash: hashLevel(level), name: level.name, score };
    if (!this.#slots.save(this.#slot, { ...saved, savedAt: Date.now() })) return;
    setSlotOfThisTab('playing', this.#slot);
    this.#dropOrigin();
  }

  /** The run is over, or given up. */
  discard(): void {
    this.#slots.remove(this.#slot);
    this.#dropOrigin();
    setSlotOfThisTab('playing', undefined);
  }

  #dropOrigin(): void {
    const origin = this.#origin;
    // If it has changed, another tab is playing on in it.
    if (origin && this.#slots.load(origin.slot)?.savedAt === origin.saved.savedAt) this.#slots.remove(origin.slot);
    this.#origin = undefined;
  }
}
