import type { CollisionName } from '../level/names.ts';
import type { CollisionSystem } from '../systems/collision/index.ts';
import type { SceneState } from './recorder.ts';
import type { ReportOptions } from './report.ts';
import type { Guarantee, RuleName } from './rules.ts';
import { type Scene, scene } from './scene.ts';
import type { SceneLayout } from './scene-level.ts';
import { describeThrown } from './words.ts';

export type Collision = CollisionName | CollisionSystem;

/** What to hold a system to, and where pictures of its failures go. */
export interface CheckOptions extends ReportOptions {
  /** What the system promises beyond the rules that every system must keep. */
  readonly guarantees?: readonly Guarantee[];
}

/** A scene and how long it runs, as plain data. */
export interface Scenario {
  readonly field: readonly string[];
  readonly layout: SceneLayout;
  readonly hz: number;
  readonly steps: number;
}

export interface Failure {
  readonly kind: RuleName | 'throws' | 'outcome';
  readonly summary: string;
  readonly sceneState: SceneState;
}

export function sceneOf({ field, layout, hz }: Scenario, collision: Collision): Scene {
  return scene(field, { ...layout, hz, collision });
}

/** Runs a scene on by some steps, but no further than the first that throws or breaks one of the rules. */
export function runByTheRules(running: Scene, steps: number, rules: readonly RuleName[]): Failure | undefined {
  const { recorder, world } = running;
  for (let step = 0; step < steps; step++) {
    try {
      running.step();
    } catch (thrown) {
      const summary = `In step ${world.steps}, the system threw ${describeThrown(thrown)}.`;
      return { kind: 'throws', summary, sceneState: recorder.sceneState() };
    }
    const violation = recorder.firstViolation(rules);
    if (violation)
      return {
        kind: violation.rule,
        summary: `In step ${world.steps}, ${violation.fault}.`,
        sceneState: violation.sceneState,
      };
  }
  return undefined;
}
