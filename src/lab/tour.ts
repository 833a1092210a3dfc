import { rowsOf } from '../testing/drawing.ts';
import type { Guarantee } from '../testing/rules.ts';
import type { SceneBall } from '../testing/scene-level.ts';
import type { Scenario } from '../testing/scenario.ts';

/** A small scene that shows one way in which four points fall short. */
export interface Stop extends Scenario {
  readonly id: string;
  readonly title: string;
  readonly story: string;
  /** What the systems are held to here, beyond the usual rules. */
  readonly guarantees?: readonly Guarantee[];
}

/** The tutorial's own ball, at a display's usual rate. */
function flight(steps: number, ball: SceneBall, field: string): Scenario {
  return { field: rowsOf(field), layout: { balls: [{ radius: 0.3125, ...ball }] }, hz: 60, steps };
}

const LONE_BRICK = `
  #######
  #.....#
  #..3..#
  #.....#
  #.....#
  #######`;

export const TOUR: readonly Stop[] = [
  {
    id: 'corner',
    title: 'The corner',
    story:
      'At the tutorial’s own speed, a corner slips between two probes, both land in the brick, and one touch costs it two hits.',
    ...flight(8, { x: 1.971, y: 3.969, direction: [1, -1], speed: 20 }, LONE_BRICK),
  },
  {
    id: 'flips',
    title: 'The flips',
    story:
      'Three times as fast, all four probes land in the wall: south undoes north, east undoes west, and the ball flies straight in.',
    ...flight(
      4,
      { x: 1.6, y: 3.5, direction: [4, -1], speed: 60 },
      `
      #######
      #...#.#
      #...#.#
      #...#.#
      #...#.#
      #######`,
    ),
  },
  {
    id: 'tunnel',
    title: 'The tunnel',
    story:
      'The probes look only where a step ends, so a step that is longer than the wall and the ball together may never see the wall.',
    ...flight(
      2,
      { x: 1.45, y: 3.9, direction: [3, -1], speed: 128 },
      `
      ########
      #...#..#
      #...#..#
      #...#..#
      #...#..#
      ########`,
    ),
  },
  {
    id: 'graze',
    title: 'The graze',
    story:
      'Even made safe, four points are no circle: this corner cuts the rim and meets no probe, so if overlap counts, only swept passes.',
    guarantees: ['no-overlap'],
    ...flight(8, { x: 3.218, y: 4.104, direction: [1, -1], speed: 20 }, LONE_BRICK),
  },
];
