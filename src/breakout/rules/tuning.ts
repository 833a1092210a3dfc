import type { Range } from '../../text/refuse.ts';

export const DIFFICULTIES = ['easy', 'normal', 'hard'] as const;
/** How fast the ball is, how wide the bat, and how much can be rewound. */
export type Difficulty = (typeof DIFFICULTIES)[number];

/** The rules' own numbers; bricks and power-ups bring theirs. Times are seconds. */
export const NORMAL = {
  /** Scales the level's ball speeds, and its bat's width. */
  ballSpeed: 1,
  batWidth: 1,
  extraLives: 0,
  /** The balls gain this share of their speed with each brick of a life, up to the most. */
  speedUpPerBrick: 0.006,
  mostSpeedUp: 0.35,
  boostSpeed: 1.9,

  hitPoints: 10,
  breakPoints: 40,
  /** The score's multiplier goes up by one with this many bricks between two touches of the bat. */
  bricksPerMultiple: 3,
  mostMultiple: 8,
  catchPoints: 50,
  pointsPerLifeLeft: 500,

  fallSpeed: 6.5,
  /** Scales the odds of bad power-ups. */
  badOdds: 1,

  /** In degrees: no ball leaves a bounce nearer to level than this. */
  flattestAngle: 18,
  /** A ball that has met only walls for this long is turned. */
  loopTime: 5,
  /** With this few bricks left, or none hit for this long, bounces lean toward a brick and gifts fall. */
  lastBricks: 5,
  droughtTime: 12,
  /** In degrees: how far a bounce may lean. */
  mostLean: 30,

  /** How much time the rewind meter holds, and how much of it comes back each second of play. */
  rewindTime: 4,
  rewindRefill: 0.1,
};

/**
 * The numbers that a game is played by, by name. A replay keeps its own copy, so changing one changes no stored game.
 * A number that a replay lacks is 0 in it.
 */
export type Tuning = Readonly<Record<string, number>>;

/** What each difficulty has in place of the normal numbers. */
export const BY_DIFFICULTY: Readonly<Record<Difficulty, Partial<typeof NORMAL>>> = {
  easy: {
    ballSpeed: 0.8,
    batWidth: 1.25,
    extraLives: 2,
    mostSpeedUp: 0.2,
    badOdds: 0.4,
    rewindTime: 10,
    rewindRefill: 1000,
  },
  normal: {},
  hard: { ballSpeed: 1.25, batWidth: 0.85, mostSpeedUp: 0.45, badOdds: 1.6, rewindTime: 2, rewindRefill: 0 },
};

/** What a replay may ask for. A hand-made one could otherwise have speeds or swarms that take for ever to play. */
export const USUAL_RANGE: Range = [0, 10_000];
export const RANGES: Readonly<Record<string, Range | undefined>> = {
  ballSpeed: [0.1, 10],
  batWidth: [0.1, 10],
  boostSpeed: [0.1, 10],
  mostSpeedUp: [0, 10],
};
