export const LEVEL_VERSION = 1;

/** The format's limits. Pairs are the least and the most. */
export const LIMITS = {
  bytes: 16 * 1024 * 1024,
  cells: 512,
  balls: 100_000,
  speed: 10_000,
  cellSide: [0.25, 16],
  radius: [0.05, 4],
  hz: [10, 1000],
  lives: [1, 99],
} as const;

export const TOO_LARGE = 'the file is larger than 16 MiB, which is the limit';

/** What a level gets where it is silent. Stored levels rely on these: they are part of the format. */
export const DEFAULTS = {
  radius: 0.3125,
  direction: [1, -2],
  speed: 14,
  lives: 3,
  dropChance: 0.12,
  collision: 'midpoint',
  batWidth: 4,
  batSpeed: 30,
  batHeight: 0.625,
  /** From the lowest tile down to the bat. */
  roomAboveBat: 11,
  /** From the bat down to the bottom of the field. */
  roomBelowBat: 1.5,
} as const;
