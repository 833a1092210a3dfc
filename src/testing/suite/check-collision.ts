import { collisionSystem } from '../../breakout/world/collision.ts';
import { report } from '../report.ts';
import { type RuleName, rulesWith } from '../rules.ts';
import { type CheckOptions, type Collision, type Failure, runByTheRules, sceneOf } from '../scenario.ts';
import { requireKnown } from '../words.ts';
import { type Case, casesWith } from './cases.ts';
import { findMismatch } from './expectation.ts';

/** How a system did in one case of the suite. */
export interface CaseResult {
  readonly name: string;
  readonly ok: boolean;
  /** What went wrong in one line, then a drawing and the last contacts. Empty if the case is `ok`. */
  readonly reason: string;
}

/** Runs every case of the collision suite. A system that throws fails the case, and the run goes on. */
export function checkCollision(collision: Collision, options: CheckOptions = {}): CaseResult[] {
  const { cases, check } = suiteOf(collision, options);
  return cases.map(check);
}

/** Makes each case of the collision suite a test. Give it your runner's `test`: `testCollision(test, mySystem)`. */
export function testCollision(
  test: (name: string, run: () => void) => unknown,
  collision: Collision,
  options: CheckOptions = {},
): void {
  if (collision === undefined)
    throw new TypeError("testCollision takes the runner's test first: testCollision(test, system)");
  const { cases, check } = suiteOf(collision, options);
  for (const it of cases) {
    test(it.name, () => {
      const { ok, reason } = check(it);
      if (!ok) throw new Error(reason);
    });
  }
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

function suiteOf(collision: Collision, options: CheckOptions): { cases: Case[]; check: (it: Case) => CaseResult } {
  requireKnown(options, ['guarantees', 'savePicture']);
  const [system, rules] = [collisionSystem(collision), rulesWith(options.guarantees)];
  function check(it: Case): CaseResult {
    const failure = runCase(it, system, rules);
    const reason = failure ? report(it.name, failure.summary, failure.sceneState, options) : '';
    return { name: it.name, ok: !failure, reason };
  }
  return { cases: casesWith(rules), check };
}
