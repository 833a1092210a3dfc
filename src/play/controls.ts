import type { Bindings } from '../input/actions.ts';

export const ACTION_LABELS = {
  left: 'Move left',
  right: 'Move right',
  fire: 'Serve and shoot',
  boost: 'Speed up',
  rewind: 'Rewind',
  pause: 'Pause',
} as const;
export type KeyAction = keyof typeof ACTION_LABELS;
export type Action = KeyAction | 'touch';
export const KEY_ACTIONS = Object.keys(ACTION_LABELS) as KeyAction[];

/** What the player can change. */
export const DEFAULT_KEYS: Bindings<KeyAction> = {
  left: ['ArrowLeft', 'KeyA', 'PadLeft'],
  right: ['ArrowRight', 'KeyD', 'PadRight'],
  fire: ['Space', 'Enter', 'PadA'],
  boost: ['ArrowUp', 'KeyW', 'PadR2', 'PadR1'],
  rewind: ['ArrowDown', 'KeyR', 'KeyS', 'PadL2', 'PadL1'],
  pause: ['KeyP', 'PadStart'],
};

/** What always works besides: the mouse, the buttons on the screen, and Escape. */
export const FIXED_CONTROLS: Bindings<Action> = {
  left: [],
  right: [],
  fire: ['MouseLeft'],
  boost: ['BoostButton'],
  rewind: ['RewindButton', 'MouseRight'],
  pause: ['Escape'],
  touch: ['Touch'],
};

const KEY_NAMES: Readonly<Record<string, string>> = { ArrowLeft: '←', ArrowRight: '→', ArrowUp: '↑', ArrowDown: '↓' };

export function nameOfControl(control: string): string {
  return KEY_NAMES[control] ?? control.replace(/^Key|^Digit/, '').replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
}

/** All bindings, once `control` is an action's only one on its device. An action that loses its last gets the old ones. */
export function withControl(
  keysOf: (action: KeyAction) => readonly string[],
  action: KeyAction,
  control: string,
): Record<string, string[]> {
  const isAlike = (other: string): boolean => other.startsWith('Pad') === control.startsWith('Pad');
  const rebound = (other: KeyAction): string[] => {
    if (other === action) return [control, ...keysOf(action).filter((it) => !isAlike(it))];
    const kept = keysOf(other).filter((it) => it !== control);
    return kept.some(isAlike) ? kept : [...keysOf(action).filter(isAlike), ...kept];
  };
  return Object.fromEntries(KEY_ACTIONS.map((other) => [other, rebound(other)]));
}
