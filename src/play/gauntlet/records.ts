import * as v from 'valibot';
import type { SaveFormat, SaveSlots } from '../../app/save-slots.ts';
import { type Career, careerAfter, type Gauntlet, NEW_CAREER, writeGauntlet } from '../../gauntlet/index.ts';
import { dayOfRun } from './daily.ts';

const RECORDS = v.object({
  career: v.record(v.string(), v.pipe(v.number(), v.minValue(0))),
  /** The best run of the latest day that was played. */
  daily: v.optional(v.object({ day: v.string(), score: v.number(), run: v.string() })),
});

type Stored = v.InferOutput<typeof RECORDS>;

export const RECORDS_FORMAT: SaveFormat<Stored> = {
  name: 'gauntlet',
  version: 1,
  check: (stored) => v.parse(RECORDS, stored),
};

const SLOT = 'player';

/** What the player has done in the Gauntlet. It is read anew each time, since another tab may have added to it. */
export class Records {
  readonly #slots: SaveSlots<Stored>;

  constructor(slots: SaveSlots<Stored>) {
    this.#slots = slots;
  }

  get career(): Career {
    return { ...NEW_CAREER, ...this.#slots.load(SLOT)?.career };
  }

  bestOf(day: string | undefined): Stored['daily'] {
    const daily = this.#slots.load(SLOT)?.daily;
    return daily?.day === day ? daily : undefined;
  }

  /** Call it once for a run that has ended. Only today's run, or one of the day that is kept, can be a day's best. */
  add(gauntlet: Gauntlet, today: string): void {
    const { score } = gauntlet;
    const day = dayOfRun(gauntlet);
    const best = this.bestOf(day);
    const isBest = day !== undefined && (best ? score > best.score : day === today);
    this.#slots.update(SLOT, (stored) => ({
      career: { ...stored?.career, ...careerAfter(this.career, gauntlet) },
      daily: isBest ? { day, score, run: writeGauntlet(gauntlet) } : stored?.daily,
    }));
  }
}
