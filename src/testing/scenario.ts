import type { Input } from '../breakout/options.ts';
import type { CollisionName } from '../breakout/level/names.ts';
import type { CollisionSystem } from '../breakout/world/collision.ts';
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
  /** The player's, in every step. */
  readonly input?: Input;
  readonly isBatSticky?: boolean;
}

export interface Failure {
  readonly kind: RuleName | 'throws' | 'outcome';
  readonly summary: string;
  readonly sceneState: SceneState;
}

export function sceneOf({ field, layout, hz, isBatSticky }: Scenario, collision: Collision): Scene {
  const made = scene(field, { ...layout, hz, collision });
  const { sticky, entities } = made.world.bats;
  if (isBatSticky) sticky[entities[0]] = 1;
  return made;
}

/** Runs a scene on by some steps, but no further than the first that throws or breaks one of the rules. */
export function runByTheRules(
  running: Scene,
  steps: number,
  rules: readonly RuleName[],
  input?: Input,
): Failure | undefined {
  const { recorder, world } = running;
  for (let step = 0; step < steps; step++) {
    try {
      running.step(input);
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
