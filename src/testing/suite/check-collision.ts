import { collisionSystem } from '../../breakout/world/collision.ts';
import { type RuleName, rulesWith } from '../rules.ts';
import { type CheckOptions, type Collision, type Failure, runByTheRules, sceneOf } from '../scenario.ts';
import { requireKnown } from '../words.ts';
import { type Case, casesWith } from './cases.ts';
import { findMismatch } from './expectation.ts';
import { addTests, type CaseResult, resultOf, type Trial } from './results.ts';

/** Runs every case of the collision suite. A system that throws fails the case, and the run goes on. */
export function checkCollision(collision: Collision, options: CheckOptions = {}): CaseResult[] {
  return trialsOf(collision, options).map((trial) => resultOf(trial, options));
}

/** Makes each case of the collision suite a test. Give it your runner's `test`: `testCollision(test, mySystem)`. */
export function testCollision(
  test: (name: string, run: () => void) => unknown,
  collision: Collision,
  options: CheckOptions = {},
): void {
  if (collision === undefined)
    throw new TypeError("testCollision takes the runner's test first: testCollision(test, system)");
  addTests(test, trialsOf(collision, options), options);
}

/** Runs one case, and says how it failed if it did. */
export function runCase(it: Case, collision: Collision, rules: readonly RuleName[] = rulesWith()): Failure | undefined {
  const scene = sceneOf(it, collision);
  const failure = runByTheRules(
    scene,
    it.steps,
    rules.filter((rule) => !it.waives?.some((waived) => waived === rule)),
    it.input,
  );
  if (failure) return failure;
  const summary = findMismatch(scene, it.expectation);
  return summary === undefined ? undefined : { kind: 'outcome', summary, sceneState: scene.recorder.sceneState() };
}

function trialsOf(collision: Collision, options: CheckOptions): Trial[] {
  requireKnown(options, ['guarantees', 'savePicture']);
  const [system, rules] = [collisionSystem(collision), rulesWith(options.guarantees)];
  return casesWith(rules).map((it) => ({ name: it.name, run: () => runCase(it, system, rules) }));
}
