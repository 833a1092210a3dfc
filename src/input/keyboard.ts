import type { Actions } from './actions.ts';

/** A key with its modifiers, as bindings spell it. The Command key counts as Ctrl. */
export function chordOf({ code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  return `${ctrlKey || metaKey ? 'Ctrl+' : ''}${altKey ? 'Alt+' : ''}${shiftKey ? 'Shift+' : ''}${code}`;
}

/** Whether the element that has the focus has its own use for a key. */
export function isTakenByPage({ target, code }: KeyboardEvent): boolean {
  if (!(target instanceof HTMLElement)) return false;
  if (target.matches('input[type=range], input[type=radio]')) return /^(Arrow|Home|End|Page)/.test(code);
  if (target.matches('button, a, summary, input[type=checkbox]')) return /^(Space|Enter|NumpadEnter)$/.test(code);
  return target.isContentEditable || target.matches('input, textarea, select');
}

/** Feeds the keys pressed within `scope` to the actions, until the signal aborts. */
export function listenToKeyboard(actions: Actions, scope: HTMLElement | Window, signal: AbortSignal): void {
  /** The control that each key is holding down: its modifiers may have changed by the time it comes up. */
  const holding = new Map<string, string>();

  function press(event: KeyboardEvent): void {
    if (event.defaultPrevented || isTakenByPage(event)) return;
    const chord = chordOf(event);
    const isShortcut = /^(Ctrl|Alt)\+/.test(chord) && !/^(Control|Alt)/.test(event.code);
    const control = actions.isBound(chord) || isShortcut ? chord : event.code;
    if (actions.isBound(control)) event.preventDefault();
    // The key that closed a menu goes on repeating, and is no press in the game.
    if (event.repeat) return;
    if (holding.get(event.code) !== control) release(event);
    holding.set(event.code, control);
    actions.set(control, 1);
  }

  function release({ code }: KeyboardEvent): void {
    const control = holding.get(code);
    holding.delete(code);
    if (control) actions.set(control, 0);
    // While Command is down, macOS does not report other keys coming up.
    if (code.startsWith('Meta')) actions.releaseAll();
  }

  (scope as HTMLElement).addEventListener('keydown', press, { signal });
  window.addEventListener('keyup', release, { signal, capture: true });
  window.addEventListener('blur', () => actions.releaseAll(), { signal });
}
