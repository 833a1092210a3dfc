import * as v from 'valibot';
import type { SaveFormat } from '../../app/save-slots.ts';
import { SAVED_AT } from './slots.ts';

const SAVED_RUN = v.object({
  /** As `writeGauntlet` gives it. */
  run: v.string(),
  /** The run that it is racing. */
  rival: v.optional(v.object({ name: v.string(), run: v.string() })),
  /** The rest is for listing it without playing it. */
  title: v.string(),
  level: v.number(),
  score: v.number(),
  savedAt: SAVED_AT,
});

/** A run of the Gauntlet that is under way. */
export type SavedRun = v.InferOutput<typeof SAVED_RUN>;

export const SAVED_RUN_FORMAT: SaveFormat<SavedRun> = {
  name: 'runs',
  version: 1,
  check: (stored) => v.parse(SAVED_RUN, stored),
};
