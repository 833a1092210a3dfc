import type { App } from '../app/app.ts';
import type { Game } from '../breakout/game.ts';
import type { Input } from '../breakout/options.ts';
import { clamp } from '../math/scalar.ts';
import type { Action } from './controls.ts';

/** A key takes this long to bring the bat to full speed, so that a tap is a fine adjustment. */
const RAMP_SECONDS = 0.13;
const RAMP_START = 0.35;
/** The bat goes further than the finger, which can then stay in one corner of the screen. */
const TOUCH_GAIN = 1.35;
/** After a pause, the gap between the mouse and the bat closes by this share of each move of the mouse. */
const CATCH_UP = 0.5;

/** Turns whichever device the player last used into each step's input. */
export class Steering {
  readonly #app: App<Action>;
  #target: number | undefined;
  #heldFor = 0;
  #direction = 0;
  /** Where the pointer was at the last step of play, in logical pixels. */
  #pointerX: number;
  /** How far the bat is kept from the mouse, in world units. Undefined until the mouse first moves after a pause. */
  #gap: number | undefined = 0;

  constructor(app: App<Action>) {
    this.#app = app;
    this.#pointerX = app.pointer.x;
  }

  /** Call it while a menu has the mouse. The bat then goes on from where it is, and does not jump to the mouse. */
  letGo(): void {
    this.#pointerX = this.#app.pointer.x;
    this.#target = this.#gap = undefined;
  }

  read(game: Game, seconds: number): Input {
    const { input, pointer, camera } = this.#app;
    const axis = input.axis('left', 'right');
    this.#heldFor = Math.sign(axis) === this.#direction ? this.#heldFor + seconds : 0;
    this.#direction = Math.sign(axis);

    // A finger drags the bat from wherever it lands, so it never has to cover it.
    if (pointer.isTouch) {
      this.#target =
        pointer.movedX === 0 ? undefined : (game.bat()?.x ?? 0) + (pointer.movedX / camera.zoom) * TOUCH_GAIN;
    } else if (pointer.x !== this.#pointerX) this.#target = this.#followMouse(game.bat()?.x ?? 0);
    this.#pointerX = pointer.x;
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

  #followMouse(batX: number): number {
    const { pointer, camera } = this.#app;
    const from = camera.toWorld({ x: this.#pointerX, y: pointer.y }).x;
    const to = camera.toWorld(pointer).x;
    const gap = this.#gap ?? batX - from;
    this.#gap = Math.sign(gap) * Math.max(Math.abs(gap) - Math.abs(to - from) * CATCH_UP, 0);
    return to + this.#gap;
  }
}
