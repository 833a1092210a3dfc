import type { CollisionName } from '../breakout/level/names.ts';
import type { CollisionSystem } from '../breakout/world/collision.ts';
import type { Still } from './recorder.ts';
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
export interface Trial {
  readonly field: readonly string[];
  readonly layout: SceneLayout;
  readonly hz: number;
  readonly steps: number;
}

export interface Failure {
  readonly kind: RuleName | 'throws' | 'outcome';
  readonly summary: string;
  readonly still: Still;
}

export function stage({ field, layout, hz }: Trial, collision: Collision): Scene {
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
      return { kind: 'throws', summary, still: recorder.still() };
    }
    const breach = recorder.firstBreach(rules);
    if (breach) return { kind: breach.rule, summary: `In step ${world.steps}, ${breach.fault}.`, still: breach.still };
  }
  return undefined;
}
