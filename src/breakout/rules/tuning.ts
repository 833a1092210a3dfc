/** Goes up with each new rule. Replays carry it, so that an earlier release can say that one is too new. */
export const RULES_VERSION = 1;

export const DIFFICULTIES = ['easy', 'normal', 'hard'] as const;
/** How fast the ball is, how wide the bat, and how much can be rewound. */
export type Difficulty = (typeof DIFFICULTIES)[number];

/** The rules' numbers. A replay keeps its own copy, so changing one here changes no stored game. Times are seconds. */
const NORMAL = {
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
  bonusPoints: 1000,
  pointsPerLifeLeft: 500,

  fuseTime: 0.12,
  healTime: 8,
  growTime: 0.5,

  fallSpeed: 6.5,
  /** Scales the odds of bad power-ups. */
  badOdds: 1,
  wideBat: 1.5,
  narrowBat: 0.65,
  fastBall: 1.35,
  slowBall: 0.68,
  magnetSpeed: 14,
  shotSpeed: 36,
  reloadTime: 0.3,
  mostBalls: 12,
  wideTime: 20,
  narrowTime: 12,
  stickyTime: 15,
  gunTime: 9,
  piercingTime: 6,
  explosiveTime: 9,
  fastTime: 10,
  slowTime: 12,
  floorTime: 12,
  magnetTime: 25,
  wideOdds: 10,
  narrowOdds: 7,
  stickyOdds: 6,
  gunOdds: 7,
  multiballOdds: 11,
  piercingOdds: 4,
  explosiveOdds: 5,
  fastOdds: 7,
  slowOdds: 6,
  lifeOdds: 1,
  floorOdds: 5,
  magnetOdds: 4,
  pointsOdds: 9,
  randomOdds: 5,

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

/** The rules' numbers for one difficulty. */
export type Tuning = Readonly<typeof NORMAL>;

export const TUNINGS: Readonly<Record<Difficulty, Tuning>> = {
  easy: {
    ...NORMAL,
    ballSpeed: 0.8,
    batWidth: 1.25,
    extraLives: 2,
    mostSpeedUp: 0.2,
    badOdds: 0.4,
    rewindTime: 10,
    rewindRefill: 1000,
  },
  normal: NORMAL,
  hard: { ...NORMAL, ballSpeed: 1.25, batWidth: 0.85, mostSpeedUp: 0.45, badOdds: 1.6, rewindTime: 2, rewindRefill: 0 },
};
