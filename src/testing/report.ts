import { drawBoxes } from './boxes/draw-svg.ts';
import { explainBoxes } from './boxes/explain.ts';
import type { BoxSceneState } from './boxes/scene.ts';
import { drawSvg } from './draw-svg.ts';
import { explain } from './explain.ts';
import type { SceneState } from './recorder.ts';

/** How to ask for pictures of failures. */
export interface ReportOptions {
  /** Called with an SVG of each failure. `name` comes from the test's, is fit for a file and ends in `.svg`. */
  readonly savePicture?: (name: string, svg: string) => void;
}

/** A moment of a scene of balls, or of boxes. */
export type Shown = SceneState | BoxSceneState;

const LONGEST_NAME = 120;

/** A failure's whole message. Its picture is saved too, if that was asked for. */
export function report(title: string, summary: string, state: Shown, { savePicture }: ReportOptions): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['scene'];
  const [name, [caption]] = [`${words.join('-').slice(-LONGEST_NAME)}.svg`, summary.split('\n')];
  savePicture?.(name, 'frames' in state ? drawBoxes(caption, state) : drawSvg(caption, state));
  return 'frames' in state ? explainBoxes(summary, state) : explain(summary, state);
}
