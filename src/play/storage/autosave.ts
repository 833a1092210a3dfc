import type { SaveSlots } from '../../app/save-slots.ts';
import { type Listed, newSlot } from './slots.ts';
import { type Activity, setSlotOfThisTab } from './this-tab.ts';

/** The seconds of play between two saves. */
export const SAVE_GAP = 3;

/** Keeps one run saved. Each has a slot of its own, so two tabs that resume one game do not write over each other. */
export class Autosave<Saved extends { readonly savedAt: number }> {
  readonly #activity: Activity;
  readonly #slots: SaveSlots<Saved>;
  readonly #slot = newSlot();
  #origin: Listed<Saved> | undefined;

  /** `origin` is the save that the run was resumed from, which the first new one replaces. */
  constructor(activity: Activity, slots: SaveSlots<Saved>, origin?: Listed<Saved>) {
    this.#activity = activity;
    this.#slots = slots;
    this.#origin = origin;
    setSlotOfThisTab(activity, origin?.slot);
  }

  save(saved: Omit<Saved, 'savedAt'>): void {
    if (!this.#slots.save(this.#slot, { ...saved, savedAt: Date.now() } as Saved)) return;
    setSlotOfThisTab(this.#activity, this.#slot);
    this.#dropOrigin();
  }

  /** The run is over, or given up. */
  discard(): void {
    this.#slots.remove(this.#slot);
    this.#dropOrigin();
    setSlotOfThisTab(this.#activity, undefined);
  }

  #dropOrigin(): void {
    const origin = this.#origin;
    // If it has changed, another tab is playing on in it.
    if (origin && this.#slots.load(origin.slot)?.savedAt === origin.saved.savedAt) this.#slots.remove(origin.slot);
    this.#origin = undefined;
  }
}
