/** Typing that pauses for longer than this, in milliseconds, is a new step to undo. */
const PAUSE = 700;

/** Gives a function that names the undo group of what is being typed, for `LevelDocument`. */
export function typingUndoGroups(): () => symbol {
  let undoGroup = Symbol();
  let last = 0;
  return () => {
    if (performance.now() - last > PAUSE) undoGroup = Symbol();
    last = performance.now();
    return undoGroup;
  };
}
