import type { Scaling } from '../math/scaling.ts';
import { addStyle, element } from './dom.ts';

/** An app's place in the page. */
export interface Surface {
  readonly root: HTMLElement;
  /** Holds the canvas, and takes the pointer. */
  readonly ground: HTMLElement;
  readonly ui: HTMLElement;
  readonly debug: HTMLElement;
}

const FILL = 'position:absolute;inset:0;';
const STYLE = '@layer brickyard{.by-overlay>*{pointer-events:auto}.by-app [hidden]{display:none!important}}';

/** With no parent, it fills the window. In a parent that has no height, it takes the game's shape. */
export function createSurface({ width = 4, height = 3 }: Scaling, parent?: HTMLElement): Surface {
  const place = parent
    ? `position:relative;width:100%;height:100%;aspect-ratio:${width}/${height}`
    : 'position:fixed;inset:0';
  const ground = element('div', { style: `${FILL}touch-action:none;user-select:none;-webkit-user-select:none` });
  const ui = element('div.by-overlay', { style: `${FILL}pointer-events:none` });
  const debug = element('div.by-overlay', { style: `${FILL}pointer-events:none` });
  const root = element('div.by-app', { tabindex: parent ? 0 : -1, style: `${place};overflow:hidden;outline:none` });
  root.append(ground, ui, debug);
  (parent ?? document.body).append(root);
  addStyle(root, STYLE);
  return { root, ground, ui, debug };
}

/** Says why a game cannot go on, where the game would have been. */
export function showFailure({ root }: Surface, message: string): void {
  const style = `${FILL}z-index:9;margin:0;display:grid;place-content:center;padding:2em;white-space:pre-wrap;overflow:auto;background:#0e1220;color:#fff3dc;font:18px/1.5 system-ui,sans-serif`;
  root.append(element('p', { role: 'alert', style }, message));
}
