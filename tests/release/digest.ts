// Plays the games that the first release was recorded with. It needs no Node and no DOM, so any engine can run it.
import { Autopilot, createGame, parseLevel } from 'brickyard';

/** The fields that the first release's events had. A later one may add others. */
const EVENT_FIELDS = [
  'type',
  'ball',
  'x',
  'y',
  'normalX',
  'normalY',
  'column',
  'row',
  'hits',
  'style',
  'points',
  'name',
];
/** A digest is noted this often, so that a failure says when a game went astray. */
const STEPS_A_MARK = 2400;
const MOST_STEPS = 21_600;
const STEPS_AFTER_RESUMING = 900;

/** FNV-1a: the pins must not rest on the hash that they are there to check. */
function fold(digest, text) {
  for (let index = 0; index < text.length; index++) digest = Math.imul(digest ^ text.charCodeAt(index), 0x01000193);
  return digest;
}

/** Folds each step's hash and events into a digest, and gives it at every mark and at the end. */
function digestSteps(game, nextInput, steps) {
  const marks = [];
  let digest = fold(0x811c9dc5, game.hash());
  for (let step = 1; step <= steps && game.status === 'playing'; step++) {
    game.step(nextInput());
    digest = fold(digest, game.hash());
    for (const event of game.events) digest = fold(digest, EVENT_FIELDS.map((field) => event[field]).join());
    if (step % STEPS_A_MARK === 0) marks.push(digest);
  }
  return [...marks, digest].map((mark) => (mark >>> 0).toString(36)).join(' ');
}

const outcomeOf = (game) => `${game.status} at step ${game.world.steps} with ${game.score} points`;

/** A whole level under the autopilot. */
export function playPinnedGame(levelText, { seed, difficulty, collision }) {
  const game = createGame(parseLevel(levelText), { seed, difficulty, collision });
  const pilot = new Autopilot(game);
  const digests = digestSteps(game, () => pilot.next(), MOST_STEPS);
  return { outcome: outcomeOf(game), digests };
}

/** Some seconds more of a game that was brought back, with the bat under the first ball. */
export function playOn(game) {
  const follow = () => ({ target: game.balls()[0].x + 0.5, fire: true, boost: game.world.steps % 300 < 40 });
  const digests = digestSteps(game, follow, STEPS_AFTER_RESUMING);
  return { outcome: outcomeOf(game), digests };
}
