import { isTakenByPage } from '../input/keyboard.ts';
import { COMMANDS } from './commands.ts';
import type { Editor } from './editor.ts';
import { hasHits } from './model/bricks.ts';

const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ARROWLEFT: [-1, 0],
  ARROWRIGHT: [1, 0],
  ARROWUP: [0, -1],
  ARROWDOWN: [0, 1],
};
/** With Shift, an arrow goes so many cells. */
const STRIDE = 5;

/** The editor's keys. They are not an app's actions, which go by a key's place and do not repeat. */
export function listenToKeys(editor: Editor): void {
  const { tools, toolInput, menus, playtest } = editor;

  function act(event: KeyboardEvent): boolean {
    const key = nameOf(event);
    if (playtest.isRunning) {
      const isBack = key === 'ESCAPE' || COMMANDS.play.keys.includes(key);
      if (isBack && !event.repeat) playtest.stop();
      return isBack;
    }
    if (menus.current || event.defaultPrevented || (isTakenByPage(event) && !key.startsWith('Ctrl+'))) return false;

    const command = Object.values(COMMANDS).find(({ keys }) => keys.includes(key));
    if (command) {
      if (command.repeats || !event.repeat) editor.attempt(() => command.run(editor));
    } else if (/^[1-9]$/.test(key)) {
      const { brick } = tools.choices;
      tools.chooseBrick({ ...brick, kind: hasHits(brick.kind) ? brick.kind : 'plain', hits: Number(key) });
    } else if (key in ARROWS) {
      const [across, down] = ARROWS[key].map((step) => step * (event.shiftKey ? STRIDE : 1));
      toolInput.moveCursor(across, down);
    } else if (key === ' ' && !(event.target instanceof HTMLInputElement)) {
      if (!event.repeat) toolInput.pressAtCursor();
    } else if (key === 'ESCAPE') tools.cancel();
    else return false;
    return true;
  }

  window.addEventListener('keydown', (event) => act(event) && event.preventDefault());
  window.addEventListener('keyup', ({ key }) => key === ' ' && toolInput.releaseAtCursor());
  window.addEventListener('blur', () => toolInput.releaseAtCursor());
}

/** A key as commands spell it. One that types no Latin letter, as on a Greek keyboard, goes by its place. */
function nameOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const name = /^[ -~]+$/.test(key) ? key.toUpperCase() : code.replace(/^(Key|Digit)/, '');
  const chord = ctrlKey || metaKey ? `Ctrl+${shiftKey ? 'Shift+' : ''}` : '';
  return `${altKey ? 'Alt+' : ''}${chord}${name}`;
}
