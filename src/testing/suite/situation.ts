import type { Guarantee } from '../rules.ts';
import type { Scenario } from '../scenario.ts';
import type { Pair, SceneLayout } from '../scene-level.ts';

/** The sizes and the pace at which a situation is played. */
export interface Setting {
  readonly name: string;
  readonly hz: number;
  /** The most that a ball flies in a step, in cell heights. */
  readonly stride: number;
  /** In cell heights. */
  readonly radius: number;
  /** Never taller than wide, so that a flight has as much room across as down. */
  readonly cell: Pair;
}

/** A ball's flight, told from the moment that matters. Lengths are in cell heights, so it fits any size of cell. */
export interface Approach {
  /** At that moment the ball's centre is `offset` radii from the point `at`, which is in columns and rows. */
  readonly at: Pair;
  readonly offset: Pair;
  readonly direction: Pair;
  readonly pierces?: boolean;
}

/** Something that happens to balls, and what geometry says must come of it. */
export interface Situation extends Pick<SceneLayout, 'legend' | 'bat'>, Pick<Scenario, 'input' | 'isBatSticky'> {
  readonly name: string;
  readonly field: string;
  readonly balls: readonly Approach[];
  /** How far each ball flies before the moment, and after it. */
  readonly distances?: Pair;
  /** The least and the most bounces off tiles, edges and the floor. */
  readonly bounces: Pair;
  /** The least and the most meetings with the bat. None by default. */
  readonly batHits?: Pair;
  /** The first ball's direction from that moment to the end. */
  readonly leaves?: Pair;
  /** Where `leaves` starts from, in place of `offset`, for a ball that must first be pushed out of a solid. */
  readonly pushedTo?: Pair;
  /** The first ball's last direction, where systems may differ: near any one of these will do. */
  readonly leavesNear?: { readonly headings: readonly Pair[]; readonly within: number };
  /** The first ball must turn, but systems may differ on which way. */
  readonly turns?: boolean;
  /** Opposite corners of where the first ball ends, in columns and rows, if `leaves` does not say. */
  readonly endsBetween?: readonly [Pair, Pair];
  /** The right results, any one of which will do: each a list of cells with their hits left. */
  readonly damage?: readonly (readonly (readonly [column: number, row: number, hits: number])[])[];
  /** The ball is this much narrower than a column, which is made as narrow as a row is high. */
  readonly clearance?: number;
  /** In rows. */
  readonly floor?: number;
  /** Timing is part of it, so it runs in the first setting alone, at this speed. */
  readonly speed?: number;
  /** It needs the top, the bottom or the bat to be where they are, so it is mirrored but not turned. */
  readonly isUpright?: boolean;
  /** It rests on how its numbers round, so it is neither mirrored nor turned. */
  readonly isAsDrawn?: boolean;
  /** In place of the usual settings. */
  readonly settings?: readonly Setting[];
  /** It is only for the systems that promise all of these. */
  readonly needs?: readonly Guarantee[];
  /** Guarantees that are not held against a system in it. */
  readonly waives?: readonly Guarantee[];
}

export const UP: Pair = [0, -1];
export const DOWN: Pair = [0, 1];
export const LEFT: Pair = [-1, 0];
export const RIGHT: Pair = [1, 0];
/** Far more than rounding, and far less than any ball. */
export const HAIR = 0.01;

/** An empty field with walls all round, and with the given characters in some of its cells. */
export function room(
  columns: number,
  rows: number,
  tileAt: (column: number, row: number) => string | false = () => false,
): string {
  const isEdge = (index: number, count: number): boolean => index === 0 || index === count - 1;
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) =>
      isEdge(column, columns) || isEdge(row, rows) ? '#' : tileAt(column, row) || '.',
    ).join(''),
  ).join('\n');
}
