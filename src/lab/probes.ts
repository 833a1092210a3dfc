import type { BallState } from '../breakout/game.ts';
import type { GameEvent } from '../ecs/events.ts';
import type { World } from '../breakout/world/world.ts';
import type { CollisionName } from '../breakout/level/names.ts';
import { type Vector, vectors } from '../math/vector.ts';
import { cellAt } from '../testing/solids.ts';
import type { Move } from './recording.ts';

export interface Probe extends Vector {
  readonly name: string;
  /** Whether it faces the way that the ball flies. */
  readonly leads: boolean;
  readonly hits: boolean;
}

const COMPASS = [
  { name: 'north', x: 0, y: -1 },
  { name: 'south', x: 0, y: 1 },
  { name: 'west', x: -1, y: 0 },
  { name: 'east', x: 1, y: 0 },
];

/** The four probes of a ball, of which none has hit. */
export function probesAround(ball: BallState): Probe[] {
  return COMPASS.map(({ name, x, y }) => ({
    name,
    x: ball.x + x * ball.radius,
    y: ball.y + y * ball.radius,
    leads: x * ball.vx + y * ball.vy > 0,
    hits: false,
  }));
}

/** Where `tutorial` probes: where the ball would end the step if nothing were in its way. */
export function lookAhead({ dt }: World, { from }: Move): BallState {
  return { ...from, x: from.x + from.vx * dt, y: from.y + from.vy * dt };
}

/** The probes of `tutorial` in one step. Those hit that the system itself reported. */
export function tutorialProbes(world: World, move: Move): Probe[] {
  return probesAround(lookAhead(world, move)).map((probe) => {
    const { column, row } = cellAt(world.grid, probe);
    // A piercing ball reports no bounce, only the brick.
    const pierced = move.bounces.length === 0 && move.hits.some((hit) => hit.column === column && hit.row === row);
    return { ...probe, hits: pierced || move.bounces.some((bounce) => probeBehind(world, bounce) === probe.name) };
  });
}

export function isOffFloor({ grid }: World, { column, row }: GameEvent): boolean {
  return row === grid.rows && !grid.isSolid(column, row);
}

/** The name of the probe that made a bounce. None did at the floor, or where `midpoint`'s centre met a corner. */
export function probeBehind(world: World, bounce: GameEvent): string | undefined {
  if (isOffFloor(world, bounce)) return undefined;
  return COMPASS.find(({ x, y }) => x === -bounce.normalX && y === -bounce.normalY)?.name;
}

/** The point of the ball with which a system found a contact. */
export function touchOf(system: CollisionName, world: World, move: Move, bounce: GameEvent): Vector {
  const byCentre = system === 'swept' ? isOffFloor(world, bounce) : !probeBehind(world, bounce);
  if (byCentre) return bounce;
  const centre = system === 'tutorial' ? lookAhead(world, move) : bounce;
  return vectors.subtract(centre, vectors.scale({ x: bounce.normalX, y: bounce.normalY }, move.from.radius));
}
