import { LIMITS } from '../breakout/level/limits.ts';
import { clamp } from '../math/scalar.ts';
import { DEGREE } from '../math/trig.ts';
import { type Vector, vectors } from '../math/vector.ts';
import { depthInSolids } from '../testing/solids.ts';
import type { Case } from '../testing/suite/cases.ts';
import { sceneOf, type Scenario } from '../testing/scenario.ts';
import type { Stop } from './tour.ts';

/** What the lab can open: a stop of the tour, or a case of the suite. */
export type Subject = Stop | Case;

/** How the first ball sets off. `aim` is in degrees, clockwise from east. */
export interface Launch extends Vector {
  readonly aim: number;
  readonly speed: number;
}

/** A subject, and what the visitor has changed of it. */
export interface Experiment {
  readonly subject: Subject;
  readonly changes: Readonly<Partial<Launch>>;
}

export const SPEEDS = [1, LIMITS.speed] as const;
/** A slow ball's flight is cut short here, so that the three runs keep up with a drag. */
const MOST_STEPS = 1200;

export function isCase(subject: Subject): subject is Case {
  return 'expectation' in subject;
}

export function isChanged({ changes }: Experiment): boolean {
  return Object.keys(changes).length > 0;
}

export function aimAlong({ x, y }: Vector): number {
  return Math.atan2(y, x) / DEGREE;
}

export function headingOf(aim: number): Vector {
  return vectors.fromAngle(aim * DEGREE);
}

/** Undefined where the only ball waits on the bat. */
export function launchOf({ subject, changes }: Experiment): Launch | undefined {
  const { x = 0, y = 0, speed, direction } = subject.layout.balls?.[0] ?? {};
  if (!direction || !speed) return undefined;
  return { x, y, speed, aim: aimAlong({ x: direction[0], y: direction[1] }), ...changes };
}

/** The scene to run. At another speed the flight is as long as before, and so has more or fewer steps. */
export function scenarioOf(experiment: Experiment): Scenario {
  const { subject, changes } = experiment;
  const [first, ...others] = subject.layout.balls ?? [];
  if (!first?.speed || !isChanged(experiment)) return subject;
  const { aim, speed = first.speed, ...place } = changes;
  const heading = aim === undefined ? undefined : headingOf(aim);
  const moved = { ...first, ...place, ...(heading && { direction: [heading.x, heading.y] as const }) };
  return {
    ...subject,
    layout: { ...subject.layout, balls: [moved, ...others].map((ball) => ({ ...ball, speed })) },
    steps: clamp(Math.ceil(subject.steps * (first.speed / speed)), 1, MOST_STEPS),
  };
}

/** Whether a subject's first ball can start at a place: in the field, above the floor and clear of every solid. */
export function hasRoomAt(subject: Subject, { x, y }: Vector): boolean {
  const scene = sceneOf(subject, 'swept');
  const { grid, floor } = scene.world;
  const isInField = x > 0 && x < grid.width && y > 0 && y < Math.min(grid.height, floor);
  return isInField && depthInSolids(grid, { x, y, radius: scene.balls()[0].radius }) === 0;
}
