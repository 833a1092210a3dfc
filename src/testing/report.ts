import { drawSvg } from './draw-svg.ts';
import { explain } from './explain.ts';
import type { SceneState } from './recorder.ts';

/** How to ask for pictures of failures. */
export interface ReportOptions {
  /** Called with an SVG of each failure. `name` comes from the test's, is fit for a file and ends in `.svg`. */
  readonly savePicture?: (name: string, svg: string) => void;
}

const LONGEST_NAME = 120;

/** A failure's whole message. Its picture is saved too, if that was asked for. */
export function report(title: string, summary: string, sceneState: SceneState, { savePicture }: ReportOptions): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['scene'];
  savePicture?.(`${words.join('-').slice(-LONGEST_NAME)}.svg`, drawSvg(summary.split('\n')[0], sceneState));
  return explain(summary, sceneState);
}
