import type { EventType } from '../../breakout/world/world.ts';
import { CHECKS, summarise } from '../checks.ts';
import type { Pair } from '../scene-level.ts';
import type { Scene } from '../scene.ts';
import { counted, pair } from '../words.ts';

/** What must hold when a case has run. Positions are in world units, and concern its first ball. */
export interface Expectation {
  /** The least and the most. */
  readonly bounces: Pair;
  readonly batHits: Pair;
  /** The tiles as they may be left: any one will do. */
  readonly fields: readonly (readonly string[])[];
  /** Near any one of the headings will do. */
  readonly leaves?: { readonly headings: readonly Pair[]; readonly within: number };
  readonly notHeading?: Pair;
  /** Opposite corners of a box. */
  readonly endsBetween?: readonly [Pair, Pair];
}

/** Enough for 32-bit floats, and far less than any wrong turn. */
export const ROUGHLY = 1e-4;

/** The first way in which a scene that has run falls short of what was expected, as a sentence. */
export function findMismatch(scene: Scene, expectation: Expectation): string | undefined {
  const { bounces, batHits, fields, leaves, notHeading, endsBetween } = expectation;
  const miscount = findMiscount(scene, 'bat', batHits, 'bat hit') ?? findMiscount(scene, 'bounce', bounces, 'bounce');
  if (miscount) return miscount;

  const tiles = fields.map((field) => CHECKS.toHaveField(scene, field));
  if (!tiles.some(({ pass }) => pass)) return summarise(tiles[0]);

  const toward = leaves?.headings.map((heading) => CHECKS.toBeHeading(scene, heading, { within: leaves.within }));
  if (toward && !toward.some(({ pass }) => pass)) return summarise(toward[0]);
  const away = notHeading && CHECKS.toBeHeading(scene, notHeading, { within: ROUGHLY });
  if (away?.pass) return summarise(away);

  const ball = scene.recorder.ball(0)?.state;
  if (!endsBetween || !ball) return undefined;
  const [from, to] = endsBetween;
  const isBetween = [ball.x, ball.y].every((value, axis) => (value - from[axis]) * (value - to[axis]) <= 0);
  if (isBetween) return undefined;
  return `Expected ball 0 to end between ${pair(...from)} and ${pair(...to)}, but it is at ${pair(ball.x, ball.y)}.`;
}

function findMiscount(scene: Scene, type: EventType, [least, most]: Pair, noun: string): string | undefined {
  const count = scene.history.filter((event) => event.type === type).length;
  if (count >= least && count <= most) return undefined;
  return `Expected ${least === most ? '' : `${least} to `}${counted(most, noun)}, but the system reported ${count}.`;
}
