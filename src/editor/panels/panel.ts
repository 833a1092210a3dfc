/** A part of the page that shows the document or the author's choices. */
export interface Panel {
  readonly root: HTMLElement;
  /** Called after either has changed. */
  refresh(): void;
}

/** Typing that pauses for longer than this, in milliseconds, is a new step to undo. */
const PAUSE = 700;

/** Gives a function that names the present burst of typing, for `LevelDocument`. */
export function burstsOfTyping(): () => symbol {
  let burst = Symbol();
  let last = 0;
  return () => {
    if (performance.now() - last > PAUSE) burst = Symbol();
    last = performance.now();
    return burst;
  };
}
