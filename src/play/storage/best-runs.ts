import * as v from 'valibot';
import type { SaveFormat, SaveSlots } from '../../app/save-slots.ts';
import type { Game } from '../../breakout/game.ts';
import { LIMITS } from '../../breakout/level/limits.ts';
import type { ModOptions } from '../../breakout/mods/built-in.ts';
import { readReplay, writeReplay } from '../../breakout/replay/replay-file.ts';
import type { Run } from '../../breakout/replay/run.ts';
import { packText, unpackText } from '../packed-text.ts';
import { hashLevel } from './saved-games.ts';
import { listByDate, SAVED_AT } from './slots.ts';

const BEST_RUN = v.object({
  /** As `packText` gives it. */
  replay: v.string(),
  score: v.number(),
  savedAt: SAVED_AT,
});

type BestRun = v.InferOutput<typeof BEST_RUN>;

export const BEST_RUN_FORMAT: SaveFormat<BestRun> = {
  name: 'ghosts',
  version: 1,
  check: (stored) => v.parse(BEST_RUN, stored),
};

/** In characters. Browsers give a site about five million, and saved games must never go short. */
const MOST_STORED = 1_000_000;
/** A longer run, in seconds, would hold up the start of its level. */
const LONGEST = 15 * 60;

/** The run with the highest score on each level, at each difficulty. When they outgrow their room, the oldest go. */
export class BestRuns {
  readonly #slots: SaveSlots<BestRun>;
  readonly #room: number;

  constructor(slots: SaveSlots<BestRun>, room = MOST_STORED) {
    this.#slots = slots;
    this.#room = room;
  }

  /** Keeps a run that has ended, if it is the best. */
  async offer(run: Run): Promise<void> {
    const { score, level, world } = run.game;
    const slot = slotOf(run.game);
    const isBest = (): boolean => score > (this.#slots.load(slot)?.score ?? 0);
    if (!level.bat || run.position > LONGEST * world.hz || !isBest()) return;
    const replay = await packText(writeReplay(run));
    // Another tab may have done better meanwhile.
    if (replay.length > this.#room / 4 || !isBest()) return;

    let used = replay.length;
    for (const other of listByDate(this.#slots)) {
      if (other.slot !== slot) used += other.saved.replay.length;
      if (other.slot !== slot && used > this.#room) this.#slots.remove(other.slot);
    }
    this.#slots.save(slot, { replay, score, savedAt: Date.now() });
  }

  /** The best run of a game's level and difficulty. One that cannot be played throws, and makes way for the next. */
  async load(game: Game, mods?: ModOptions): Promise<Run | undefined> {
    const slot = slotOf(game);
    const best = this.#slots.load(slot);
    try {
      return best && readReplay(await (await unpackText(best.replay, LIMITS.bytes)).text(), mods);
    } catch (error) {
      if (best) this.#slots.save(slot, { ...best, score: 0 });
      throw error;
    }
  }
}

/** By the level itself and not its place, so that a shared level has a ghost and a changed one has none. */
function slotOf({ level, options }: Game): string {
  return `${options.difficulty}/${hashLevel(level)}`;
}
