import type { System } from '../../ecs/world.ts';
import { findMarks } from '../drawing.ts';
import type { ReportOptions } from '../report.ts';
import { describeThrown } from '../words.ts';
import type { BoxLayout, SceneBody } from './layout.ts';
import type { BoxRule, MoverGuarantee } from './rules.ts';
import { type BoxScene, type BoxSceneState, boxScene } from './scene.ts';

/** A body with nothing left to the drawing. */
export type WholeBody = SceneBody & Required<Pick<SceneBody, 'x' | 'y' | 'width' | 'height' | 'vx' | 'vy'>>;

/** A box scene and how long it runs, as plain data. */
export interface BoxScenario {
  /** A `+` is empty in the first step, and solid from the second. */
  readonly field: readonly string[];
  readonly layout: Required<Pick<BoxLayout, 'cell' | 'gravity' | 'hz'>> & {
    readonly bodies: readonly WholeBody[];
    readonly platforms: readonly WholeBody[];
  };
  readonly steps: number;
}

/** What to hold a mover to, and where pictures of its failures go. */
export interface MoverOptions extends ReportOptions {
  /** What the mover promises beyond the rules that every mover must keep. */
  readonly guarantees?: readonly MoverGuarantee[];
}

export interface BoxFailure {
  readonly kind: BoxRule | 'throws' | 'outcome';
  readonly summary: string;
  readonly sceneState: BoxSceneState;
}

export function boxSceneOf({ field, layout }: BoxScenario, mover: System): BoxScene {
  if (!field.some((cells) => cells.includes('+'))) return boxScene(field, { ...layout, mover });
  const addTiles: System = ({ steps, grid }) => {
    if (steps === 2) for (const { column, row } of findMarks(field, '+')) grid.setTile(column, row, '#');
  };
  const empty = field.map((cells) => cells.replaceAll('+', '.'));
  return boxScene(empty, { ...layout, mover, systems: [addTiles] });
}

/** Runs a scene on by some steps, but no further than the first that throws or breaks a rule. */
export function runBoxes(
  scene: BoxScene,
  steps: number,
  guarantees: readonly MoverGuarantee[],
): BoxFailure | undefined {
  for (let step = 0; step < steps; step++) {
    try {
      scene.step();
    } catch (thrown) {
      const summary = `In step ${scene.world.steps}, the mover threw ${describeThrown(thrown)}.`;
      return { kind: 'throws', summary, sceneState: scene.sceneState() };
    }
    const violation = scene.firstViolation(guarantees);
    if (!violation) continue;
    const { rule, fault, sceneState } = violation;
    return { kind: rule, summary: `In step ${scene.world.steps}, ${fault}.`, sceneState };
  }
  return undefined;
}
