import { CHECKS, summarise } from '../checks.ts';
import { isContact } from '../recorder.ts';
import type { Scene } from '../scene.ts';
import type { Pair } from '../scene-level.ts';
import { counted, pair } from '../words.ts';

/** What must hold when a case has run. Positions are in world units, and concern its first ball. */
export interface Expectation {
  /** The least and the most. */
  readonly bounces: Pair;
  /** The tiles as they may be left: any one will do. */
  readonly fields: readonly (readonly string[])[];
  readonly heading?: Pair;
  readonly notHeading?: Pair;
  /** Opposite corners of a box. */
  readonly endsBetween?: readonly [Pair, Pair];
}

/** Enough for 32-bit floats, and far less than any wrong turn. */
const ROUGHLY = { within: 1e-4 };

/** The first way in which a scene that has run falls short of what was expected, as a sentence. */
export function findMismatch(scene: Scene, expectation: Expectation): string | undefined {
  const { bounces, fields, heading, notHeading, endsBetween } = expectation;
  const count = scene.history.filter(isContact).length;
  if (count < bounces[0] || count > bounces[1]) {
    const least = bounces[0] === bounces[1] ? '' : `${bounces[0]} to `;
    return `Expected ${least}${counted(bounces[1], 'bounce')}, but the system reported ${count}.`;
  }

  const tiles = fields.map((field) => CHECKS.toHaveField(scene, field));
  if (!tiles.some(({ pass }) => pass)) return summarise(tiles[0]);

  const toward = heading && CHECKS.toBeHeading(scene, heading, ROUGHLY);
  if (toward && !toward.pass) return summarise(toward);
  const away = notHeading && CHECKS.toBeHeading(scene, notHeading, ROUGHLY);
  if (away?.pass) return summarise(away);

  const ball = scene.recorder.ball(0)?.state;
  if (!endsBetween || !ball) return undefined;
  const [from, to] = endsBetween;
  const isBetween = [ball.x, ball.y].every((value, axis) => (value - from[axis]) * (value - to[axis]) <= 0);
  if (isBetween) return undefined;
  return `Expected ball 0 to end between ${pair(...from)} and ${pair(...to)}, but it is at ${pair(ball.x, ball.y)}.`;
}
