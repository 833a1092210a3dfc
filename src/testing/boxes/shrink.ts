import type { System } from '../../ecs/world.ts';
import { plainerFieldsOf, shorter, simplify, smallerFieldsOf } from '../fuzz/simplify.ts';
import type { MoverGuarantee } from './rules.ts';
import { type BoxFailure, type BoxScenario, boxSceneOf, runBoxes, type WholeBody } from './scenario.ts';

export interface BoxFinding {
  readonly room: BoxScenario;
  readonly failure: BoxFailure;
}

/** Each kind of change makes a room smaller by a measure that the others never raise, so shrinking ends. */
const CHANGES = [fewerBodies, laterStarts, plainerMotion, smallerFields, fewerTiles, rounderNumbers];
const GROUPS = ['bodies', 'platforms'] as const;

/** Makes a failing room simpler, one change at a time, until no change leaves it failing in the same way. */
export function shrinkRoom(found: BoxFinding, mover: System, guarantees: readonly MoverGuarantee[]): BoxFinding {
  function attempt(room: BoxScenario): BoxFinding | undefined {
    const failure = runBoxes(boxSceneOf(room, mover), room.steps, guarantees);
    if (failure?.kind !== found.failure.kind) return undefined;
    // A step that threw left no frame.
    return { room: { ...room, steps: failure.sceneState.step + Number(failure.kind === 'throws') }, failure };
  }
  return simplify(attempt(found.room) ?? found, CHANGES, attempt);
}

function withLayout(room: BoxScenario, change: Partial<BoxScenario['layout']>): BoxScenario {
  return { ...room, layout: { ...room.layout, ...change } };
}

function mapBodies(room: BoxScenario, change: (body: WholeBody, index: number) => WholeBody): BoxScenario {
  const { bodies, platforms } = room.layout;
  return withLayout(room, {
    bodies: bodies.map(change),
    platforms: platforms.map((body, index) => change(body, bodies.length + index)),
  });
}

function* fewerBodies({ room }: BoxFinding): Iterable<BoxScenario> {
  const { bodies, platforms } = room.layout;
  if (bodies.length > 1) for (const body of bodies) yield withLayout(room, { bodies: [body] });
  for (const group of bodies.length + platforms.length > 1 ? GROUPS : []) {
    const all = room.layout[group];
    for (const index of all.keys()) yield withLayout(room, { [group]: all.toSpliced(index, 1) });
  }
}

/** Starts from where the bodies were shortly before the failure. */
function* laterStarts({ room, failure }: BoxFinding): Iterable<BoxScenario> {
  for (let steps = 1; steps < room.steps; steps *= 2) {
    const skipped = room.steps - steps;
    const states = failure.sceneState.frames[skipped]?.bodies;
    if (!states) continue;
    const later = mapBodies(room, ({ steer = [], ...body }, index) => {
      const { x, y, vx, vy } = states[index];
      return { ...body, x, y, vx, vy, steer: steer.map((_, at) => steer[(at + skipped) % steer.length]) };
    });
    yield { ...later, steps };
  }
}

/** Does without gravity, and without as much of the steering as it can. */
function* plainerMotion({ room }: BoxFinding): Iterable<BoxScenario> {
  const { bodies, platforms, gravity } = room.layout;
  if (gravity !== 0) yield withLayout(room, { gravity: 0 });
  for (const body of [...bodies, ...platforms]) {
    const changed = (change: Partial<WholeBody>): BoxScenario =>
      mapBodies(room, (it) => (it === body ? { ...it, ...change } : it));
    const { steer = [], dropThrough } = body;
    if (steer.length > 0) yield changed({ vx: steer[0][0], vy: steer[0][1], steer: [] });
    if (steer.length > room.steps) yield changed({ vx: 0, vy: 0, steer: steer.slice(0, room.steps) });
    if (dropThrough) yield changed({ dropThrough: false });
  }
}

function* smallerFields({ room }: BoxFinding): Iterable<BoxScenario> {
  for (const [field, axis, index] of smallerFieldsOf(room.field)) {
    const side = room.layout.cell[axis === 'x' ? 0 : 1];
    const closeUp = (body: WholeBody): WholeBody =>
      body[axis] >= (index + 1) * side ? { ...body, [axis]: body[axis] - side } : body;
    yield { ...mapBodies(room, closeUp), field };
  }
}

function* fewerTiles({ room }: BoxFinding): Iterable<BoxScenario> {
  for (const field of plainerFieldsOf(room.field)) yield { ...room, field };
}

function* rounderNumbers({ room }: BoxFinding): Iterable<BoxScenario> {
  for (const body of [...room.layout.bodies, ...room.layout.platforms]) {
    for (const key of ['x', 'y', 'width', 'height', 'vx', 'vy'] as const) {
      for (const value of shorter(body[key])) {
        const isSound = value > 0 || (key !== 'width' && key !== 'height');
        if (isSound) yield mapBodies(room, (it) => (it === body ? { ...it, [key]: value } : it));
      }
    }
  }
}
