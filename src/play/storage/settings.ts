import * as v from 'valibot';
import type { SaveFormat } from '../../app/save-slots.ts';
import { DIFFICULTIES } from '../../breakout/rules/tuning.ts';

const share = v.pipe(v.number(), v.minValue(0), v.maxValue(1));

/** Loose, so that a tab with an older game keeps the settings that a newer one added. */
const SETTINGS = v.looseObject({
  difficulty: v.optional(v.picklist(DIFFICULTIES), 'normal'),
  effectsVolume: v.optional(share, 0.8),
  musicVolume: v.optional(share, 0.5),
  isMuted: v.optional(v.boolean(), false),
  speed: v.optional(v.pipe(v.number(), v.minValue(0.5), v.maxValue(1.5)), 1),
  hasGhost: v.optional(v.boolean(), true),
  /** The coach's lessons that need not be given again. */
  learned: v.optional(v.array(v.string()), []),
  /** These two follow the system until the player chooses. */
  isHighContrast: v.optional(v.boolean()),
  isMotionReduced: v.optional(v.boolean()),
  /** By action, where the player has changed them. */
  keys: v.optional(v.record(v.string(), v.array(v.string())), {}),
  /** What is printed on the keys, by code, as it was known when they were last changed. */
  keyLabels: v.optional(v.record(v.string(), v.string())),
});

export type Settings = v.InferOutput<typeof SETTINGS>;

export const DEFAULT_SETTINGS: Settings = v.parse(SETTINGS, {});

export const SETTINGS_FORMAT: SaveFormat<Settings> = {
  name: 'settings',
  version: 1,
  check: (stored) => v.parse(SETTINGS, stored),
};
