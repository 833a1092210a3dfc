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
