import type { System } from '../../ecs/world.ts';
import { refuse } from '../../text/refuse.ts';
import { summarise } from '../checks.ts';
import { addTests, type CaseResult, resultOf, type Trial } from '../suite/results.ts';
import { pair, requireKnown } from '../words.ts';
import { type BoxCase, boxCases } from './cases.ts';
import { BOX_CHECKS } from './checks.ts';
import { blockOf, isAgainst, nameSides, SIDES, sweptBy, TOUCH, tilesIn } from './geometry.ts';
import { checkMoverGuarantees, type MoverGuarantee } from './rules.ts';
import { type BoxFailure, boxSceneOf, type MoverOptions, runBoxes } from './scenario.ts';
import type { BoxScene } from './scene.ts';
import type { Outcome } from './situation.ts';

/** Runs every case of the mover suite. A mover that throws fails the case, and the run goes on. */
export function checkMover(mover: System, options: MoverOptions = {}): CaseResult[] {
  return trialsOf(mover, options).map((trial) => resultOf(trial, options));
}

/** Makes each case of the mover suite a test. Give it your runner's `test`: `testMover(test, myMover)`. */
export function testMover(
  test: (name: string, run: () => void) => unknown,
  mover: System,
  options: MoverOptions = {},
): void {
  if (mover === undefined) throw new TypeError("testMover takes the runner's test first: testMover(test, mover)");
  addTests(test, trialsOf(mover, options), options);
}

/** Runs one case, and says how it failed if it did. */
export function runBoxCase(
  it: BoxCase,
  mover: System,
  guarantees: readonly MoverGuarantee[] = [],
): BoxFailure | undefined {
  const scene = boxSceneOf(it, mover);
  const failureOf = (summary?: string): BoxFailure | undefined =>
    summary ? { kind: 'outcome', summary, sceneState: scene.sceneState() } : undefined;
  for (let step = 0; step < it.steps; step++) {
    const failure = runBoxes(scene, 1, guarantees) ?? failureOf(findStepMismatch(scene, it.outcome));
    if (failure) return failure;
  }
  return failureOf(findEndMismatch(scene, it.outcome));
}

function trialsOf(mover: System, options: MoverOptions): Trial[] {
  if (typeof mover !== 'function') refuse('A mover', 'a function, such as moveBodies', mover);
  requireKnown(options, ['guarantees', 'savePicture']);
  const guarantees = checkMoverGuarantees(options.guarantees);
  return boxCases()
    .filter(({ needs }) => !needs || guarantees.includes(needs))
    .map((it) => ({ name: it.name, run: () => runBoxCase(it, mover, guarantees) }));
}

function findStepMismatch({ world, frames }: BoxScene, { staysOn, isCrushed }: Outcome): string | undefined {
  const { bodies, events } = frames[world.steps];
  const [body] = bodies;
  const start = `In step ${world.steps}, body 0`;
  if (isCrushed === false && events.some(({ type }) => type === 'crush'))
    return `${start} was crushed, although it has room.`;
  const side = SIDES.find(({ name }) => name === staysOn);
  if (!side) return undefined;
  const blocks = [...tilesIn(world.grid, sweptBy(body, side)), ...bodies.filter((it) => it.isSolid).map(blockOf)];
  if (!isAgainst(body, side, blocks))
    return `${start} has nothing against its ${side.name}, at ${pair(body.x, body.y)}.`;
  if (body.touching & side.bit) return undefined;
  return `${start} should be touching with its ${side.name}, but it is touching with ${nameSides(body.touching)}.`;
}

function findEndMismatch(scene: BoxScene, { ends, within = 0, endsOn, isCrushed }: Outcome): string | undefined {
  if (isCrushed && !scene.frames.some(({ events }) => events.some(({ type }) => type === 'crush'))) {
    return 'Expected a crush event, but there was none.';
  }
  const places = ends?.map(([x, y]) => BOX_CHECKS.toBeAt(scene, x, y, { within: within + 2 * TOUCH }));
  if (places && !places.some(({ pass }) => pass)) return summarise(places[0]);
  const { touching } = scene.body();
  const missing = SIDES.find(({ name, bit }) => endsOn?.includes(name) && !(touching & bit));
  return (
    missing &&
    `Expected body 0 to end touching with its ${missing.name}, but it is touching with ${nameSides(touching)}.`
  );
}
