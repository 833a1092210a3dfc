import type { App } from '../app/app.ts';
import type { Game } from '../breakout/game.ts';
import type { Input } from '../breakout/options.ts';
import type { Bindings } from '../input/actions.ts';
import { clamp } from '../math/scalar.ts';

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

/** A key takes this long to bring the bat to full speed, so that a tap is a fine adjustment. */
const RAMP_SECONDS = 0.13;
const RAMP_START = 0.35;
/** The bat goes further than the finger, which can then stay in one corner of the screen. */
const TOUCH_GAIN = 1.35;

/** Turns whichever device the player last used into each step's input. */
export class Steering {
  readonly #app: App<Action>;
  #target: number | undefined;
  #heldFor = 0;
  #direction = 0;

  constructor(app: App<Action>) {
    this.#app = app;
  }

  read(game: Game, seconds: number): Input {
    const { input, pointer, camera } = this.#app;
    const axis = input.axis('left', 'right');
    this.#heldFor = Math.sign(axis) === this.#direction ? this.#heldFor + seconds : 0;
    this.#direction = Math.sign(axis);

    // A finger drags the bat from wherever it lands, so it never has to cover it.
    if (pointer.isTouch)
      this.#target =
        pointer.movedX === 0 ? undefined : (game.bat()?.x ?? 0) + (pointer.movedX / camera.zoom) * TOUCH_GAIN;
    else if (pointer.movedX !== 0) this.#target = camera.toWorld(pointer).x;
    if (axis !== 0) this.#target = undefined;

    // Lifting the finger serves, since laying it down is how aiming begins.
    const { held, effects } = game.world;
    const isTouchFiring = held.count > 0 ? input.released('touch') : effects.gun > 0 && input.held('touch');
    return {
      move: axis * clamp(RAMP_START + this.#heldFor / RAMP_SECONDS, 0, 1),
      target: this.#target,
      fire: input.held('fire') || isTouchFiring,
      boost: input.held('boost'),
    };
  }
}
