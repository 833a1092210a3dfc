import { type Actions, element } from 'brickyard/web';
import type { Input } from './rules/state.ts';

export const ACTIONS = {
  left: ['ArrowLeft', 'KeyA', 'PadLeft', 'LeftButton'],
  right: ['ArrowRight', 'KeyD', 'PadRight', 'RightButton'],
  drop: ['ArrowDown', 'KeyS', 'PadDown', 'DropButton'],
  jump: ['Space', 'ArrowUp', 'KeyW', 'KeyZ', 'PadA', 'JumpButton'],
  rewind: ['KeyR', 'KeyX', 'PadX', 'PadL1', 'RewindButton'],
  pause: ['Escape', 'KeyP', 'PadStart'],
};

export type Action = keyof typeof ACTIONS;

/** A stick is all or nothing here, which keeps recordings short. One that only leans downward drops nobody. */
export function readInput(input: Actions<Action>): typeof Input.initial {
  return {
    move: Math.sign(input.axis('left', 'right')),
    jump: Number(input.held('jump')),
    drop: Number(input.strength('drop') > 0.7),
  };
}

const BUTTONS = ['LeftButton', 'RightButton', 'RewindButton', 'DropButton', 'JumpButton'];

/** Buttons for thumbs, which may slide from one to the next without lifting. The style sheet shows them on phones. */
export function touchButtons(input: Actions<Action>): HTMLElement {
  const buttons = BUTTONS.map((control) => element('div', { 'data-control': control }));
  const panel = element('div.touch-buttons', { 'aria-hidden': 'true' }, buttons);
  const underFingers = new Map<number, Element | null>();

  function track({ type, pointerId, clientX, clientY, isPrimary }: PointerEvent): void {
    // A first finger is the only one down, whatever lifted unseen behind a menu.
    if (type === 'pointerdown' && isPrimary) underFingers.clear();
    if (type === 'pointerup' || type === 'pointercancel') underFingers.delete(pointerId);
    else if (type === 'pointerdown' || underFingers.has(pointerId)) {
      underFingers.set(pointerId, document.elementFromPoint(clientX, clientY));
    }
    for (const button of buttons) {
      const isDown = button.classList.toggle('down', [...underFingers.values()].includes(button));
      input.set(button.dataset.control ?? '', Number(isDown));
    }
  }

  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
    panel.addEventListener(type, track);
  }
  panel.addEventListener('contextmenu', (event) => event.preventDefault());
  return panel;
}
